package sketchbook.runtime;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Replacements for sleeping and for starting threads, and the calls that are put into loops. */
public final class WaitCalls {
  /** How fast a loop that ends on the time is taken to be. */
  private static final int TURNS_A_MILLISECOND = 300;

  /** A loop with no counter that turns out to be waiting is taken to be this fast. */
  private static final int OPEN_TURNS_A_MILLISECOND = 400 * TURNS_A_MILLISECOND;

  /** Such a loop counts as work, and moves no clock, for this many turns. */
  private static final int ENDLESS_TURNS = 200 * OPEN_TURNS_A_MILLISECOND;

  private WaitCalls() {}

  /** Counts a turn of a loop that ends on the time, and returns the new count. */
  public static int timedTurn(int turns) {
    if (turns + 1 == TURNS_A_MILLISECOND) {
      Waits.running().ifPresent(waits -> waits.sleepQuietly(1));
    }
    return (turns + 1) % TURNS_A_MILLISECOND;
  }

  /** Counts a turn of a loop that does nothing, so that only another thread can end it. */
  public static int idleTurn(int turns) {
    if (turns == TURNS_A_MILLISECOND / 2) {
      Waits.running().filter(Waits::isDrawingThread).ifPresent(Waits::awaitTurns);
    } else if (turns + 1 == TURNS_A_MILLISECOND) {
      Waits.running().ifPresent(Waits::idle);
    }
    return (turns + 1) % TURNS_A_MILLISECOND;
  }

  /** Counts a turn of any other loop that has no counter to end it. */
  public static int openTurn(int turns) {
    if ((turns + 1) % TURNS_A_MILLISECOND == 0 || SketchThreads.IMPATIENT.getOpaque() > 0) {
      SketchState.ofThread().ifPresent(state -> afterManyTurns(state, turns + 1));
    }
    return turns + 1 < ENDLESS_TURNS + OPEN_TURNS_A_MILLISECOND ? turns + 1 : ENDLESS_TURNS;
  }

  private static void afterManyTurns(SketchState state, int turns) {
    Waits waits = state.waits();
    waits.looped();
    if (turns % OPEN_TURNS_A_MILLISECOND == 0 && waits.isDrawingThread()) {
      waits.startThreads();
      if (turns >= ENDLESS_TURNS && (waits.goesOn() || state.clock().wasRead())) {
        state
            .host()
            .note(
                "A loop of the sketch has gone round 24 million times, so it is taken to be"
                    + " waiting, and time passes in it. If it is working, give it a counter.");
        waits.idle();
      }
    }
  }

  /** Called after a task is given out or waited for, so that draw() does not race its thread. */
  public static void resume() {
    SketchState.ofThread().ifPresent(state -> state.waits().resume());
  }

  @Replaces(Thread.class)
  public static void sleep(long millis) throws InterruptedException {
    sleep(millis, 0);
  }

  @Replaces(Thread.class)
  public static void sleep(long millis, int nanos) throws InterruptedException {
    if (Waits.running().isPresent() && millis >= 0) {
      Waits.running().get().sleep(millis + nanos / 1e6);
    } else {
      Thread.sleep(millis, nanos);
    }
  }

  /** Java has it from version 19. */
  @Replaces(Thread.class)
  public static void sleep(Duration time) throws InterruptedException {
    sleep(TimeUnit.NANOSECONDS, time.toNanos());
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
    Waits.running()
        .ifPresentOrElse(waits -> waits.threads().add(thread, start, waits.now()), start);
  }

  @Replaces(Thread.class)
  public static boolean isAlive(Thread thread) {
    return Waits.running().map(waits -> waits.threads().isAlive(thread)).orElseGet(thread::isAlive);
  }

  @Replaces(Thread.class)
  public static void join(Thread thread) throws InterruptedException {
    join(thread, 0);
  }

  @Replaces(Thread.class)
  public static void join(Thread thread, long millis) throws InterruptedException {
    if (Waits.running().isPresent()) {
      Waits.running().get().join(thread, millis == 0 ? Double.POSITIVE_INFINITY : millis);
    } else {
      thread.join(millis);
    }
  }
}
