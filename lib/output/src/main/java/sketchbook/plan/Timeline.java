package sketchbook.plan;

import java.util.function.DoubleFunction;
import sketchbook.BadInputException;
import sketchbook.options.Timing;
import sketchbook.recipe.FrameRange;
import sketchbook.recipe.FrameRates;
import sketchbook.stage.Piece;
import sketchbook.support.Numbers;

/**
 * Decides which moment of a sketch each picture of a clip shows. Pictures are numbered from 1 at
 * the sketch's start and at the output's rate. Since the numbers do not depend on where a clip
 * begins, pieces of a sequence fit together at any fps. Its ends follow the piece, which may yet
 * stop or change its rate.
 *
 * @param seconds its length from the start, which counts if {@code range} is null
 * @param retiming null if it plays at the sketch's own speed
 */
public record Timeline(
    Piece piece, FrameRange range, Double seconds, double fps, Retiming retiming) {
  private static final double ROUNDING = 1e-6;

  /**
   * The timeline for a piece that has drawn its first frame. With no rate given, a sketch that is
   * faster than {@code maxFps} has every second frame taken, or every third.
   *
   * @param retimed gives the retiming at a rate. It is asked only if the timing has one.
   */
  public static Timeline of(
      Timing timing, Piece piece, double maxFps, DoubleFunction<Retiming> retimed) {
    double own = piece.clock().firstRate();
    // A recipe holds 29.97 as 30000/1001. Taken exactly, that would lag a frame behind
    // frameRate(29.97).
    double fps =
        timing.fps() == null
            ? evenRate(own, maxFps)
            : FrameRates.text(timing.fps()).equals(FrameRates.text(own)) ? own : timing.fps();
    Timeline timeline;
    if (timing.isRetimed()) {
      Retiming retiming = retimed.apply(fps);
      timeline =
          new Timeline(piece, timing.part().endingBy(retiming.lastFrame()), null, fps, retiming);
    } else if (timing.range() == null && timing.seconds() != null) {
      timeline = new Timeline(piece, null, timing.seconds(), fps, null);
    } else {
      FrameRange range =
          timing.seconds() == null
              ? timing.part()
              : timing.part().endingBy(piece.framesIn(timing.seconds()));
      timeline =
          new Timeline(
              piece, piece.hasDuration() ? range.endingBy(piece.length()) : range, null, fps, null);
    }
    if (Math.max(timeline.last(), timeline.frameOf(Math.max(1, timeline.last())))
        > FrameRange.MAX_FRAME) {
      throw new BadInputException(
          "That is over the limit of a million frames. Ask for a shorter clip.");
    }
    timeline.checkNotEmpty();
    return timeline;
  }

  /** The highest rate up to a limit that takes a sketch's frames in equal steps. */
  public static double evenRate(double own, double limit) {
    return own / Math.max(1, Math.ceil(own / limit - ROUNDING));
  }

  /** Whether it ends where the sketch does. */
  public boolean reachesTheEnd() {
    return last() == new Timeline(piece, FrameRange.WHOLE, null, fps, null).last();
  }

  public void checkNotEmpty() {
    if (last() < first()) {
      throw new BadInputException(
          "At "
              + Numbers.text(fps)
              + " fps no picture falls in the frames "
              + range
              + ". Widen the range.");
    }
  }

  /** The last of the sketch's frames that a range takes. */
  public int lastFrame() {
    return range.endingBy(Math.min(piece.length(), 2 * FrameRange.MAX_FRAME)).last();
  }

  public int first() {
    return range != null ? picturesBefore(range.first()) + 1 : 1;
  }

  public int last() {
    if (range == null) {
      return (int) Math.max(1, Math.rint(seconds * fps + ROUNDING));
    }
    if (retiming != null && lastFrame() == retiming.lastFrame()) {
      return retiming.pictures();
    }
    int last = picturesBefore(lastFrame() + 1);
    // A last frame that waits and then stops the sketch would otherwise be shown for no time.
    return piece.clock().hasWaited() && piece.stopped()
        ? Math.max(last, picturesBefore(lastFrame()) + 1)
        : last;
  }

  private int picturesBefore(int frame) {
    return (int) Math.ceil(piece.clock().millisAt(frame) * rate() / 1000 - ROUNDING);
  }

  /** The sketch's frame that is due when a picture is shown. */
  public int frameOf(int picture) {
    return piece.clock().frameAt(millisAt(picture));
  }

  /** The pictures in one second of the sketch's time. */
  private double rate() {
    return retiming == null ? fps : retiming.rate();
  }

  /** The sketch's milliseconds from one picture to the next. */
  public double period() {
    return 1000 / rate();
  }

  /** The time of a picture on the stage's clock. */
  public double millisAt(int picture) {
    return (picture - 1) * 1000.0 / rate();
  }

  /** The time at which a picture is shown when the clip is played. Sound goes by this. */
  public double playsAt(int picture) {
    return (picture - 1) * 1000.0 / fps;
  }

  public int count() {
    return last() - first() + 1;
  }

  public boolean contains(int picture) {
    return picture >= first() && picture <= last();
  }
}
