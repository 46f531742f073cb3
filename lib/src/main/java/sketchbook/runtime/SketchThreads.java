package sketchbook.runtime;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The threads that a sketch starts. They take turns: one runs until it sleeps, blocks or ends,
 * while all the others wait, the drawing thread too. So they do the same on every run.
 */
final class SketchThreads {
  /** A thread that has not slept after this much real time runs freely. */
  private static final long PATIENCE_NANOS = 3_000_000_000L;

  /** The same in the studio, where somebody is waiting for the picture. */
  private static final long PREVIEW_PATIENCE_NANOS = 500_000_000L;

  private static final int POLL_MILLIS = 2;
  private static final Pattern JAVA = Pattern.compile("(java|jdk|sun)\\..*");
  private static final Pattern LIBRARY = Pattern.compile("(processing|sketchbook)\\..*");

  private static final class Entry {
    final Thread thread;

    /** Really starts it. Null once that is done. */
    Runnable start;

    /** The sketch's time at which it wakes, or at which it woke. */
    double wake;

    boolean asleep;
    boolean interrupted;

    /** Whether it runs at the same time as others, and so sees the clock's time. */
    boolean free;

    boolean neverSleeps;

    Entry(Thread thread) {
      this.thread = thread;
    }
  }

  private final SketchHost host;
  private final Supplier<Thread> drawing;
  private final Runnable passToNextWake;

  /** In the order in which they were started, which settles ties. */
  private final Map<Thread, Entry> entries = new LinkedHashMap<>();

  private Thread rescuer;
  private boolean closed;

  SketchThreads(SketchHost host, Supplier<Thread> drawing, Runnable passToNextWake) {
    this.host = host;
    this.drawing = drawing;
    this.passToNextWake = passToNextWake;
  }

  /** Takes a thread that is to start at a time. Until its turn comes, it is not really started. */
  synchronized void add(Thread thread, Runnable start, double millis) {
    if (entries.containsKey(thread) || thread.getState() != Thread.State.NEW) {
      throw new IllegalThreadStateException();
    }
    thread.setDaemon(true);
    Entry entry = entryOf(thread);
    entry.start = start;
    entry.wake = millis;
    entry.asleep = true;
  }

  private Entry entryOf(Thread thread) {
    endIfClosed();
    if (rescuer == null) {
      rescuer = new Thread(this::rescueBlockedDrawing, "sketch's threads");
      rescuer.setDaemon(true);
      rescuer.start();
    }
    return entries.computeIfAbsent(
        thread,
        added -> {
          Thread.UncaughtExceptionHandler usual = thread.getUncaughtExceptionHandler();
          thread.setUncaughtExceptionHandler(
              (failed, cause) -> {
                if (!(cause instanceof InjectedCalls.Exit) && !isClosed()) {
                  usual.uncaughtException(failed, cause);
                }
              });
          return new Entry(thread);
        });
  }

  /** Stops the calling thread until its turn comes again. */
  synchronized void sleepUntil(double millis) throws InterruptedException {
    endIfClosed();
    if (closed) {
      return;
    }
    Entry entry = entryOf(Thread.currentThread());
    entry.wake = millis;
    entry.asleep = true;
    notifyAll();
    while (entry.asleep && !closed) {
      try {
        wait();
      } catch (InterruptedException e) {
        entry.interrupted = true;
      }
      endIfClosed();
    }
    if (entry.interrupted | Thread.interrupted()) {
      entry.interrupted = false;
      throw new InterruptedException();
    }
  }

  private synchronized boolean isClosed() {
    return closed;
  }

  /**
   * Ends the calling thread if its run is over. Java's shared threads keep the first run that used
   * them, and go on.
   */
  void endIfClosed() {
    if (isClosed() && !(Thread.currentThread() instanceof ForkJoinWorkerThread)) {
      throw new InjectedCalls.Exit();
    }
  }

  /** Whether any thread has yet to end. */
  synchronized boolean hasAny() {
    return !entries.isEmpty();
  }

  synchronized boolean isAlive(Thread thread) {
    return thread.isAlive() || entries.containsKey(thread) && entries.get(thread).start != null;
  }

