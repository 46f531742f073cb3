package sketchbook.runtime;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.function.Supplier;

/** Replacements for the calls that make pools of threads, which give a {@link ClockedExecutor}. */
public final class PoolCalls {
  private PoolCalls() {}

  /** Called for each ThreadPoolExecutor that the sketch has constructed. */
  public static void adopt(ThreadPoolExecutor pool) {
    Waits.running().ifPresent(waits -> waits.adopt(pool));
  }

  @Replaces(Executors.class)
  public static ExecutorService newFixedThreadPool(int threads) {
    return new ClockedExecutor(threads);
  }

  @Replaces(Executors.class)
  public static ExecutorService newFixedThreadPool(int threads, ThreadFactory factory) {
    return new ClockedExecutor(threads, factory);
  }

  @Replaces(Executors.class)
  public static ExecutorService newSingleThreadExecutor() {
    return new ClockedExecutor(1);
  }

  @Replaces(Executors.class)
  public static ExecutorService newSingleThreadExecutor(ThreadFactory factory) {
    return new ClockedExecutor(1, factory);
  }

  @Replaces(Executors.class)
  public static ScheduledExecutorService newScheduledThreadPool(int threads) {
    return new ClockedExecutor(threads);
  }

  @Replaces(Executors.class)
  public static ScheduledExecutorService newScheduledThreadPool(
      int threads, ThreadFactory factory) {
    return new ClockedExecutor(threads, factory);
  }

  @Replaces(Executors.class)
  public static ScheduledExecutorService newSingleThreadScheduledExecutor() {
    return new ClockedExecutor(1);
  }

  @Replaces(Executors.class)
  public static ScheduledExecutorService newSingleThreadScheduledExecutor(ThreadFactory factory) {
    return new ClockedExecutor(1, factory);
  }

  @Replaces(Executors.class)
  public static ExecutorService newCachedThreadPool() {
    return newCachedThreadPool(Executors.defaultThreadFactory());
  }

  @Replaces(Executors.class)
  public static ExecutorService newCachedThreadPool(ThreadFactory factory) {
    ClockedExecutor pool = new ClockedExecutor(Short.MAX_VALUE, factory);
    pool.allowCoreThreadTimeOut(true);
    return pool;
  }

  @Replaces(CompletableFuture.class)
  public static <T> CompletableFuture<T> supplyAsync(Supplier<T> work) {
    return new InTurn<T>().completeAsync(work);
  }

  @Replaces(CompletableFuture.class)
  public static CompletableFuture<Void> runAsync(Runnable work) {
    return new InTurn<Void>().completeAsync(() -> null, Runnable::run).thenRunAsync(work);
  }

  /** A future whose every step runs on a thread that takes turns. */
  private static final class InTurn<T> extends CompletableFuture<T> {
    @Override
    public Executor defaultExecutor() {
      return work -> {
        Thread thread = new Thread(work);
        WaitCalls.startInTurn(thread, thread::start);
      };
    }

    @Override
    public <U> CompletableFuture<U> newIncompleteFuture() {
      return new InTurn<>();
    }
  }
}
