package sketchbook.recipe;

import java.util.Locale;
import java.util.Objects;
import sketchbook.BadInputException;
import sketchbook.support.Numbers;

/**
 * The frames that a recipe asks for, counted from 1 at the sketch's own rate. A part is null where
 * the recipe does not say. A frame of a sequence has both a still and a span.
 *
 * @param fps a clip's rate, which changes neither its speed nor its length
 */
public record Frames(Still still, Span span, Double fps) {
  public static final Frames UNSAID = new Frames(null, null, null);
  public static final int MOST = 1_000_000;

  /** The frame of a single picture. */
  public record Still(int frame) {}

  /** The frames of a clip. */
  public sealed interface Span {}

  /** From one frame to another, or to the sketch's end if {@code last} is null. */
  public record Range(int first, Integer last) implements Span {
    public static final Range WHOLE = new Range(1, null);

    public Range {
      if (last != null && last < first) {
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
    }

    /** With an end, which is the sketch's last frame unless this has its own. */
    public Range endingBy(int length) {
      return last != null ? this : new Range(first, Math.max(first, length));
    }

    @Override
    public String toString() {
      return first + ".." + Objects.toString(last, "");
    }
  }

  /** So much time from the start. */
  public record Length(double seconds) implements Span {}

  public static Frames ofStill(int frame) {
    return new Frames(new Still(frame), null, null);
  }

  /** Reads the parts as users write them. Any may be null. */
  public static Frames parse(String still, String first, String last, String duration, String fps) {
    Range range =
        first == null && last == null
            ? null
            : new Range(first == null ? 1 : frame(first), frame(last));
    if (range != null && duration != null) {
      throw new BadInputException("Give a range of frames or a duration, not both.");
    }
    return new Frames(
        still == null ? null : new Still(frame(still)),
        duration == null ? range : new Length(seconds(duration)),
        fps == null ? null : FrameRates.parse(fps));
  }

  /** Reads a frame's number, or null. */
  public static Integer frame(String text) {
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

  /** This, with what it leaves unsaid taken from another. A span replaces the other's still too. */
  public Frames over(Frames base) {
    Frames spanned = span != null ? this : base;
    return new Frames(
        Recipe.either(still, spanned.still), spanned.span, Recipe.either(fps, base.fps));
  }
}
