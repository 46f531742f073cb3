package sketchbook.cli;

import java.io.Console;
import java.io.PrintStream;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import sketchbook.support.Progress;

/** Standard error: notes, errors, and a progress bar if a person is watching a long job. */
final class Terminal implements Progress {
  private static final long QUIET_NANOS = 1_000_000_000;
  private static final int COLUMNS = 72;

  private final PrintStream err;
  private final Set<String> said = new HashSet<>();
  private final boolean watched;
  private long started;
  private ProgressBar bar;

  Terminal(PrintStream err) {
    this.err = err;
    // Java can tell only whether input and output are both a terminal. ./sketch asks about errors.
    String told = System.getProperty("sketchbook.terminal");
    watched = told != null ? Boolean.parseBoolean(told) : System.console() != null;
  }

  @Override
  public synchronized void advanced(int done, int total) {
    started = started == 0 ? System.nanoTime() : started;
    if (bar == null && watched && System.nanoTime() - started > QUIET_NANOS) {
      bar =
          new ProgressBarBuilder()
              .setTaskName("Drawing")
              .setInitialMax(total)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .startsFrom(done, Duration.ZERO)
              .setConsumer(
                  new DelegatingProgressBarConsumer(line -> err.print("\r" + line), COLUMNS))
              .build();
    }
    if (bar != null) {
      // A plot counts its own work after the frames.
      bar.maxHint(total).stepTo(done);
    }
  }

  @Override
  public synchronized void note(String note) {
    if (said.add(note)) {
      clearLine();
      err.println(note);
    }
  }

  /** Asks a person who is at the terminal. Where there is none, the answer is no. */
  boolean confirms(String question) {
    Console console = watched ? System.console() : null;
    String answer = console == null ? null : console.readLine("%s [y/N] ", question);
    return answer != null && answer.strip().matches("(?i)y(es)?");
  }

  /** Wipes the bar for other output. It is drawn again on the next line. */
  synchronized void clearLine() {
    if (bar != null) {
      err.print("\r" + " ".repeat(COLUMNS) + "\r");
    }
  }

  synchronized void endProgress() {
    if (bar != null) {
      bar.close();
      bar = null;
      started = 0;
      err.println();
    }
  }

  /** Reports an error, and returns the exit status that it was given. */
  int fail(String message, int status) {
    endProgress();
    note("Error: " + message);
    return status;
  }
}
