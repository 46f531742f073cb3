package sketchbook.runtime;

import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.Date;
import java.util.Map;
import java.util.Timer;
import java.util.TimerTask;
import java.util.WeakHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** The java.util.Timer that a sketch gets, which runs on its clock. */
public class ClockedTimer extends Timer {
  /**
   * A TimerTask does not tell whether it has been cancelled. Its future is held by its executor.
   */
  private static final Map<TimerTask, WeakReference<Future<?>>> SCHEDULED =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final ClockedExecutor executor = ClockedExecutor.onDemand(1);

  @SuppressWarnings("this-escape")
  public ClockedTimer() {
    super(true);
    super.cancel();
  }

  public ClockedTimer(boolean isDaemon) {
    this();
  }

  public ClockedTimer(String name) {
    this();
  }

  public ClockedTimer(String name, boolean isDaemon) {
    this();
  }

  @Replaces(TimerTask.class)
  public static boolean cancel(TimerTask task) {
    Future<?> future = SCHEDULED.getOrDefault(task, new WeakReference<>(null)).get();
    return future != null && future.cancel(false);
  }

  private static long until(Date time) {
    return time.getTime() - DateCalls.currentTimeMillis();
  }

  @Override
  public void schedule(TimerTask task, long delay) {
    SCHEDULED.put(
        task,
        new WeakReference<>(
            executor.schedule(ClockedExecutor.reporting(task), delay, TimeUnit.MILLISECONDS)));
  }

  @Override
  public void schedule(TimerTask task, Date time) {
    schedule(task, until(time));
  }

  @Override
  public void schedule(TimerTask task, long delay, long period) {
    scheduleAtFixedRate(task, delay, period);
  }

  @Override
  public void schedule(TimerTask task, Date first, long period) {
    scheduleAtFixedRate(task, first, period);
  }

  @Override
  public void scheduleAtFixedRate(TimerTask task, Date first, long period) {
    scheduleAtFixedRate(task, until(first), period);
  }

  @Override
  public void scheduleAtFixedRate(TimerTask task, long delay, long period) {
    SCHEDULED.put(
        task,
        new WeakReference<>(
            executor.scheduleAtFixedRate(
                ClockedExecutor.reporting(task), delay, period, TimeUnit.MILLISECONDS)));
  }

  @Override
  public void cancel() {
    executor.cancelAll();
  }
}
