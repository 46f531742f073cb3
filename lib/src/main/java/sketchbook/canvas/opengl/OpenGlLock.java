package sketchbook.canvas.opengl;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Lets one thread at a time draw with OpenGL, in the order in which they ask. Processing's OpenGL
 * renderers share static buffers and lists between all sketches.
 */
final class OpenGlLock {
  /** A thread that was told to stop this long ago is stuck in a sketch, and loses its turn. */
  private static final int PATIENCE_MILLIS = 2000;

  private static final int POLL_MILLIS = 100;
  private static final Deque<Thread> QUEUE = new ArrayDeque<>();

  private OpenGlLock() {}

  static void run(Runnable work) {
    Thread self = Thread.currentThread();
    boolean held;
    synchronized (QUEUE) {
      held = QUEUE.peek() == self;
    }
    if (held) {
      work.run();
      return;
    }
    try {
      await(self);
      work.run();
    } finally {
      synchronized (QUEUE) {
        QUEUE.remove(self);
        QUEUE.notifyAll();
      }
    }
  }

  /**
   * An interrupt is kept for later, since a stage that is cancelled still needs a turn to close.
   */
  private static void await(Thread self) {
    boolean interrupted = false;
    synchronized (QUEUE) {
      QUEUE.add(self);
      for (int overdue = 0; QUEUE.peek() != self; ) {
        Thread holder = QUEUE.element();
        try {
          QUEUE.wait(POLL_MILLIS);
        } catch (InterruptedException e) {
          interrupted = true;
        }
        overdue = QUEUE.peek() == holder && holder.isInterrupted() ? overdue + POLL_MILLIS : 0;
        if (overdue > PATIENCE_MILLIS) {
          QUEUE.remove(holder);
        }
      }
    }
    if (interrupted) {
      self.interrupt();
    }
  }
}
