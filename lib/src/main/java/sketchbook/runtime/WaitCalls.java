package sketchbook.runtime;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Replacements for sleeping and for starting threads, and the calls that are put into loops. */
public final class WaitCalls {
  /** How fast a loop that ends on the time is taken to be. */
  private static final int TURNS_A_MILLISECOND = 300;

  /** The same for any other loop with no counter, which may be waiting for a thread. */
  private static final int OTHER_TURNS_A_MILLISECOND = 400 * TURNS_A_MILLISECOND;

  /**
   * With no thread or sound to wait for, such a loop moves the clock only once it seems endless.
   */
  private static final int ENDLESS_TURNS = 200 * OTHER_TURNS_A_MILLISECOND;

  private WaitCalls() {}

  private static Optional<Waits> waits() {
    return SketchState.running().map(SketchState::waits);
  }

  /** Counts a turn of a loop that ends on the time, and returns the new count. */
  public static int timedTurn(int turns) {
    if (turns + 1 < TURNS_A_MILLISECOND) {
      return turns + 1;
    }
    waits().ifPresent(waits -> waits.sleepQuietly(1));
    return 0;
  }

  /** The same for a loop that has no counter to end it. */
  public static int openTurn(int turns) {
    return (turns + 1) % TURNS_A_MILLISECOND != 0 ? turns + 1 : afterManyTurns(turns + 1);
  }

  private static int afterManyTurns(int turns) {
    SketchState.running()
        .ifPresent(
            state -> {
              Waits waits = state.waits();
              waits.threads().endIfClosed();
              boolean mayWait =
                  waits.isDrawingThread() && waits.goesOn()
                      || turns >= ENDLESS_TURNS && state.clock().wasRead();
              if (turns % OTHER_TURNS_A_MILLISECOND == 0 && mayWait) {
                waits.sleepQuietly(1);
              }
            });
    return turns < ENDLESS_TURNS + OTHER_TURNS_A_MILLISECOND ? turns : ENDLESS_TURNS;
  }

  @Replaces(Thread.class)
  public static void sleep(long millis) throws InterruptedException {
    sleep(millis, 0);
  }

  @Replaces(Thread.class)
  public static void sleep(long millis, int nanos) throws InterruptedException {
    if (waits().isPresent() && millis >= 0) {
      waits().get().sleep(millis + nanos / 1e6);
    } else {
      Thread.sleep(millis, nanos);
    }
  }

  @Replaces(TimeUnit.class)
  public static void sleep(TimeUnit unit, long count) throws InterruptedException {
    long nanos = Math.max(0, unit.toNanos(count));
    sleep(nanos / 1_000_000, (int) (nanos % 1_000_000));
  }

  @Replaces(Thread.class)
  public static void start(Thread thread) throws ReflectiveOperationException {
    if (thread.getClass().getMethod("start").getDeclaringClass() == Thread.class) {
      startInTurn(thread, thread::start);
    } else {
      thread.start();
    }
  }

  /** Replaces super.start() in a subclass of Thread. */
  public static void superStart(Thread thread) throws ReflectiveOperationException {
    Class<?> child = thread.getClass();
    while (child.getSuperclass() != Thread.class) {
      child = child.getSuperclass();
    }
    MethodHandle start =
        MethodHandles.privateLookupIn(child, MethodHandles.lookup())
            .findSpecial(Thread.class, "start", MethodType.methodType(void.class), child);
    startInTurn(
        thread, MethodHandleProxies.asInterfaceInstance(Runnable.class, start.bindTo(thread)));
  }

  static void startInTurn(Thread thread, Runnable start) {
    waits().ifPresentOrElse(waits -> waits.threads().add(thread, start, waits.now()), start);
  }

  @Replaces(Thread.class)
  public static boolean isAlive(Thread thread) {
    return waits().map(waits -> waits.threads().isAlive(thread)).orElseGet(thread::isAlive);
  }

  @Replaces(Thread.class)
  public static void join(Thread thread) throws InterruptedException {
    join(thread, 0);
  }

  @Replaces(Thread.class)
  public static void join(Thread thread, long millis) throws InterruptedException {
    if (waits().isPresent()) {
      waits().get().join(thread, millis == 0 ? Double.POSITIVE_INFINITY : millis);
    } else {
      thread.join(millis);
    }
  }
}
