package sketchbook.canvas.opengl;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * A fair lock that lets one thread at a time use OpenGL. Processing's OpenGL renderers share static
 * buffers and lists between all sketches.
 */
final class OpenGlLock {
  /** A holder that ignores an interrupt for this long is stuck, and loses the lock. */
  private static final int TIMEOUT_MILLIS = 2000;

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

  /** Waits through interrupts, since a cancelled stage still needs the lock to close. */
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
        if (overdue > TIMEOUT_MILLIS) {
          QUEUE.remove(holder);
        }
      }
    }
    if (interrupted) {
      self.interrupt();
    }
  }
}
