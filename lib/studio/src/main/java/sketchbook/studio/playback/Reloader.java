package sketchbook.studio.playback;

import java.util.Objects;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import sketchbook.compile.CompiledSketch;
import sketchbook.source.SketchSource;
import sketchbook.stage.Composition;
import sketchbook.support.ErrorText;
import sketchbook.support.Threads;

/**
 * Compiles the sketch again when its files change. It looks at them ten times a second: that costs
 * next to nothing, sees a save by rename, and is quicker than Java's file watcher is on macOS.
 */
public final class Reloader {
  private static final int POLL_MILLIS = 100;

  private final ScheduledExecutorService poller = Threads.timer("watch for saves");
  private final Consumer<Composition> loaded;
  private final Consumer<String> failed;
  private SketchSource source;
  private long seed;
  private String seen;
  private int attempts;

  /** Both calls come on Swing's thread, and only for the latest save. */
  public Reloader(Consumer<Composition> loaded, Consumer<String> failed) {
    this.loaded = loaded;
    this.failed = failed;
    poller.scheduleWithFixedDelay(
        this::pollIfMemoryAllows, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
  }

  /** Watches a sketch that is running. */
  public synchronized void watch(SketchSource running, long itsSeed) {
    source = running;
    seed = itsSeed;
    seen = source.stamp();
  }

  /** Watches another sketch, and loads it now. */
  public synchronized void open(SketchSource next, long nextSeed) {
    source = next;
    seed = nextSeed;
    seen = null;
    poll();
  }

  private void pollIfMemoryAllows() {
    try {
      poll();
    } catch (OutOfMemoryError takenByTheSketch) {
      // Its run is about to fail, and the save that mends it must still be seen.
    }
  }

  private synchronized void poll() {
    String stamp = source == null ? null : source.stamp();
    if (!Objects.equals(stamp, seen)) {
      seen = stamp;
      int attempt = ++attempts;
      SketchSource changed = source;
      long withSeed = seed;
      // A thread for each, since a sketch's constructor may never return.
      Threads.start("reload", () -> load(changed, withSeed, attempt));
    }
  }

  private void load(SketchSource changed, long withSeed, int attempt) {
    try {
      Composition composition = Composition.of(CompiledSketch.compile(changed), withSeed);
      SwingUtilities.invokeLater(() -> ifLatest(attempt, () -> loaded.accept(composition)));
    } catch (RuntimeException | Error e) {
      SwingUtilities.invokeLater(
          () -> ifLatest(attempt, () -> failed.accept(ErrorText.message(e))));
    }
  }

  private void ifLatest(int attempt, Runnable report) {
    synchronized (this) {
      if (attempt != attempts) {
        return;
      }
    }
    report.run();
  }

  public void close() {
    poller.shutdownNow();
  }
}
