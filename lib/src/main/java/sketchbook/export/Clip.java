package sketchbook.export;

import sketchbook.BadInputException;
import sketchbook.recipe.Frames;
import sketchbook.recipe.Numbers;

/**
 * The pictures of a clip, numbered from 1 at the sketch's start and at the output's rate. Since the
 * numbers do not depend on where a clip begins, pieces of a sequence fit together at any fps.
 *
 * @param rate the sketch's frames a second
 */
record Clip(double rate, double fps, int first, int last) {
  private static final double ROUNDING = 1e-6;

  /** {@code length} is the sketch's last frame, for frames that name no end. */
  static Clip of(Frames frames, double rate, int length) {
    double fps = frames.fps() == null ? rate : frames.fps();
    int from = frames.first() == null ? 1 : frames.first();
    int to = frames.last() == null ? Math.max(from, length) : frames.last();
    double first = Math.ceil((from - 1) * fps / rate - ROUNDING) + 1;
    double last =
        frames.seconds() == null
            ? Math.ceil(to * fps / rate - ROUNDING)
            : Math.max(1, Math.round(frames.seconds() * fps));
    if (last > Frames.MOST || (last - 1) * rate / fps >= Frames.MOST) {
      throw new BadInputException(
          "That is over the limit of a million frames. Ask for a shorter clip.");
    }
    if (last < first) {
      throw new BadInputException(
          "At "
              + Numbers.text(fps)
              + " fps no picture falls in the frames "
              + from
              + ".."
              + to
              + ". Widen the range.");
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