  /** The time at which the calling thread woke, unless it runs freely. */
  synchronized OptionalDouble wokeAt() {
    Entry entry = entries.get(Thread.currentThread());
    return entry == null || entry.free ? OptionalDouble.empty() : OptionalDouble.of(entry.wake);
  }

  /** When a thread wakes, if it is asleep. */
  synchronized OptionalDouble wakeOf(Thread thread) {
    Entry entry = entries.get(thread);
    return entry != null && entry.asleep ? OptionalDouble.of(entry.wake) : OptionalDouble.empty();
  }

  /** Wakes the threads that have been interrupted in their sleep, at a time. */
  synchronized void wakeInterrupted(double millis) {
    for (Entry entry : entries.values()) {
      if (entry.asleep && (entry.interrupted || entry.thread.isInterrupted())) {
        entry.wake = Math.min(entry.wake, millis);
      }
    }
  }

  private Optional<Entry> next() {
    return entries.values().stream()
        .filter(entry -> entry.asleep)
        .min(Comparator.comparingDouble(entry -> entry.wake));
  }

  synchronized OptionalDouble nextWake() {
    return entries.isEmpty()
        ? OptionalDouble.empty()
        : next().stream().mapToDouble(entry -> entry.wake).findAny();
  }

  /** Gives its turn to the thread that wakes first, and waits for that turn to end. */
  synchronized void runNext() {
    next()
        .ifPresent(
            entry -> {
              double woke = entry.wake;
              entry.asleep = false;
              entry.free = false;
              entry.neverSleeps = false;
              if (entry.start != null) {
                entry.start.run();
                entry.start = null;
              }
              notifyAll();
              await(entry);
              wakeInterrupted(woke);
            });
  }

  /**
   * Waits for the threads that were blocked and have been let go, as by something put in a queue.
   */
  synchronized void awaitAll() {
    if (!entries.isEmpty()) {
      List.copyOf(entries.values()).forEach(this::await);
    }
  }

  private void await(Entry entry) {
    long end = System.nanoTime() + (host.isPreview() ? PREVIEW_PATIENCE_NANOS : PATIENCE_NANOS);
    for (int blocked = 0; !entry.asleep && !entry.neverSleeps && entry.thread.isAlive(); ) {
      try {
        wait(1);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      }
      // A thread that has just been let go looks blocked until the system runs it.
      blocked = !entry.asleep && isBlockedInSketch(entry.thread) ? blocked + 1 : 0;
      if (blocked > 1) {
        entry.free = true;
        return;
      } else if (!entry.asleep && System.nanoTime() > end) {
        entry.free = true;
        entry.neverSleeps = true;
        host.note(
            "One of the sketch's threads runs on without sleeping, so it runs freely and recordings"
                + " may differ. Give its loop a delay().");
      }
    }
    if (!entry.asleep && !entry.thread.isAlive()) {
      entries.remove(entry.thread);
    }
  }

  /**
   * Whether a thread waits for a lock, a queue or the like, and not for work of Processing's or
   * ours.
   */
  private static boolean isBlockedInSketch(Thread thread) {
    return thread.getState() != Thread.State.RUNNABLE
        && thread.isAlive()
        && Stream.of(thread.getStackTrace())
            .map(StackTraceElement::getClassName)
            .filter(name -> !JAVA.matcher(name).matches())
            .findFirst()
            .map(name -> !LIBRARY.matcher(name).matches())
            .orElse(true)
        && thread.getState() != Thread.State.RUNNABLE;
  }

  /**
   * Lets time pass while draw() is blocked, since what it waits for may be a thread that sleeps.
   */
  private void rescueBlockedDrawing() {
    try {
      for (int blocked = 0; !isClosed(); ) {
        Thread.sleep(POLL_MILLIS);
        Thread thread = drawing.get();
        blocked = thread != null && isBlockedInSketch(thread) ? blocked + 1 : 0;
        if (blocked > 2) {
          blocked = 0;
          passToNextWake.run();
        }
      }
    } catch (InterruptedException | CancellationException closing) {
      // The run is over.
    }
  }

  synchronized void close() {
    closed = true;
    entries.keySet().forEach(Thread::interrupt);
    entries.clear();
    notifyAll();
  }
}
