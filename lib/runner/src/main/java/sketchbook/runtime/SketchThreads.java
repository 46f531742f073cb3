package sketchbook.runtime;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The threads that a sketch starts, and the alarms that wake them. They take turns: one runs until
 * it sleeps, blocks or ends, while the others wait. So they do the same on every run.
 */
final class SketchThreads {
  /** Real time after which a turn that shows no sign of ending is no longer waited for. */
  private static final long PATIENCE_NANOS = 3_000_000_000L;

  /** In the studio somebody is waiting for the picture, so there any turn gets only this long. */
  private static final long PREVIEW_PATIENCE_NANOS = 500_000_000L;

  /** After the patience has run out, threads are looked at this often. */
  private static final long LOOK_NANOS = 50_000_000;

  private static final int IDLE_LOOKS = 20;

  /** Most turns end well within the millisecond that wait() takes at least. */
  private static final int QUICK_LOOKS = 8;

  /** How many runs have lost patience just now. Loops then report each turn. */
  static final AtomicInteger IMPATIENT = new AtomicInteger();

  /** Something to do at one of the sketch's times. {@code order} settles ties. */
  record Alarm(double millis, long order, Runnable ring) {}

  private static final class Entry {
    long order;

    /** Null unless it is asleep, or has yet to start. */
    Alarm alarm;

    boolean interrupted;
    boolean free;

    /** Whether it is free because it listens to the network. The clock does not wait for that. */
    boolean listens;

    /** The turns that it has reported, in this turn, of loops that have no counter. */
    int loops;

    /** How many looks in a row have found it waiting for something outside the sketch. */
    int idleLooks;
  }

  private final SketchHost host;
  private final Consumer<Throwable> failures;
  private final Map<Thread, Entry> entries = new LinkedHashMap<>();
  private final NavigableSet<Alarm> alarms =
      new TreeSet<>(Comparator.comparingDouble(Alarm::millis).thenComparingLong(Alarm::order));
  private long made;
  private volatile boolean closed;

  /** {@code failures} hears of what a thread throws and does not catch. */
  SketchThreads(SketchHost host, Consumer<Throwable> failures) {
    this.host = host;
    this.failures = failures;
  }

  /** Takes a thread that is to start at a time. Until its turn comes, it is not really started. */
  synchronized void add(Thread thread, Runnable start, double millis) {
    if (entries.containsKey(thread) || thread.getState() != Thread.State.NEW) {
      throw new IllegalThreadStateException();
    }
    thread.setDaemon(true);
    adopt(thread);
    wakeAt(entries.get(thread), millis, start);
  }

  /** Takes a thread that something else starts, such as a pool. */
  synchronized void adopt(Thread thread) {
    endIfClosed();
    if (entries.putIfAbsent(thread, new Entry()) == null) {
      entries.get(thread).order = made++;
      Thread.UncaughtExceptionHandler usual = thread.getUncaughtExceptionHandler();
      thread.setUncaughtExceptionHandler(
          (failed, cause) -> {
            if (cause instanceof InjectedCalls.Exit || closed) {
              return;
            } else if (usual instanceof ThreadGroup) {
              failures.accept(cause);
            } else {
              usual.uncaughtException(failed, cause);
            }
          });
    }
  }

  private void wakeAt(Entry entry, double millis, Runnable start) {
    entry.free = false;
    entry.listens = false;
    entry.loops = 0;
    entry.idleLooks = 0;
    entry.alarm =
        new Alarm(
            millis,
            entry.order,
            () -> {
              entry.alarm = null;
              start.run();
            });
    alarms.add(entry.alarm);
  }

  synchronized Alarm at(double millis, Runnable ring) {
    Alarm alarm = new Alarm(millis, made++, ring);
    alarms.add(alarm);
    return alarm;
  }

  /** Returns false if the alarm has rung. */
  synchronized boolean cancel(Alarm alarm) {
    return alarms.remove(alarm);
  }

