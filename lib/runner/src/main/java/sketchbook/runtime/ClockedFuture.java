package sketchbook.runtime;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/** The CompletableFuture that a sketch gets. Its steps take turns, and its delays are clocked. */
public class ClockedFuture<T> extends CompletableFuture<T> {
  /** A future that ends as one of Java's does, and cancels that if it ends first. */
  static <T> CompletableFuture<T> following(CompletableFuture<T> plain) {
    CompletableFuture<T> ours = new ClockedFuture<>();
    plain.handle((value, e) -> e == null ? ours.complete(value) : ours.completeExceptionally(e));
    ours.handle((value, e) -> plain.cancel(false));
    return ours;
  }

  @Replaces(CompletableFuture.class)
  public static <T> CompletableFuture<T> supplyAsync(Supplier<T> work) {
    return new ClockedFuture<T>().completeAsync(work);
  }

  @Replaces(CompletableFuture.class)
  public static CompletableFuture<Void> runAsync(Runnable work) {
    return new ClockedFuture<Void>().completeAsync(() -> null, Runnable::run).thenRunAsync(work);
  }

  @Replaces(CompletableFuture.class)
  public static Executor delayedExecutor(long delay, TimeUnit unit) {
    return delayedExecutor(delay, unit, new ClockedFuture<>().defaultExecutor());
  }

  @Replaces(CompletableFuture.class)
  public static Executor delayedExecutor(long delay, TimeUnit unit, Executor next) {
    return work -> ClockedExecutor.onDemand(1).schedule(() -> next.execute(work), delay, unit);
  }

  @Override
  public Executor defaultExecutor() {
    return work -> {
      Thread thread = new Thread(work);
      WaitCalls.startInTurn(thread, thread::start);
    };
  }

  @Override
  public <U> CompletableFuture<U> newIncompleteFuture() {
    return new ClockedFuture<>();
  }

  @Override
  public CompletableFuture<T> orTimeout(long timeout, TimeUnit unit) {
    return unlessDone(() -> completeExceptionally(new TimeoutException()), timeout, unit);
  }

  @Override
  public CompletableFuture<T> completeOnTimeout(T value, long timeout, TimeUnit unit) {
    return unlessDone(() -> complete(value), timeout, unit);
  }

  private CompletableFuture<T> unlessDone(Runnable end, long timeout, TimeUnit unit) {
    Future<?> alarm = ClockedExecutor.onDemand(1).schedule(end, timeout, unit);
    handle((value, e) -> alarm.cancel(false));
    return this;
  }
}
