package sketchbook.runtime;

import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * Puts the timeouts of wait(), and of locks, latches, queues and futures, on the sketch's clock.
 */
public final class TimeoutCalls {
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

  /** Links a call whose last two arguments are a count and a TimeUnit. */
  public static CallSite link(
      MethodHandles.Lookup caller, String name, MethodType type, MethodHandle call)
      throws ReflectiveOperationException {
    return new ConstantCallSite(
        MethodHandles.lookup()
            .findStatic(
                TimeoutCalls.class,
                "call",
                MethodType.methodType(Object.class, MethodHandle.class, Object[].class))
            .bindTo(call)
            .asCollector(Object[].class, type.parameterCount())
            .asType(type));
  }

  static Object call(MethodHandle call, Object[] arguments) throws Throwable {
    int count = arguments.length - 2;
    TimeUnit unit = (TimeUnit) arguments[count + 1];
    double millis = unit.toNanos((Long) arguments[count]) / 1e6;
    // A plain CompletableFuture is a library's, such as the answer to a request on the network.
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
}
