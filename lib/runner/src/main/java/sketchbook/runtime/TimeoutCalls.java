package sketchbook.runtime;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.LockSupport;

/**
 * Puts the timeouts of wait(), and of locks, latches, queues and futures, on the sketch's clock.
 */
public final class TimeoutCalls {
  private static final Map<String, MethodHandle> METHODS = new ConcurrentHashMap<>();

  /**
   * What unpark() gives. Java's own permits cannot serve, since {@link BlockedThreads} uses them.
   */
  private static final Map<Thread, BlockingQueue<Boolean>> PERMITS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private TimeoutCalls() {}

  private interface Blocking<E extends Throwable> {
    Object call() throws E, InterruptedException;
  }

  /**
   * Makes a call with no limit in real time. If the clock gets to the limit, it makes the other.
   */
  private static <E extends Throwable> Object limited(
      Waits waits, double millis, Blocking<E> unlimited, Blocking<E> late)
      throws E, InterruptedException {
    SketchThreads.Alarm alarm =
        waits.threads().at(waits.now() + millis, Thread.currentThread()::interrupt);
    try {
      return unlimited.call();
    } catch (InterruptedException e) {
      if (waits.threads().cancel(alarm)) {
        throw e;
      }
      waits.threads().endIfClosed();
      return late.call();
    } finally {
      waits.threads().cancel(alarm);
      waits.resume();
    }
  }

  /** Empty for a thread that keeps real time. */
  private static Optional<Waits> onClock() {
    return Waits.running()
        .filter(
            waits -> waits.isDrawingThread() || waits.threads().takesTurns(Thread.currentThread()));
  }

  @Replaces(Object.class)
  public static void wait(Object lock, long millis) throws InterruptedException {
    if (millis <= 0 || onClock().isEmpty()) {
      lock.wait(millis);
      return;
    }
    TimeoutCalls.<InterruptedException>limited(
        onClock().orElseThrow(),
        millis,
        () -> {
          lock.wait();
          return lock;
        },
        () -> lock);
  }

  @Replaces(Condition.class)
  public static long awaitNanos(Condition condition, long nanos) throws Throwable {
    long start = DateCalls.nanoTime();
    String await = "java.util.concurrent.locks.Condition await (JLjava/util/concurrent/TimeUnit;)Z";
    boolean inTime = (Boolean) call(condition, nanos, TimeUnit.NANOSECONDS, await);
    return inTime ? nanos - (DateCalls.nanoTime() - start) : 0;
  }

  private static BlockingQueue<Boolean> permit(Thread thread) {
    return PERMITS.computeIfAbsent(thread, first -> new ArrayBlockingQueue<>(1));
  }

  @Replaces(LockSupport.class)
  public static void unpark(Thread thread) {
    permit(thread).offer(true);
    LockSupport.unpark(thread);
  }

  @Replaces(LockSupport.class)
  public static void park() {
    parkNanos(Long.MAX_VALUE);
  }

  @Replaces(LockSupport.class)
  public static void parkUntil(long date) {
    parkNanos(TimeUnit.MILLISECONDS.toNanos(date - DateCalls.currentTimeMillis()));
  }

  @Replaces(LockSupport.class)
  public static void park(Object blocker) {
    park();
  }

  @Replaces(LockSupport.class)
  public static void parkUntil(Object blocker, long date) {
    parkUntil(date);
  }

  @Replaces(LockSupport.class)
  public static void parkNanos(Object blocker, long nanos) {
    parkNanos(nanos);
  }

  /** It takes at least a millisecond, as a thread's sleep does. */
  @Replaces(LockSupport.class)
  public static void parkNanos(long nanos) {
    BlockingQueue<Boolean> permit = permit(Thread.currentThread());
    Waits waits = onClock().filter(any -> nanos > 0 && nanos < Long.MAX_VALUE).orElse(null);
    try {
      if (waits == null) {
        permit.poll(nanos, TimeUnit.NANOSECONDS);
      } else {
        TimeoutCalls.<InterruptedException>limited(
            waits, Math.max(1, nanos / 1e6), permit::take, permit::poll);
      }
    } catch (InterruptedException e) {
      Waits.running().ifPresent(any -> any.threads().endIfClosed());
      Thread.currentThread().interrupt();
    }
  }

  /** Makes a call with a timeout. {@code method} is its class, its name and its descriptor. */
  public static Object call(Object on, long count, TimeUnit unit, String method) throws Throwable {
    return call(method, on, count, unit);
  }

  public static Object call(Object on, int first, long count, TimeUnit unit, String method)
      throws Throwable {
    return call(method, on, first, count, unit);
  }

  public static Object call(Object on, Object first, long count, TimeUnit unit, String method)
      throws Throwable {
    return method.contains(" invokeAll ") && onClock().isPresent()
        ? invokeAll((ExecutorService) on, (Collection<?>) first, unit.toNanos(count) / 1e6)
        : call(method, on, first, count, unit);
  }

  private static Object call(String method, Object... arguments) throws Throwable {
    if (!METHODS.containsKey(method)) {
      String[] parts = method.split(" ");
      MethodType type = MethodType.fromMethodDescriptorString(parts[2], null);
      METHODS.put(
          method,
          MethodHandles.publicLookup().findVirtual(Class.forName(parts[0]), parts[1], type));
    }
    MethodHandle call = METHODS.get(method);
    int count = arguments.length - 2;
    TimeUnit unit = (TimeUnit) arguments[count + 1];
    double millis = unit.toNanos((Long) arguments[count]) / 1e6;
    // A plain CompletableFuture is Java's own, such as the answer to a request on the network.
    if (millis <= 0 || onClock().isEmpty() || arguments[0].getClass() == CompletableFuture.class) {
      return call.invokeWithArguments(arguments);
    }
    Object[] late = arguments.clone();
    late[count] = 0L;
    arguments[count] = unit.convert(365, TimeUnit.DAYS);
    return limited(
        onClock().orElseThrow(),
        millis,
        () -> call.invokeWithArguments(arguments),
        () -> call.invokeWithArguments(late));
  }

  /** Calling it again at the limit, as other calls are, would run the tasks again. */
  private static List<Future<?>> invokeAll(ExecutorService pool, Collection<?> tasks, double millis)
      throws InterruptedException {
    List<Future<?>> all = new ArrayList<>();
    Blocking<InterruptedException> each =
        () -> {
          for (Future<?> task : all) {
            try {
              task.get();
            } catch (ExecutionException | CancellationException keptInTheFuture) {
              continue;
            }
          }
          return all;
        };
    try {
      tasks.forEach(task -> all.add(pool.submit((Callable<?>) task)));
      limited(onClock().orElseThrow(), Math.max(0, millis), each, () -> all);
      return all;
    } finally {
      // From the last, so that a thread that is set free starts no other.
      for (int i = all.size() - 1; i >= 0; i--) {
        all.get(i).cancel(true);
      }
    }
  }
}
