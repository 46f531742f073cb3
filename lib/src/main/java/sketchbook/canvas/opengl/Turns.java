package sketchbook.canvas.opengl;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Lets one thread at a time draw with OpenGL, in the order in which they ask. Processing's OpenGL
 * renderers share static buffers and lists between all sketches.
 */
final class Turns {
  /** A thread that was told to stop this long ago is stuck in a sketch, and loses its turn. */
  private static final int PATIENCE_MILLIS = 2000;

  private static final int POLL_MILLIS = 100;
  private static final Deque<Thread> LINE = new ArrayDeque<>();

  private Turns() {}

  static void take(Runnable work) {
    Thread self = Thread.currentThread();
    boolean mine;
    synchronized (LINE) {
      mine = LINE.peek() == self;
    }
    if (mine) {
      work.run();
      return;
    }
    try {
      await(self);
      work.run();
    } finally {
      synchronized (LINE) {
        LINE.remove(self);
        LINE.notifyAll();
      }
    }
  }

  /**
   * An interrupt is kept for later, since a stage that is cancelled still needs a turn to close.
   */
  private static void await(Thread self) {
    boolean interrupted = false;
    synchronized (LINE) {
      LINE.add(self);
      for (int overdue = 0; LINE.peek() != self; ) {
        Thread holder = LINE.element();
        try {
          LINE.wait(POLL_MILLIS);
        } catch (InterruptedException e) {
          interrupted = true;
        }
        overdue = LINE.peek() == holder && holder.isInterrupted() ? overdue + POLL_MILLIS : 0;
        if (overdue > PATIENCE_MILLIS) {
          LINE.remove(holder);
        }
      }
    }
    if (interrupted) {
      self.interrupt();
    }
  }
}
