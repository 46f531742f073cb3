package sketchbook.stage;

import sketchbook.picture.Picture;
import sketchbook.picture.Resampling;
import sketchbook.recipe.Size;

/**
 * The way to get pictures from a sketch that may wait. A frame that waits appears late, and only
 * drawing it tells how late. So the run may be one frame ahead, while the picture before is kept.
 */
final class LookAhead implements FrameSource {
  private final RestartingRun timeline;
  private Picture kept;
  private boolean isAhead;

  LookAhead(RestartingRun timeline) {
    this.timeline = timeline;
  }

  @Override
  public RestartingRun timeline() {
    return timeline;
  }

  @Override
  public int frame() {
    return timeline.run().frame() - (isAhead ? 1 : 0);
  }

  @Override
  public void advance() {
    if (!isAhead) {
      timeline.step();
    }
    isAhead = false;
  }

  @Override
  public void lookAhead(double millis) {
    if (!isAhead
        && !stopped()
        && timeline.run().state.clock().earliestAt(frame() + 1) <= millis + 1e-3) {
      Size size = timeline.page().pixels();
      kept = kept != null && kept.size().equals(size) ? kept : new Picture(size);
      timeline.startPainting(kept, 0).run();
      timeline.step();
      isAhead = true;
    }
  }

  @Override
  public RestartingRun runAt(double between) {
    if (isAhead) {
      timeline.restartAt(frame());
      isAhead = false;
    }
    return timeline;
  }

  @Override
  public Runnable startPainting(Picture target, double between) {
    if (!isAhead) {
      return timeline.startPainting(target, between);
    }
    target.copy(Resampling.resized(kept, target.size()));
    return () -> {};
  }

  @Override
  public Picture lastPicture() {
    return isAhead ? Resampling.resized(kept, timeline.page().pixels()) : timeline.lastPicture();
  }

  @Override
  public boolean stopped() {
    return !isAhead && timeline.stopped();
  }

  @Override
  public BetweenFrames betweenFrames() {
    return isAhead ? BetweenFrames.NONE : timeline.run().betweenFrames();
  }
}
