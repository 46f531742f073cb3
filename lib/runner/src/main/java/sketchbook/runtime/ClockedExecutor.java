package sketchbook.runtime;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Delayed;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionHandler;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleUnaryOperator;

/**
 * The executor that a sketch gets, scheduled or not. Its tasks start when the sketch's clock gets
 * to them, and take turns as its threads do.
 */
public class ClockedExecutor extends ScheduledThreadPoolExecutor {
  /** Null on a thread that belongs to no sketch, where tasks keep real time. */
  private final Waits waits = Waits.running().orElse(null);

  private final Set<Task<?>> unfinished = Collections.synchronizedSet(new LinkedHashSet<>());
  private final Queue<Task<?>> due = new ConcurrentLinkedQueue<>();
  private final AtomicBoolean workerIsCalled = new AtomicBoolean();
  private final AtomicLong runs = new AtomicLong();
  private volatile boolean closing;

  /** The thread that is starting a worker, which the superclass must allow after shutdown(). */
  private volatile Thread starting;

  public ClockedExecutor(int threads) {
    this(threads, Executors.defaultThreadFactory());
  }

  public ClockedExecutor(int threads, ThreadFactory factory) {
    this(threads, factory, new AbortPolicy());
  }

  public ClockedExecutor(int threads, RejectedExecutionHandler rejected) {
    this(threads, Executors.defaultThreadFactory(), rejected);
  }

  @SuppressWarnings("this-escape")
  public ClockedExecutor(int threads, ThreadFactory factory, RejectedExecutionHandler rejected) {
    super(threads, factory, rejected);
    PoolCalls.adopt(this);
  }

  /** An executor that holds no thread while none of its tasks is running. */
  static ClockedExecutor onDemand(int threads) {
    ClockedExecutor pool = new ClockedExecutor(threads);
    pool.setKeepAliveTime(1, TimeUnit.NANOSECONDS);
    pool.allowCoreThreadTimeOut(true);
    return pool;
  }

  private final class Task<V> extends FutureTask<V> implements ScheduledFuture<V> {
    /** The sketch's time of its next run, given that of the last. Null if it runs once. */
    private final DoubleUnaryOperator next;

    private volatile double millis;
    private volatile Runnable cancelAlarm = () -> {};

    Task(Callable<V> work, double delay, DoubleUnaryOperator next) {
      super(work);
      this.next = next;
      if (closing) {
        getRejectedExecutionHandler().rejectedExecution(this, ClockedExecutor.this);
      } else {
        unfinished.add(this);
        runAt(now() + Math.max(0, delay));
      }
    }

    private void runAt(double time) {
      millis = time;
      runs.incrementAndGet();
      if (time <= now()) {
        due.add(this);
        callWorker();
      } else {
        cancelAlarm =
            at(
                time,
                () -> {
                  due.add(this);
                  startWorker();
                });
      }
    }

    @Override
    public void run() {
      if (next == null) {
        super.run();
      } else if (runAndReset()) {
        runAt(next.applyAsDouble(millis));
      }
    }

    @Override
    protected void done() {
      cancelAlarm.run();
      unfinished.remove(this);
      endIfDone();
    }

    @Override
    public long getDelay(TimeUnit unit) {
      return unit.convert((long) ((millis - now()) * 1e6), TimeUnit.NANOSECONDS);
    }

    @Override
    public int compareTo(Delayed other) {
      return Long.compare(getDelay(TimeUnit.NANOSECONDS), other.getDelay(TimeUnit.NANOSECONDS));
    }
  }

  private double now() {
    return waits != null ? waits.now() : System.nanoTime() / 1e6;
  }

  /** Sets an alarm, and returns what cancels it. */
  private Runnable at(double millis, Runnable ring) {
    if (waits == null) {
      Future<?> real = scheduleReally(ring, (long) (millis - now()));
      return () -> real.cancel(false);
    }
    SketchThreads.Alarm alarm = waits.threads().at(millis, ring);
    return () -> waits.threads().cancel(alarm);
  }

  /** Has a thread take up the tasks that are due, when the calling one has had its turn. */
  private void callWorker() {
    if (!workerIsCalled.getAndSet(true)) {
      at(
          now(),
          () -> {
            workerIsCalled.set(false);
            startWorker();
          });
    }
  }

