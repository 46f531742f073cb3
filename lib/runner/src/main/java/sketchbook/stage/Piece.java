package sketchbook.stage;

import sketchbook.runtime.Clock;

/** What is known so far of a sketch's time. It may yet stop, wait or change its rate. */
public interface Piece {
  Clock clock();

  /** The last frame. Under a sound, the picture that noLoop() leaves holds to the sound's end. */
  int length();

  /** Whether the sketch has said how long it is. */
  boolean hasDuration();

  /**
   * Whether the sketch has ended itself, with exit(), or with noLoop() and nothing to come that
   * could wake it.
   */
  boolean stopped();

  /** The frames that appear in its first seconds. */
  default int framesIn(double seconds) {
    return clock().frameAt(Math.max(0, 1000 * seconds - 1e-3));
  }
}
