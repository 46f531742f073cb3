package sketchbook.runtime;

import java.util.Collection;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountedCompleter;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** The ForkJoinPool that a sketch gets, which hands its tasks to a {@link ClockedExecutor}. */
public final class ClockedForkJoinPool extends ForkJoinPool {
  private static final ThreadLocal<Boolean> IS_WORKER = ThreadLocal.withInitial(() -> false);

  private final ClockedExecutor executor;
  private final boolean isCommon;

  /** The common pool has a thread for each task, so that the machine's cores have no say. */
  ClockedForkJoinPool(ForkJoinPool real) {
    super(Math.max(1, real.getParallelism()));
    isCommon = real == commonPool();
    executor = ClockedExecutor.onDemand(isCommon ? Short.MAX_VALUE : getParallelism());
  }

  /**
   * A task's own parts run at once, since each would otherwise hold a thread until it is joined.
   */
  @Replaces(ForkJoinTask.class)
  public static <T> ForkJoinTask<T> fork(ForkJoinTask<T> task) {
    if (!IS_WORKER.get()) {
      return Waits.running().map(Waits::commonPool).orElse(commonPool()).submit(task);
    } else if (task instanceof CountedCompleter<T> completer) {
      // Invoking it would wait for an end that it need never report.
      ForkJoinTask<?> step = ForkJoinTask.adapt(completer::compute);
      if (fork(step).isCompletedAbnormally()) {
        task.completeExceptionally(step.getException());
      }
    } else {
      task.quietlyInvoke();
    }
    return task;
  }

  @Replaces(ForkJoinTask.class)
  public static void invokeAll(ForkJoinTask<?> first, ForkJoinTask<?> second) {
    invokeAll(new ForkJoinTask<?>[] {first, second});
  }

  @Replaces(ForkJoinTask.class)
  public static void invokeAll(ForkJoinTask<?>[] tasks) {
    List.of(tasks).forEach(ClockedForkJoinPool::fork);
    for (ForkJoinTask<?> task : tasks) {
      task.join();
    }
  }

  @Replaces(value = ForkJoinTask.class, name = "invokeAll")
  public static <T extends ForkJoinTask<?>> Collection<T> invokeEach(Collection<T> tasks) {
    invokeAll(tasks.toArray(new ForkJoinTask<?>[0]));
    return tasks;
  }

  @Override
  public <T> ForkJoinTask<T> submit(ForkJoinTask<T> task) {
    executor.execute(
        () -> {
          IS_WORKER.set(true);
          fork(task);
        });
    return task;
  }

  @Override
  public <T> ForkJoinTask<T> submit(Callable<T> task) {
    return submit(ForkJoinTask.adapt(task));
  }

  @Override
  public <T> ForkJoinTask<T> submit(Runnable task, T result) {
    return submit(ForkJoinTask.adapt(task, result));
  }

  @Override
  public ForkJoinTask<?> submit(Runnable task) {
    return submit(task, null);
  }

  @Override
  public void execute(ForkJoinTask<?> task) {
    submit(task);
  }

  @Override
  public void execute(Runnable task) {
    executor.execute(task);
  }

  @Override
  public <T> T invoke(ForkJoinTask<T> task) {
    return (IS_WORKER.get() ? fork(task) : submit(task)).join();
  }

  @Override
  public <T> List<Future<T>> invokeAll(Collection<? extends Callable<T>> tasks) {
    List<ForkJoinTask<T>> all = tasks.stream().map(task -> submit(task)).toList();
    for (ForkJoinTask<T> task : all) {
      task.quietlyJoin();
    }
    return List.copyOf(all);
  }

  @Override
  public <T> T invokeAny(Collection<? extends Callable<T>> tasks)
      throws InterruptedException, ExecutionException {
    return executor.invokeAny(tasks);
  }

  @Override
  public <T> T invokeAny(Collection<? extends Callable<T>> tasks, long timeout, TimeUnit unit)
      throws InterruptedException, ExecutionException, TimeoutException {
    return executor.invokeAny(tasks, timeout, unit);
  }

  @Override
  public void shutdown() {
    if (!isCommon) {
      super.shutdown();
      executor.shutdown();
    }
  }

  @Override
  public List<Runnable> shutdownNow() {
    shutdown();
    return isCommon ? List.of() : executor.shutdownNow();
  }

  /** It overrides from Java 19 on. */
  public void close() {
    shutdown();
    awaitQuiescence(isCommon ? 0 : Long.MAX_VALUE, TimeUnit.MILLISECONDS);
  }

  @Override
  public boolean isTerminated() {
    return isShutdown() && isQuiescent();
  }

  @Override
  public int getActiveThreadCount() {
    return executor.getActiveCount();
  }

  @Override
  public boolean isQuiescent() {
    return getActiveThreadCount() == 0;
  }

  @Override
  public boolean awaitQuiescence(long timeout, TimeUnit unit) {
    for (long left = unit.toMillis(timeout); left > 0 && !isQuiescent(); left--) {
      Waits.running().ifPresent(waits -> waits.sleepQuietly(1));
    }
    return isQuiescent();
  }

  @Override
  public boolean awaitTermination(long timeout, TimeUnit unit) throws InterruptedException {
    return isCommon
        ? awaitQuiescence(timeout, unit) && isTerminated()
        : executor.awaitTermination(timeout, unit);
  }
}
