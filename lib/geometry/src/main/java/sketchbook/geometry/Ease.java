package sketchbook.geometry;

/** Easing curves. Each maps 0 to 0 and 1 to 1, and clamps its input to that range. */
public final class Ease {
  private Ease() {}

  /** At a steady pace. */
  public static double linear(double t) {
    return Math.max(0, Math.min(1, t));
  }

  /** The value itself, or the nearer bound if it lies outside them. */
  public static double clamp(double value, double least, double most) {
    return Math.max(least, Math.min(most, value));
  }

  /** Starts fast and comes to rest. */
  public static double out(double t) {
    double left = 1 - linear(t);
    return 1 - left * left * left;
  }

  /** Starts from rest and comes to rest. */
  public static double inOut(double t) {
    double held = linear(t);
    return held * held * (3 - 2 * held);
  }
}
