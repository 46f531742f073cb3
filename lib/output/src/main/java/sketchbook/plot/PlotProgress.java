package sketchbook.plot;

import java.util.concurrent.CancellationException;
import sketchbook.support.Progress;

/** Reports a plot's progress, and cancels the work when its thread is interrupted. */
final class PlotProgress {
  private static final int PERCENT = 100;

  private final Progress progress;
  private int shown;
  private long taken;

  PlotProgress(Progress progress) {
    this.progress = progress;
  }

  /**
   * Returns what to run at each step of making the lines, which fills the first half of the bar.
   */
  Runnable makingLines(int steps) {
    taken = 0;
    return () -> show(Math.min(1, ++taken / (steps + 1.0)) / 2);
  }

  /**
   * What to run after each step of ordering the lines. The number of steps is unknown, so it slows
   * toward the end.
   */
  Runnable ordering(long lines) {
    taken = 0;
    return () -> show(1 - lines / (++taken + 2.0 * lines));
  }

  void finish() {
    show(1);
  }

  private void show(double fraction) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    if ((int) (fraction * PERCENT) > shown) {
      shown = (int) (fraction * PERCENT);
      progress.advanced(shown, PERCENT);
    }
  }
}
