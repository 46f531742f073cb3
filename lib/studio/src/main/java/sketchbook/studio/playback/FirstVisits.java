package sketchbook.studio.playback;

import java.nio.file.Path;

/**
 * Says whether a frame in the studio is new, so that the files that the sketch saves in it are
 * wanted. Frames that a seek, a reload or another value only draws again are not.
 */
final class FirstVisits {
  private Path sketch;
  private int furthest;
  private boolean seeking;
  private boolean answering;

  /** Whether the user has pressed something in this run, which makes all that follows new. */
  private boolean pressed;

  /** A run starts. It counts as a seek, unless it is the sketch's first and opens at frame 1. */
  synchronized void start(Path file, int target) {
    boolean first = !file.equals(sketch);
    sketch = file;
    furthest = first ? -1 : furthest;
    seeking = !first || target > 1;
    pressed = false;
  }

  synchronized void seeking(boolean now) {
    seeking = now;
  }

  synchronized void reached(int frame) {
    furthest = Math.max(furthest, frame);
  }

  /** Runs what the user has asked for just now: an event's handlers, or the sketch's end. */
  void answer(boolean press, Runnable work) {
    synchronized (this) {
      answering = true;
      pressed |= press;
    }
    try {
      work.run();
    } finally {
      synchronized (this) {
        answering = false;
      }
    }
  }

  synchronized boolean isNew(int frame) {
    return answering || !seeking && (pressed || frame > furthest);
  }
}
