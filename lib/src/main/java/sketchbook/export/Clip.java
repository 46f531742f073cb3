package sketchbook.export;

import sketchbook.BadInputException;
import sketchbook.recipe.Frames;
import sketchbook.text.Numbers;

/**
 * The pictures of a clip, numbered from 1 at the sketch's start and at the output's rate. Since the
 * numbers do not depend on where a clip begins, pieces of a sequence fit together at any fps.
 *
 * @param rate the sketch's frames a second
 */
record Clip(double rate, double fps, int first, int last) {
  private static final double ROUNDING = 1e-6;

  /** {@code length} is the sketch's last frame, for a span that names no end. */
  static Clip of(Frames.Span span, double fps, double rate, int length) {
    if (span instanceof Frames.Length time) {
      return checked(rate, fps, 1, Math.max(1, Math.round(time.seconds() * fps)));
    }
    Frames.Range range = ((Frames.Range) span).endingBy(length);
    double first = Math.ceil((range.first() - 1) * fps / rate - ROUNDING) + 1;
    double last = Math.ceil(range.last() * fps / rate - ROUNDING);
    if (last < first) {
      throw new BadInputException(
          "At "
              + Numbers.text(fps)
              + " fps no picture falls in the frames "
              + range
              + ". Widen the range.");
    }
    return checked(rate, fps, first, last);
  }

  private static Clip checked(double rate, double fps, double first, double last) {
    if (last > Frames.MOST || (last - 1) * rate / fps >= Frames.MOST) {
      throw new BadInputException(
          "That is over the limit of a million frames. Ask for a shorter clip.");
    }
    return new Clip(rate, fps, (int) first, (int) last);
  }

  /** The sketch's frame that is due when a picture is shown. */
  int frameOf(int picture) {
    return 1 + (int) Math.floor((picture - 1) * rate / fps + ROUNDING);
  }

  int count() {
    return last - first + 1;
  }

  boolean contains(int picture) {
    return picture >= first && picture <= last;
  }
}
