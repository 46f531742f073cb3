package sketchbook.stage;

import java.util.Set;
import sketchbook.picture.Picture;

/**
 * The way to get pictures with keyframes or --hold. Wherever the running sketch could not show a
 * picture's values, that picture gets a fresh run, played to its frame. The first run goes on all
 * the same, and keeps the clip's time and sound and writes the sketch's own files.
 */
final class RunPerPicture implements FrameSource {
  private final FrameSource first;
  private final Animation animation;

  /** The parameters that the sketch reads only as it starts. */
  private final Set<String> early;

  /** The sketch's frame that every picture shows, or null for each picture's own. */
  private final Integer held;

  private int frame;

  /** Whether the first run has drawn nothing for this frame, as after noLoop(). */
  private boolean isPaused;

  /** Null until a picture has needed one. */
  private RestartingRun fresh;

  RunPerPicture(FrameSource first, Animation animation, Set<String> early, Integer held) {
    this.first = first;
    this.animation = animation;
    this.early = early;
    this.held = held;
  }

  @Override
  public RestartingRun timeline() {
    return first.timeline();
  }

  @Override
  public int frame() {
    return frame;
  }

  @Override
  public void advance() {
    frame++;
    while (first.frame() < (held != null ? held : frame)) {
      first.advance();
    }
    isPaused = timeline().pausedAt(first.frame());
    if ((held != null || !early.isEmpty())
        && !animation.isEmpty()
        && timeline().run().state.waits().follower().isPresent()) {
      timeline()
          .run()
          .host
          .note("Each picture has a run of its own, and the sound is that of the first.");
    }
  }

  private boolean needsFreshRun() {
    return !animation.isEmpty() && (held != null || isPaused || !early.isEmpty());
  }

  @Override
  public RestartingRun runAt(double between) {
    if (!needsFreshRun()) {
      return first.runAt(between);
    }
    Composition wanted =
        animation.fixedAt(
            Math.max(1, frame) + between, name -> held != null || isPaused || early.contains(name));
    if (fresh == null || !fresh.hasValuesOf(wanted)) {
      closeFresh();
      fresh = timeline().repeatWith(wanted);
    }
    while (fresh.run().frame() < first.frame()) {
      fresh.step();
    }
    return fresh;
  }

  @Override
  public Runnable startPainting(Picture target, double between) {
    double inFrame = held != null ? 0 : between;
    return needsFreshRun()
        ? runAt(between).startPainting(target, inFrame)
        : first.startPainting(target, inFrame);
  }

  @Override
  public Picture lastPicture() {
    return needsFreshRun() ? runAt(0).lastPicture() : first.lastPicture();
  }

  @Override
  public boolean stopped() {
    return false;
  }

  @Override
  public BetweenFrames betweenFrames() {
    return needsFreshRun() || held != null ? BetweenFrames.REPAINT : first.betweenFrames();
  }

  @Override
  public void lookAhead(double millis) {
    if (held == null) {
      first.lookAhead(millis);
    }
  }

  @Override
  public RestartingRun shown() {
    return fresh != null && needsFreshRun() ? fresh : timeline();
  }

  private void closeFresh() {
    if (fresh != null) {
      fresh.abandon();
      fresh = null;
    }
  }

  @Override
  public void close() {
    closeFresh();
    first.close();
  }
}