  /** Stops the calling thread until its turn comes again. */
  synchronized void sleepUntil(double millis) throws InterruptedException {
    adopt(Thread.currentThread());
    Entry entry = entries.get(Thread.currentThread());
    wakeAt(entry, millis, this::notifyAll);
    notifyAll();
    while (entry.alarm != null) {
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

  /** Whether the calling thread is one of those that Java shares among all runs. */
  static boolean isShared() {
    return Thread.currentThread() instanceof ForkJoinWorkerThread
        || Thread.currentThread().getClass().getName().equals("java.awt.EventDispatchThread");
  }

  /** Ends the calling thread if its run is over. Java's shared threads go on. */
  void endIfClosed() {
    if (closed && !isShared()) {
      throw new InjectedCalls.Exit();
    }
  }

  /** Hears that the calling thread has gone round a loop that has no counter. */
  synchronized void looped() {
    Entry entry = entries.get(Thread.currentThread());
    if (entry != null) {
      entry.loops = Math.min(2, entry.loops + 1);
    }
  }

  synchronized boolean takesTurns(Thread thread) {
    return entries.containsKey(thread) && !entries.get(thread).free;
  }

  synchronized boolean anyRunsFreely() {
    return entries.entrySet().stream()
        .anyMatch(
            each -> each.getKey().isAlive() && each.getValue().free && !each.getValue().listens);
  }

  synchronized boolean isAlive(Thread thread) {
    return thread.isAlive() || wakeOf(thread).isPresent();
  }

  /** When a thread wakes, if it is asleep. */
  synchronized OptionalDouble wakeOf(Thread thread) {
    Entry entry = entries.get(thread);
    return entry == null || entry.alarm == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(entry.alarm.millis);
  }

  /** Wakes the threads that have been interrupted in their sleep, at a time. */
  synchronized void wakeInterrupted(double millis) {
    entries.forEach(
        (thread, entry) -> {
          if (entry.alarm != null
              && entry.alarm.millis > millis
              && (entry.interrupted || thread.isInterrupted())) {
            alarms.remove(entry.alarm);
            wakeAt(entry, millis, entry.alarm.ring);
          }
        });
  }

  /** The time of the next alarm, or infinity. */
  synchronized double nextWake() {
    return alarms.isEmpty() ? Double.POSITIVE_INFINITY : alarms.first().millis;
  }

  synchronized void ringNext() {
    if (!alarms.isEmpty()) {
      alarms.pollFirst().ring.run();
    }
  }

  private synchronized List<Thread> awake() {
    entries.keySet().removeIf(thread -> thread.getState() == Thread.State.TERMINATED);
    return entries.keySet().stream()
        .filter(thread -> thread.isAlive() && takesTurns(thread) && wakeOf(thread).isEmpty())
        .toList();
  }

  /** Whether the drawing thread is blocked, and no thread can release it before an alarm rings. */
  boolean areBlockedWith(Thread drawing) {
    return areBlocked(Stream.concat(Stream.of(drawing), awake().stream()).toList(), drawing);
  }

  private boolean areBlocked(List<Thread> threads, Thread drawing) {
    if (threads.isEmpty()) {
      return true;
    }
    Set<Thread> known = known();
    Set<Long> owners =
        Stream.concat(known.stream(), Stream.ofNullable(drawing))
            .map(Thread::getId)
            .collect(Collectors.toSet());
    return BlockedThreads.areAll(threads, owners) && known.containsAll(known());
  }

  private synchronized Set<Thread> known() {
    return Set.copyOf(entries.keySet());
  }

  /** Waits until each thread sleeps, is blocked, has ended or runs freely. */
  void awaitTurns(Thread drawing) {
    if (awaitTurns(drawing, host.isPreview() ? PREVIEW_PATIENCE_NANOS : PATIENCE_NANOS)) {
      return;
    }
    synchronized (this) {
      entries.values().forEach(entry -> entry.loops = 0);
    }
    IMPATIENT.incrementAndGet();
    try {
      do {
        freeEndlessTurns(drawing);
      } while (!awaitTurns(drawing, LOOK_NANOS));
    } finally {
      IMPATIENT.decrementAndGet();
    }
  }

  private boolean awaitTurns(Thread drawing, long nanos) {
    long end = System.nanoTime() + nanos;
    for (int looks = 1; !closed && !areBlocked(awake(), drawing); looks++) {
      if (looks < QUICK_LOOKS) {
        LockSupport.parkNanos(looks * 10_000L);
        continue;
      }
      synchronized (this) {
        try {
          if (looks % IDLE_LOOKS == 0) {
            for (Thread thread : awake()) {
              Entry entry = entries.get(thread);
              entry.listens = BlockedThreads.isListening(thread);
              entry.free = entry.listens;
            }
          } else if (!awake().isEmpty()) {
            wait(1);
          }
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
          throw new CancellationException();
        }
      }
      if (System.nanoTime() > end) {
        return false;
      }
    }
    return true;
  }

  /**
   * Stops waiting for threads that go round a loop with no counter, or that wait for something
   * outside the sketch. Any other work ends, however slow the machine, and is waited for.
   */
  private void freeEndlessTurns(Thread drawing) {
    for (Thread thread : awake()) {
      boolean isBlocked = areBlocked(List.of(thread), drawing);
      synchronized (this) {
        Entry entry = entries.getOrDefault(thread, new Entry());
        entry.idleLooks = BlockedThreads.isIdle(thread) && !isBlocked ? entry.idleLooks + 1 : 0;
        if (entry.alarm == null
            && !isBlocked
            && (host.isPreview() || entry.loops > 1 || entry.idleLooks > IDLE_LOOKS)) {
          entry.free = true;
          host.note(
              "One of the sketch's threads runs on without sleeping, so it runs freely and"
                  + " recordings may differ. Give its loop a delay().");
        }
      }
    }
  }

  synchronized void close() {
    closed = true;
    entries.keySet().forEach(Thread::interrupt);
    entries.clear();
    alarms.clear();
    notifyAll();
  }

  boolean isClosed() {
    return closed;
  }
}
