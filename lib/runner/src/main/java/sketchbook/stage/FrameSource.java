package sketchbook.stage;

import sketchbook.picture.Picture;

/** A way to get a sketch's picture at any time from its present frame on. A stage has one. */
interface FrameSource {
  /** The run whose clock, length and sound are the clip's. */
  RestartingRun timeline();

  /** The frame that is showing, or 0 when only setup() has run. */
  int frame();

  /** Goes on by one frame. */
  void advance();

  /** A run whose canvas has this frame. {@code between} is the share of the way to the next. */
  RestartingRun runAt(double between);

  /** Paints as {@link RestartingRun#startPainting} does. */
  default Runnable startPainting(Picture target, double between) {
    return runAt(between).startPainting(target, between);
  }

  /** The frame's picture, after which no more can be drawn. */
  default Picture lastPicture() {
    return runAt(0).lastPicture();
  }

  /** Whether no later frame can differ from this one. */
  boolean stopped();

  /** How the times between this frame, which has just been painted, and the next can be had. */
  BetweenFrames betweenFrames();

  /** Makes certain whether the next frame's picture has appeared by a time in the clip. */
  default void lookAhead(double millis) {}

  /** The run that has the present page. */
  default RestartingRun shown() {
    return timeline();
  }

  default void close() {
    timeline().close();
  }
}
