package sketchbook.export.plot;

import java.util.concurrent.CancellationException;
import sketchbook.export.Progress;

/** Counts the work on a plot for whoever watches, and stops it when its thread is interrupted. */
final class Steps {
  private static final int SHOWN = 100;

  private final Progress progress;
  private final int expected;
  private long taken;

  Steps(Progress progress, int expected) {
    this.progress = progress;
    this.expected = expected;
  }

  void take() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    taken++;
    if (taken * SHOWN / expected > (taken - 1) * SHOWN / expected && taken < expected) {
      progress.advanced((int) (taken * SHOWN / expected), SHOWN);
    }
  }

  void finish() {
    progress.advanced(SHOWN, SHOWN);
  }
}
