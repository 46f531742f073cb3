package sketchbook.runtime;

import java.lang.reflect.UndeclaredThrowableException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import sketchbook.support.Threads;

/**
 * Moves a run's clock when its code waits, and brings the sketch's threads, sound and video up to
 * the time. None of that takes real time, and how long it really takes changes nothing.
 */
public final class Waits {
  private static final double ROUNDING = 1e-6;

  private final Clock clock;
  private final SketchHost host;
  private final SketchThreads threads;
  private final Set<ExecutorService> pools =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));
  private ForkJoinPool commonPool;
  private volatile boolean hasPlainPool;
  private volatile ClockFollower follower;

  /** The thread that is in the sketch's setup(), draw() or handlers, or null. */
  private volatile Thread drawing;

  /** How often that thread has left the sketch's code. It may go on to wait in another run's. */
  private final AtomicLong exits = new AtomicLong();

  /** Held by the thread that gives the others their turns. */
  private final Object turns = new Object();

  /** The time of the alarm whose threads have their turn, or NaN. */
  private volatile double turnMillis = Double.NaN;

  /** Null until the sketch has set an alarm. */
  private Thread watcher;

  /** What one of the sketch's threads has thrown, or null. */
  private Throwable failure;

  /** Whether the code that runs now must change nothing, as drawMoving() must not. */
  private boolean isOffTheClock;

  /** What such code has waited. Only it sees that. */
  private double waitedOffTheClock;

  /**
   * Whether sound or video is calling the sketch. Real libraries do that on threads of their own.
   */
  private boolean inCallback;

  Waits(Clock clock, SketchHost host) {
    this.clock = clock;
    this.host = host;
    threads = new SketchThreads(host, this::fail);
  }

  /** The waits of the sketch whose code this thread is running. */
  static Optional<Waits> running() {
    return SketchState.running().map(SketchState::waits);
  }

  /** The threads, for whatever may set an alarm. */
  synchronized SketchThreads threads() {
    if (watcher == null) {
      watcher = Threads.start("sketch's clock", this::watchBlockedDrawing);
    }
    return threads;
  }

  /** Has a pool's threads take turns, and end with the run. */
  void adopt(ThreadPoolExecutor pool) {
    ThreadFactory usual = pool.getThreadFactory();
    pool.setThreadFactory(
        work -> {
          Thread thread = usual.newThread(work);
          thread.setDaemon(true);
          threads.adopt(thread);
          return thread;
        });
    pools.add(pool);
    hasPlainPool |= !(pool instanceof ClockedExecutor);
  }

  /** What this run has in place of Java's common pool. */
  synchronized ForkJoinPool commonPool() {
    commonPool =
        commonPool != null ? commonPool : new ClockedForkJoinPool(ForkJoinPool.commonPool());
    return commonPool;
  }

  /** Runs the sketch's code with this as its drawing thread. It fails if any of its threads has. */
  void draw(Runnable code) {
    Thread before = drawing;
    drawing = Thread.currentThread();
    try {
      code.run();
      awaitTurns();
    } finally {
      stopDrawing(before);
    }
  }

  private synchronized void stopDrawing(Thread next) {
    drawing = next;
    exits.incrementAndGet();
    if (failure != null) {
      Thread.interrupted();
      throw new UndeclaredThrowableException(failure);
    }
  }

  /**
   * Ends all threads, and interrupts the drawing one, which may be waiting for that which failed.
   */
  void fail(Throwable thrown) {
    synchronized (this) {
      if (failure != null || threads.isClosed()) {
        return;
      }
      failure = thrown;
      Optional.ofNullable(drawing).ifPresent(Thread::interrupt);
    }
    threads.close();
  }

  boolean isDrawingThread() {
    return Thread.currentThread() == drawing;
  }

  /** The run's sound and video, which {@code maker} makes the first time. */
  public synchronized ClockFollower follower(Supplier<ClockFollower> maker) {
    follower = follower != null ? follower : maker.get();
    return follower;
  }

  public Optional<ClockFollower> follower() {
    return Optional.ofNullable(follower);
  }

  /** Whether threads, sound or video go on when draw() does not. */
  public boolean goesOn() {
    return follower != null || Double.isFinite(threads.nextWake()) || threads.anyRunsFreely();
  }

  /**
   * The sketch's time as this thread sees it. A thread that has woken sees the time of its alarm.
   */
  public double now() {
    double turn = turnMillis;
    return isDrawingThread()
        ? clock.now() + waitedOffTheClock
        : Double.isNaN(turn) ? clock.now() : turn;
  }

  /** The sketch's time, with the share of a frame that motion blur adds for the drawing thread. */
  double nowBetweenFrames() {
    return isDrawingThread() ? clock.nowBetweenFrames() + waitedOffTheClock : now();
  }

  void sleep(double millis) throws InterruptedException {
    threads.endIfClosed();
    if (Thread.interrupted()) {
      throw new InterruptedException();
    } else if (isDrawingThread() && (isOffTheClock || inCallback)) {
      waitedOffTheClock += millis;
    } else if (isDrawingThread()) {
      if (millis > 0) {
        awaitTurns();
        clock.pass(millis);
        catchUp();
      }
    } else if (SketchThreads.isShared()) {
      Thread.sleep((long) millis);
    } else {
      threads().sleepUntil(now() + Math.max(1, millis));
    }
  }

  /** Sleeps, for code that cannot throw. An interrupt of the drawing thread stops the render. */
  void sleepQuietly(double millis) {
    try {
      sleep(millis);
    } catch (InterruptedException e) {
      if (isDrawingThread()) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      }
    }
  }

  /**
   * Lets a millisecond pass for code that waits for a thread, unless that may be one in real time.
   */
  void idle() {
    if (!threads.anyRunsFreely()) {
      sleepQuietly(1);
    }
  }

  /** Hears of a turn of a loop that has no counter. */
  void looped() {
    threads.endIfClosed();
    if (SketchThreads.IMPATIENT.get() > 0) {
      threads.looped();
    }
  }

  /** Waits for a thread to end, for at most some time. */
  void join(Thread other, double millis) throws InterruptedException {
    double until = now() + millis;
    if (isDrawingThread() && !isOffTheClock) {
      catchUp();
    }
    while (threads.isAlive(other) && now() < until) {
      OptionalDouble wake = threads.wakeOf(other);
      if (threads.takesTurns(other) || Double.isFinite(until)) {
        sleep(
            Math.min(until - now(), Math.max(wake.orElse(0) - now(), wake.isPresent() ? 1e-3 : 1)));
      } else {
        other.join(1);
      }
    }
  }

  void runOffTheClock(Runnable code) {
    isOffTheClock = true;
    try {
      code.run();
    } finally {
      isOffTheClock = false;
      waitedOffTheClock = 0;
    }
  }

  /** Runs each thread that is due, in order of time, and plays sound and video up to now. */
  public void catchUp() {
    double now = clock.now();
    threads.wakeInterrupted(now);
    while (threads.nextWake() <= now + ROUNDING) {
      play(threads.nextWake(), false);
      runNext();
    }
    play(now, true);
  }

  /** Runs the threads that have just been started. The clock does not move. */
  public void startThreads() {
    awaitTurns();
    while (threads.nextWake() <= clock.now() + ROUNDING) {
      runNext();
    }
  }

  /** Waits for the threads that the drawing thread has released, as by filling a queue. */
  void awaitTurns() {
    synchronized (turns) {
      threads.awaitTurns(drawing);
    }
  }

  /**
   * Waits for the end of a turn that began while the drawing thread was blocked, or that it has
   * begun by giving a task to a pool that starts its tasks at once.
   */
  void resume() {
    if (isDrawingThread()) {
      synchronized (turns) {
        if (hasPlainPool) {
          awaitTurns();
        }
      }
    }
  }

  private void runNext() {
    synchronized (turns) {
      turnMillis = threads.nextWake();
      try {
        threads.ringNext();
        threads.awaitTurns(drawing);
        threads.wakeInterrupted(turnMillis);
      } finally {
        turnMillis = Double.NaN;
      }
    }
  }

  private void play(double millis, boolean withEvents) {
    if (follower != null && !inCallback) {
      inCallback = true;
      try {
        follower.advanceTo(millis);
        if (withEvents) {
          follower.fireEvents();
        }
      } finally {
        inCallback = false;
        waitedOffTheClock = 0;
      }
    }
  }

  /**
   * Moves the clock to the next alarm whenever draw() is blocked and nothing else can release it.
   * The machine's speed decides only how soon that is noticed.
   */
  private void watchBlockedDrawing() {
    long pause = 1_000_000;
    for (long since = System.nanoTime(); !threads.isClosed(); ) {
      long exitsBefore = exits.get();
      Thread blocked = drawing;
      BooleanSupplier isStuck = () -> threads.areBlockedWith(blocked) && exits.get() == exitsBefore;
      boolean rang = false;
      boolean isBlocked = blocked != null && blocked.getState() != Thread.State.RUNNABLE;
      if (isBlocked) {
        synchronized (turns) {
          rang =
              Double.isFinite(threads.nextWake())
                  && isStuck.getAsBoolean()
                  && passToNextWake(isStuck, (System.nanoTime() - since) / 1e6);
        }
      }
      since = rang || !isBlocked ? System.nanoTime() : since;
      // Code that has just waited often waits again at once.
      pause = rang ? 10_000 : Math.min(1_000_000, 2 * pause);
      LockSupport.parkNanos(pause);
    }
  }

  private boolean passToNextWake(BooleanSupplier isStuck, double realMillis) {
    threads.wakeInterrupted(clock.now());
    double ahead = threads.nextWake() - clock.now();
    if (ahead > ROUNDING) {
      // Work in real time may release the drawing thread, even while this is being asked. It gets
      // the wait's real length, and in the studio, where it may only be slow, all that it needs.
      if (threads.anyRunsFreely() && (host.isPreview() || realMillis < ahead)
          || !isStuck.getAsBoolean()) {
        return false;
      }
      clock.pass(ahead);
    }
    runNext();
    return true;
  }

  /** Ends the threads, and stops the sound and video. */
  public void close() {
    threads.close();
    List.copyOf(pools).forEach(ExecutorService::shutdownNow);
    follower().ifPresent(ClockFollower::close);
  }
}
