package sketchbook.geometry;

/** A point, or the step from one point to another. */
public record Vec(double x, double y) {
  public static final Vec ZERO = new Vec(0, 0);

  /** Turns -0.0 into 0.0, so that points in the same place are equal. */
  public Vec {
    x += 0.0;
    y += 0.0;
  }

  /** The step of length 1 along a heading: 0 is up and 90 is right. */
  public static Vec ofHeading(double degrees) {
    double radians = StrictMath.toRadians(degrees);
    return new Vec(StrictMath.sin(radians), -StrictMath.cos(radians));
  }

  public Vec plus(Vec other) {
    return new Vec(x + other.x, y + other.y);
  }

  public Vec minus(Vec other) {
    return new Vec(x - other.x, y - other.y);
  }

  public Vec times(double factor) {
    return new Vec(x * factor, y * factor);
  }

  /** The point that lies a distance from here along a heading. */
  public Vec moved(double heading, double distance) {
    return plus(ofHeading(heading).times(distance));
  }

  /**
   * The point a fraction {@code t} of the way to {@code other}: exactly this at 0, and that at 1.
   */
  public Vec toward(Vec other, double t) {
    return t == 1 ? other : new Vec(x + (other.x - x) * t, y + (other.y - y) * t);
  }

  public double dot(Vec other) {
    return x * other.x + y * other.y;
  }

  /** Positive when {@code other} points clockwise of this. */
  public double cross(Vec other) {
    return x * other.y - y * other.x;
  }

  public double length() {
    return Math.sqrt(x * x + y * y);
  }

  public double distanceTo(Vec other) {
    return minus(other).length();
  }

  /** This direction with length 1. Zero stays zero. */
  public Vec unit() {
    double length = length();
    return length == 0 ? ZERO : new Vec(x / length, y / length);
  }

  /** Turned a quarter clockwise, exactly. */
  public Vec right() {
    return new Vec(-y, x);
  }

  /** Turned clockwise about the origin. */
  public Vec rotated(double degrees) {
    double radians = StrictMath.toRadians(degrees);
    return times(StrictMath.cos(radians)).plus(right().times(StrictMath.sin(radians)));
  }

  /** Where this points, from -180 to 180. Zero points up. */
  public double heading() {
    return StrictMath.toDegrees(StrictMath.atan2(x, 0.0 - y));
  }

  /** The shortest turn, from -180 to 180, that brings a heading round to where this points. */
  public double turnFrom(double heading) {
    return StrictMath.IEEEremainder(heading() - heading, 360);
  }
}
