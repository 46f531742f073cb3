package sketchbook.support;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadFactory;

/** Threads for work that may go on beside the sketch. */
public final class Threads {
  /** Past this many, the one thread that runs the sketch cannot keep painters busy. */
  public static final int PAINTERS = Math.min(6, Runtime.getRuntime().availableProcessors());

  private static final ThreadLocal<Boolean> IS_PAINTER = ThreadLocal.withInitial(() -> false);

  private Threads() {}

  /** They take work in order, and keep no process alive. */
  public static ExecutorService named(String name, int count) {
    return Executors.newFixedThreadPool(count, threads(name));
  }

  /** Threads that paint pictures side by side, one to a core. */
  public static ExecutorService painters(String name) {
    ThreadFactory plain = threads(name);
    return Executors.newFixedThreadPool(
        PAINTERS,
        work ->
            plain.newThread(
                () -> {
                  IS_PAINTER.set(true);
                  work.run();
                }));
  }

  /** Whether this is one of those, so that sharing out its picture would gain nothing. */
  public static boolean isPainter() {
    return IS_PAINTER.get();
  }

  /** Makes threads that keep no process alive. */
  public static ThreadFactory threads(String name) {
    return work -> {
      Thread thread = new Thread(work, name);
      thread.setDaemon(true);
      return thread;
    };
  }

  /** Waits for some work, and fails as it did. */
  public static void await(Future<?> work) {
    try {
      work.get();
    } catch (InterruptedException e) {
      throw new CancellationException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) e.getCause();
    }
  }
}
