package sketchbook.runtime;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import javax.swing.Timer;

/**
 * The javax.swing.Timer that a sketch gets. It calls its listeners on a thread that takes turns.
 */
public class ClockedSwingTimer extends Timer {
  private static final long serialVersionUID = 1;

  private final transient ClockedExecutor executor = ClockedExecutor.onDemand(1);

  /** Null while it is stopped. */
  private transient volatile Future<?> next;

  public ClockedSwingTimer(int delay, ActionListener listener) {
    super(delay, listener);
  }

  private Future<?> fireAfter(int millis) {
    return executor.schedule(ClockedExecutor.reporting(this::fire), millis, TimeUnit.MILLISECONDS);
  }

  private void fire() {
    next = isRepeats() ? fireAfter(Math.max(1, getDelay())) : null;
    fireActionPerformed(
        new ActionEvent(this, 0, getActionCommand(), DateCalls.currentTimeMillis(), 0));
  }

  @Override
  public void start() {
    next = isRunning() ? next : fireAfter(getInitialDelay());
  }

  @Override
  public void stop() {
    if (isRunning()) {
      next.cancel(false);
      next = null;
    }
  }

  @Override
  public boolean isRunning() {
    return next != null;
  }
}
