package sketchbook.runtime;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.stream.BaseStream;

/** Replacements for the calls that make pools of threads, which give a {@link ClockedExecutor}. */
public final class PoolCalls {
  private PoolCalls() {}

  /** Called for each ThreadPoolExecutor that the sketch has constructed. */
  public static void adopt(ThreadPoolExecutor pool) {
    Waits.running().ifPresent(waits -> waits.adopt(pool));
  }

  /** What a sketch gets for a future, a pool or a stream that would use Java's own threads. */
  public static Object inTurn(Object made) {
    Waits waits = Waits.running().orElse(null);
    if (waits != null && made instanceof ForkJoinPool pool) {
      return pool == ForkJoinPool.commonPool() ? waits.commonPool() : new ClockedForkJoinPool(pool);
    } else if (made instanceof CompletableFuture<?> future) {
      return ClockedFuture.following(future);
    }
    return made instanceof BaseStream<?, ?> stream ? stream.sequential() : made;
  }

  /** Undoes {@link #inTurn} for a stream whose steps only calculate. */
  public static void keepParallel(BaseStream<?, ?> stream) {
    SketchState.running().ifPresent(SketchState::prepareNoise);
    stream.parallel();
  }

  @Replaces(Executors.class)
  public static ExecutorService newFixedThreadPool(int threads) {
    return newFixedThreadPool(threads, Executors.defaultThreadFactory());
  }

  @Replaces(Executors.class)
  public static ExecutorService newFixedThreadPool(int threads, ThreadFactory factory) {
    ClockedExecutor pool = new ClockedExecutor(threads, factory);
    pool.setMaximumPoolSize(threads);
    return pool;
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
}
