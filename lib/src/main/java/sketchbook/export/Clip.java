package sketchbook.export;

import java.util.Objects;
import sketchbook.BadInputException;
import sketchbook.recipe.Frames;
import sketchbook.stage.Stage;
import sketchbook.support.Numbers;

/**
 * The pictures of a clip, numbered from 1 at the sketch's start and at the output's rate. Since the
 * numbers do not depend on where a clip begins, pieces of a sequence fit together at any fps. Its
 * ends follow the stage, where a sketch may yet stop or change its rate.
 */
record Clip(Stage stage, Frames.Span span, double fps) {
  private static final double ROUNDING = 1e-6;

  /** The clip that some frames ask for. The stage must have drawn its first frame. */
  static Clip of(Frames frames, Stage stage) {
    Frames.Span span = Objects.requireNonNullElse(frames.span(), Frames.Range.WHOLE);
    Clip clip =
        new Clip(
            stage,
            span instanceof Frames.Range range && stage.hasDuration()
                ? range.endingBy(stage.length())
                : span,
            Objects.requireNonNullElse(frames.fps(), (double) stage.clock().firstRate()));
    if (clip.last() > Frames.MOST || clip.frameOf(Math.max(1, clip.last())) > Frames.MOST) {
      throw new BadInputException(
          "That is over the limit of a million frames. Ask for a shorter clip.");
    }
    clip.checkNotEmpty();
    return clip;
  }

  private void checkNotEmpty() {
    if (last() < first()) {
      throw new BadInputException(
          "At "
              + Numbers.text(fps)
              + " fps no picture falls in the frames "
              + span
              + ". Widen the range.");
    }
  }

  /** Runs the stage to where the clip starts, after which {@link #first} is certain. */
  void seekStart() {
    if (span instanceof Frames.Range range) {
      stage.advanceTo(range.first());
      checkNotEmpty();
    }
  }

  /** Runs the stage to the frame that a picture shows. Returns false if that is past the end. */
  boolean seek(int picture) {
    while (picture <= last() && stage.frame() < frameOf(picture)) {
      stage.advanceTo(stage.frame() + 1);
    }
    return picture <= last();
  }

  int first() {
    return span instanceof Frames.Range range ? picturesBefore(range.first()) + 1 : 1;
  }

  int last() {
    return span instanceof Frames.Range range
        ? picturesBefore(range.endingBy(Math.min(stage.length(), 2 * Frames.MOST)).last() + 1)
        : (int) Math.max(1, Math.rint(((Frames.Length) span).seconds() * fps + ROUNDING));
  }

  private int picturesBefore(int frame) {
    return (int) Math.ceil(stage.clock().millisAt(frame) * fps / 1000 - ROUNDING);
  }

  /** The sketch's frame that is due when a picture is shown. */
  int frameOf(int picture) {
    return stage.clock().frameAt(millisAt(picture));
  }

  double millisAt(int picture) {
    return (picture - 1) * 1000.0 / fps;
  }

  int count() {
    return last() - first() + 1;
  }

  boolean contains(int picture) {
    return picture >= first() && picture <= last();
  }
}
