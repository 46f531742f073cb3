package sketchbook.plot;

import java.util.concurrent.CancellationException;
import sketchbook.support.Progress;

/** Counts the work on a plot for whoever watches, and stops it when its thread is interrupted. */
final class Steps {
  private static final int WHOLE = 100;

  private final Progress progress;
  private int shown;
  private long taken;

  Steps(Progress progress) {
    this.progress = progress;
  }

  /** A step of making the lines, which is the first half. */
  Runnable inking(int steps) {
    taken = 0;
    return () -> show(Math.min(1, ++taken / (steps + 1.0)) / 2);
  }

  /** A step of ordering them. That may take many rounds, so the end is only approached. */
  Runnable ordering(long lines) {
    taken = 0;
    return () -> show(1 - lines / (++taken + 2.0 * lines));
  }

  void finish() {
    show(1);
  }

  private void show(double share) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    if ((int) (share * WHOLE) > shown) {
      shown = (int) (share * WHOLE);
      progress.advanced(shown, WHOLE);
    }
  }
}
