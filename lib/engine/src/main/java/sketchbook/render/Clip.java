package sketchbook.render;

import sketchbook.BadInputException;
import sketchbook.recipe.FrameRange;
import sketchbook.recipe.FrameRates;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Settings;
import sketchbook.stage.Stage;
import sketchbook.support.Numbers;

/**
 * The pictures of a clip, numbered from 1 at the sketch's start and at the output's rate. Since the
 * numbers do not depend on where a clip begins, pieces of a sequence fit together at any fps. Its
 * ends follow the stage, where a sketch may yet stop or change its rate.
 *
 * @param seconds its length from the start, which counts if {@code range} is null
 * @param retiming null if it plays at the sketch's own speed
 */
record Clip(Stage stage, FrameRange range, Double seconds, double fps, Retiming retiming) {
  private static final double ROUNDING = 1e-6;

  static boolean isNamedBy(SettingValues settings) {
    return settings.has(Settings.FRAMES) || settings.has(Settings.DURATION);
  }

  /**
   * The clip that some settings ask for. The stage must have drawn its first frame. With no rate
   * given, a sketch that is faster than {@code maxFps} has every second frame taken, or every
   * third.
   */
  static Clip of(SettingValues settings, Stage stage, double maxFps) {
    Double seconds =
        settings.has(Settings.FRAMES) ? null : settings.get(Settings.DURATION).orElse(null);
    FrameRange given = settings.get(Settings.FRAMES).orElse(FrameRange.WHOLE);
    FrameRange range = stage.askedLength().map(given::endingBy).orElse(given);
    // A recipe holds 29.97 as 30000/1001. Taken exactly, that would lag a frame behind
    // frameRate(29.97).
    double own = stage.clock().firstRate();
    double fps =
        settings
            .get(Settings.FPS)
            .map(asked -> FrameRates.text(asked).equals(FrameRates.text(own)) ? own : asked)
            .orElse(evenRate(own, maxFps));
    Retiming retiming = settings.isOn(Settings.RETIME) ? Retiming.of(settings, stage, fps) : null;
    Clip clip =
        retiming != null
            ? new Clip(stage, given.endingBy(retiming.lastFrame()), null, fps, retiming)
            : new Clip(
                stage,
                seconds != null
                    ? null
                    : stage.hasDuration() ? range.endingBy(stage.length()) : range,
                seconds,
                fps,
                null);
    if (clip.last() > FrameRange.MAX_FRAME
        || clip.frameOf(Math.max(1, clip.last())) > FrameRange.MAX_FRAME) {
      throw new BadInputException(
          "That is over the limit of a million frames. Ask for a shorter clip.");
    }
    clip.checkNotEmpty();
    return clip;
  }

  /** The highest rate up to a limit that takes a sketch's frames in equal steps. */
  static double evenRate(double own, double limit) {
    return own / Math.max(1, Math.ceil(own / limit - ROUNDING));
  }

  /** The settings that ask for just this clip. */
  SettingValues settings() {
    return SettingValues.of(Settings.FRAMES, range)
        .with(Settings.DURATION, seconds)
        .with(Settings.WHOLE_PIECE, retiming == null ? null : retiming.askedSeconds())
        .with(Settings.FPS, fps);
  }

  /** Whether it ends where the sketch does. */
  boolean reachesTheEnd() {
    return last() == new Clip(stage, FrameRange.WHOLE, null, fps, null).last();
  }

  private void checkNotEmpty() {
    if (last() < first()) {
      throw new BadInputException(
          "At "
              + Numbers.text(fps)
              + " fps no picture falls in the frames "
              + range
              + ". Widen the range.");
    }
  }

  /** Runs the stage to where the clip starts, after which {@link #first} is certain. */
  void seekStart() {
    if (range != null) {
      while (stage.frame() < range.first()) {
        if (retiming != null) {
          // The sound of a clip that is sped up lies further back than its pictures.
          stage.playback().ifPresent(sound -> sound.played().keepFrom(0));
        }
        stage.advanceTo(stage.frame() + 1);
      }
      checkNotEmpty();
    }
  }

  /** Runs the stage to the frame that a picture shows. Returns false if that is past the end. */
  boolean seek(int picture) {
    while (hasLaterFrameDue(picture)) {
      stage.advanceTo(stage.frame() + 1);
    }
    return picture <= last();
  }

  private boolean hasLaterFrameDue(int picture) {
    // The frame after a range is drawn only to learn how long a waiting sketch shows the last one.
    boolean hasMore = range == null ? picture <= last() : stage.frame() < lastFrame();
    if (hasMore || range != null && stage.clock().hasWaited()) {
      stage.lookAhead(millisAt(picture));
    }
    return picture <= last() && stage.frame() < frameOf(picture);
  }

  private int lastFrame() {
    return range.endingBy(Math.min(stage.length(), 2 * FrameRange.MAX_FRAME)).last();
  }

  int first() {
    return range != null ? picturesBefore(range.first()) + 1 : 1;
  }

  int last() {
    if (range == null) {
      return (int) Math.max(1, Math.rint(seconds * fps + ROUNDING));
    }
    if (retiming != null && lastFrame() == retiming.lastFrame()) {
      return retiming.pictures();
    }
    int last = picturesBefore(lastFrame() + 1);
    // A last frame that waits and then stops the sketch would otherwise be shown for no time.
    return stage.clock().hasWaited() && stage.stopped()
        ? Math.max(last, picturesBefore(lastFrame()) + 1)
        : last;
  }

  private int picturesBefore(int frame) {
    return (int) Math.ceil(stage.clock().millisAt(frame) * rate() / 1000 - ROUNDING);
  }

  /** The sketch's frame that is due when a picture is shown. */
  int frameOf(int picture) {
    return stage.clock().frameAt(millisAt(picture));
  }

  /** The pictures in one second of the sketch's time. */
  private double rate() {
    return retiming == null ? fps : retiming.rate();
  }

  /** The sketch's milliseconds from one picture to the next. */
  double period() {
    return 1000 / rate();
  }

  /** The time of a picture on the stage's clock. */
  double millisAt(int picture) {
    return (picture - 1) * 1000.0 / rate();
  }

  /** The time at which a picture is shown when the clip is played. Sound goes by this. */
  double playsAt(int picture) {
    return (picture - 1) * 1000.0 / fps;
  }

  int count() {
    return last() - first() + 1;
  }

  boolean contains(int picture) {
    return picture >= first() && picture <= last();
  }
}
