package sketchbook.recipe;

import java.util.Locale;
import sketchbook.BadInputException;

/**
 * The frames that a recipe asks for, counted from 1 at the sketch's own rate. A part is null where
 * the recipe does not say.
 *
 * @param still the frame of a single picture
 * @param first where a clip starts
 * @param last where a clip ends; unsaid, it ends with the sketch
 * @param seconds a clip's length, in place of {@code first} and {@code last}
 * @param fps the clip's rate, which changes neither its speed nor its length
 */
public record Frames(Integer still, Integer first, Integer last, Double seconds, Double fps) {
  public static final Frames UNSAID = new Frames(null, null, null, null, null);
  public static final int MOST = 1_000_000;

  public Frames {
    if (first != null && last != null && last < first) {
      throw new BadInputException(
          "The frames "
              + first
              + ".."
              + last
              + " run backward. Write "
              + last
              + ".."
              + first
              + ".");
    }
    if (seconds != null && (first != null || last != null)) {
      throw new BadInputException("Give a range of frames or a duration, not both.");
    }
  }

  public static Frames ofStill(int frame) {
    return new Frames(frame, null, null, null, null);
  }

  /** Reads the parts as users write them. Any may be null. */
  public static Frames parse(String still, String first, String last, String duration, String fps) {
    return new Frames(
        frame(still),
        frame(first),
        frame(last),
        duration == null ? null : seconds(duration),
        fps == null ? null : Numbers.decimal("fps", fps, 0.1, 1000));
  }

  private static Integer frame(String text) {
    return text == null ? null : Numbers.whole("A frame number", text, 1, MOST);
  }

  private static double seconds(String text) {
    String lower = text.strip().toLowerCase(Locale.ROOT);
    String number = lower.replaceFirst("(ms|s|min|m|h)$", "");
    double unit =
        switch (lower.substring(number.length())) {
          case "ms" -> 0.001;
          case "min", "m" -> 60;
          case "h" -> 3600;
          default -> 1;
        };
    return Numbers.decimal("A duration", number, 0.001, Double.POSITIVE_INFINITY) * unit;
  }

  /** Whether this says which frames a clip has. */
  public boolean hasSpan() {
    return first != null || last != null || seconds != null;
  }

  /** This, with what it leaves unsaid taken from another. A span replaces the other's still too. */
  public Frames over(Frames base) {
    Frames span = hasSpan() ? this : base;
    return new Frames(
        Recipe.either(still, span.still),
        span.first,
        span.last,
        span.seconds,
        Recipe.either(fps, base.fps));
  }
}
