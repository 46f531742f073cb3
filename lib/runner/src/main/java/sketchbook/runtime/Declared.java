package sketchbook.runtime;

/** What a sketch has said of itself, through the methods of Sketch. */
public final class Declared {
  private int duration;
  private int stillFrame;
  private boolean loops;
  private int seedRequests;
  private boolean hasMovingPart;
  private boolean isStateless;

  /** The frames that duration() asked for, or 0. */
  public int duration() {
    return duration;
  }

  public void setDuration(int frames) {
    duration = frames;
  }

  /** The frame that stillFrame() named, or 0. */
  public int stillFrame() {
    return stillFrame;
  }

  public void setStillFrame(int frame) {
    stillFrame = frame;
  }

  /** Whether the sketch has read its playhead, which makes it a loop. */
  public boolean loops() {
    return loops;
  }

  public void readPlayhead() {
    loops = true;
  }

  /** How often it has called newSeed(). */
  public int seedRequests() {
    return seedRequests;
  }

  public void requestSeed() {
    seedRequests++;
  }

  /** Whether it has a drawMoving(). */
  public boolean hasMovingPart() {
    return hasMovingPart;
  }

  /** Whether its draw() may wait until a frame is seen. */
  public boolean isStateless() {
    return isStateless;
  }

  public void setDrawing(boolean movingPart, boolean stateless) {
    hasMovingPart = movingPart;
    isStateless = stateless;
  }
}