  private void startWorker() {
    if (!due.isEmpty() && !super.isShutdown()) {
      scheduleReally(this::work, 0);
    }
  }

  private Future<?> scheduleReally(Runnable work, long millis) {
    starting = Thread.currentThread();
    try {
      return super.schedule(work, millis, TimeUnit.MILLISECONDS);
    } finally {
      starting = null;
    }
  }

  private void work() {
    for (Task<?> task = due.poll(); task != null; task = due.poll()) {
      if (!due.isEmpty()) {
        // This task may sleep or block, and the others must not wait for that.
        callWorker();
      }
      task.run();
      Thread.interrupted();
    }
  }

  /** No Future holds what such a task throws, so it is the sketch's failure. */
  @Override
  public void execute(Runnable task) {
    submit(reporting(task));
  }

  static Runnable reporting(Runnable task) {
    return () -> {
      try {
        task.run();
      } catch (RuntimeException | Error e) {
        Thread.currentThread()
            .getUncaughtExceptionHandler()
            .uncaughtException(Thread.currentThread(), e);
        throw e;
      }
    };
  }

  @Override
  public ScheduledFuture<?> schedule(Runnable task, long delay, TimeUnit unit) {
    return schedule(Executors.callable(task), delay, unit);
  }

  @Override
  public <V> ScheduledFuture<V> schedule(Callable<V> task, long delay, TimeUnit unit) {
    return new Task<>(task, unit.toNanos(delay) / 1e6, null);
  }

  @Override
  public ScheduledFuture<?> scheduleAtFixedRate(
      Runnable task, long first, long period, TimeUnit unit) {
    double step = step(period, unit);
    return new Task<>(Executors.callable(task), unit.toNanos(first) / 1e6, last -> last + step);
  }

  @Override
  public ScheduledFuture<?> scheduleWithFixedDelay(
      Runnable task, long first, long delay, TimeUnit unit) {
    double step = step(delay, unit);
    return new Task<>(Executors.callable(task), unit.toNanos(first) / 1e6, last -> now() + step);
  }

  private static double step(long count, TimeUnit unit) {
    if (count <= 0) {
      throw new IllegalArgumentException("A period must be more than 0, not " + count);
    }
    return unit.toNanos(count) / 1e6;
  }

  private List<Task<?>> pending() {
    WaitCalls.resume();
    return List.copyOf(unfinished).stream().filter(task -> !task.isDone()).toList();
  }

  /** A task that has a thread to go to counts as running, though its turn may be yet to come. */
  private List<Task<?>> active() {
    return pending().stream()
        .filter(task -> task.millis <= now())
        .limit(Math.max(1, getCorePoolSize()))
        .toList();
  }

  @Override
  public int getActiveCount() {
    return active().size();
  }

  @Override
  public BlockingQueue<Runnable> getQueue() {
    BlockingQueue<Runnable> waiting = new LinkedBlockingQueue<>(pending());
    waiting.removeAll(Set.copyOf(active()));
    return waiting;
  }

  @Override
  public long getTaskCount() {
    return runs.get();
  }

  @Override
  public long getCompletedTaskCount() {
    return -pending().size() + runs.get();
  }

  @Override
  public int getPoolSize() {
    return allowsCoreThreadTimeOut() || closing
        ? getActiveCount()
        : (int) Math.min(getCorePoolSize(), runs.get());
  }

  @Override
  public boolean isShutdown() {
    return closing && starting != Thread.currentThread();
  }

  @Override
  public void shutdown() {
    closing = true;
    List.copyOf(unfinished).stream()
        .filter(task -> task.next != null)
        .forEach(task -> task.cancel(false));
    endIfDone();
  }

  private void endIfDone() {
    if (closing && unfinished.isEmpty()) {
      super.shutdown();
    }
  }

  @Override
  public List<Runnable> shutdownNow() {
    List<Runnable> neverRun = List.copyOf(getQueue());
    cancelAll();
    super.shutdownNow();
    return neverRun;
  }

  /** Drops all tasks, and lets one that is running finish. */
  void cancelAll() {
    List.copyOf(unfinished).forEach(task -> task.cancel(false));
    shutdown();
  }
}
