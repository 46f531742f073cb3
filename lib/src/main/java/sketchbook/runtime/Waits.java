package sketchbook.runtime;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/**
 * Moves a run's clock when its code waits, and brings the sketch's threads, sound and video up to
 * the time. None of that takes real time.
 */
public final class Waits {

  private final Clock clock;
  private final SketchThreads threads;
  private volatile ClockFollower follower;

  /** The thread that is in the sketch's setup(), draw() or handlers, or null. */
  private volatile Thread drawing;

  /** Whether the code that runs now must change nothing, as drawMoving() must not. */
  private boolean aside;

  /** What such code has waited. Only it sees that. */
  private double waitedAside;

  /**
   * Whether sound or video is calling the sketch. Real libraries do that on threads of their own.
   */
  private boolean inCallback;

  Waits(Clock clock, SketchHost host) {
    this.clock = clock;
    threads = new SketchThreads(host, () -> drawing, this::passToNextWake);
  }

  SketchThreads threads() {
    return threads;
  }

  /** Names the thread that draws, and returns the one that did. */
  Thread drawOn(Thread thread) {
    Thread before = drawing;
    drawing = thread;
    return before;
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
    return follower != null || threads.hasAny();
  }

  /**
   * The sketch's time as this thread sees it. A thread that has woken sees the time that it asked
   * for.
   */
  public double now() {
    return isDrawingThread() ? clock.now() + waitedAside : threads.wokeAt().orElseGet(clock::now);
  }

  int millis() {
    return (int) (isDrawingThread() ? clock.nowBetweenFrames() + waitedAside : now());
  }

  void sleep(double millis) throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    } else if (!isDrawingThread()) {
      threads.sleepUntil(now() + Math.max(1, millis));
    } else if (aside || inCallback) {
      waitedAside += millis;
    } else if (millis > 0) {
      clock.pass(millis);
      catchUp();
    }
  }

  /**
   * As {@link #sleep}, for code that cannot throw. An interrupt of the drawing thread stops the
   * render.
   */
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

  /** Waits for a thread to end, for at most some time. */
  void join(Thread other, double millis) throws InterruptedException {
    double until = now() + millis;
    if (isDrawingThread() && !aside) {
      catchUp();
    }
    while (threads.isAlive(other) && now() < until) {
      OptionalDouble wake = threads.wakeOf(other);
      if (wake.isEmpty()) {
        other.join(1);
      }
      sleep(Math.min(until - now(), Math.max(wake.orElse(0) - now(), wake.isPresent() ? 1e-3 : 1)));
    }
  }

  void runAside(Runnable code) {
    aside = true;
    try {
      code.run();
    } finally {
      aside = false;
      waitedAside = 0;
    }
  }

  /** Runs each thread that is due, in order of time, and plays sound and video up to now. */
  public void catchUp() {
    double now = clock.now();
    threads.wakeInterrupted(now);
    for (OptionalDouble wake = threads.nextWake();
        wake.isPresent() && wake.getAsDouble() <= now + 1e-6;
        wake = threads.nextWake()) {
      play(wake.getAsDouble(), false);
      threads.runNext();
    }
    threads.awaitAll();
    play(now, true);
  }

  /** Runs the threads that have just been started. */
  public void startThreads() {
    while (!aside && threads.nextWake().orElse(Double.MAX_VALUE) <= clock.now() + 1e-6) {
      threads.runNext();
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
        waitedAside = 0;
      }
    }
  }

  /** For when draw() is blocked until a sleeping thread lets it go. */
  private void passToNextWake() {
    threads
        .nextWake()
        .ifPresent(
            wake -> {
              if (wake > clock.now()) {
                clock.pass(wake - clock.now());
              }
              threads.runNext();
            });
  }

  /** Ends the threads, and stops the sound and video. */
  public void close() {
    threads.close();
    follower().ifPresent(ClockFollower::close);
  }
}
