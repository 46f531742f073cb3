package sketchbook.support;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Starts all of Sketchbook's background work. Each thread has a name and keeps no process alive.
 * Whoever starts work stops it by an interrupt. A failure goes to whoever waits for the work, and
 * is printed if nobody does.
 */
public final class Threads {
  /** Past this many, the one thread that runs the sketch cannot keep painters busy. */
  public static final int PAINTERS = Math.min(6, Runtime.getRuntime().availableProcessors());

  private static final ThreadLocal<Boolean> IS_PAINTER = ThreadLocal.withInitial(() -> false);

  private Threads() {}

  /** Runs work on a thread of its own. */
  public static Thread start(String name, Runnable work) {
    Thread thread = thread(name, work);
    thread.start();
    return thread;
  }

  /** Works out a value on a thread of its own. */
  public static <T> CompletableFuture<T> supply(String name, Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, task -> start(name, task));
  }

  /** Some threads that take work in order. */
  public static ExecutorService named(String name, int count) {
    return Executors.newFixedThreadPool(count, work -> thread(name, work));
  }

  /** As many threads as there is work, so that none of it waits. */
  public static ExecutorService unlimited(String name) {
    return Executors.newCachedThreadPool(work -> thread(name, work));
  }

  public static ScheduledExecutorService timer(String name) {
    return Executors.newSingleThreadScheduledExecutor(work -> thread(name, work));
  }

  /** Threads that paint pictures side by side, one to a core. */
  public static ExecutorService painters(String name) {
    return painters(name, PAINTERS);
  }

  /** Some threads that each paint whole pictures. */
  public static ExecutorService painters(String name, int count) {
    return Executors.newFixedThreadPool(
        count,
        work ->
            thread(
                name,
                () -> {
                  IS_PAINTER.set(count >= PAINTERS);
                  work.run();
                }));
  }

  /**
   * Whether this thread is one of {@link #painters}, so that sharing out its picture gains nothing.
   */
  public static boolean isPainter() {
    return IS_PAINTER.get();
  }

  /** Has work done when Java ends, as at Ctrl-C. Running the result takes that back. */
  public static Runnable onExit(String name, Runnable work) {
    Thread hook = thread(name, work);
    Runtime.getRuntime().addShutdownHook(hook);
    return () -> {
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException shuttingDown) {
        // The hook is running, or has run.
      }
    };
  }

  /**
   * Interrupts a pool's work, and waits for it to end. An interrupt of the caller is kept for
   * later.
   */
  public static void stop(ExecutorService pool) {
    pool.shutdownNow();
    boolean interrupted = Thread.interrupted();
    try {
      pool.awaitTermination(1, TimeUnit.MINUTES);
    } catch (InterruptedException again) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static Thread thread(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    return thread;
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
