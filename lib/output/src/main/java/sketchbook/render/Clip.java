package sketchbook.render;

import sketchbook.options.Timing;
import sketchbook.plan.Retiming;
import sketchbook.plan.Timeline;
import sketchbook.recipe.FrameRange;
import sketchbook.stage.Stage;

/** Moves a stage along a timeline. */
record Clip(Stage stage, Timeline timeline) {
  /** The stage must have drawn its first frame. */
  static Clip of(Timing timing, Stage stage, double maxFps) {
    return new Clip(stage, Timeline.of(timing, stage, maxFps, fps -> retiming(timing, stage, fps)));
  }

  /** A sketch may stop, wait or change its rate at any frame, so a second run finds its length. */
  private static Retiming retiming(Timing timing, Stage stage, double fps) {
    try (Stage ahead = stage.openAgain()) {
      Retiming soFar;
      do {
        ahead.advanceTo(ahead.frame() + 1);
        soFar = Retiming.of(timing, ahead, fps);
      } while (ahead.frame() < Math.min(FrameRange.MAX_FRAME, soFar.lastFrame()));
      return soFar;
    }
  }

  /** Runs the stage to where the clip starts, after which its first picture is certain. */
  void seekStart() {
    if (timeline.range() != null) {
      while (stage.frame() < timeline.range().first()) {
        if (timeline.retiming() != null) {
          // The sound of a clip that is sped up lies further back than its pictures.
          stage.playback().ifPresent(sound -> sound.played().keepFrom(0));
        }
        stage.advanceTo(stage.frame() + 1);
      }
      timeline.checkNotEmpty();
    }
  }

  /** Runs the stage to the frame that a picture shows. Returns false if that is past the end. */
  boolean seek(int picture) {
    while (hasLaterFrameDue(picture)) {
      stage.advanceTo(stage.frame() + 1);
    }
    return picture <= timeline.last();
  }

  private boolean hasLaterFrameDue(int picture) {
    // The frame after a range is drawn only to learn how long a waiting sketch shows the last one.
    boolean hasRange = timeline.range() != null;
    boolean hasMore = hasRange ? stage.frame() < timeline.lastFrame() : picture <= timeline.last();
    if (hasMore || hasRange && stage.clock().hasWaited()) {
      stage.lookAhead(timeline.millisAt(picture));
    }
    return picture <= timeline.last() && stage.frame() < timeline.frameOf(picture);
  }
}
