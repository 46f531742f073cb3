package sketchbook.stage;

import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import sketchbook.compile.CompiledSketch;
import sketchbook.support.Threads;

/** Names the line that a sketch is on when one frame runs very long, and lets it go on. */
final class SlowFrames {
  private static final int SLOW_SECONDS = 10;
  private static final ScheduledExecutorService TIMER = Threads.timer("slow frames");

  private record Work(Thread thread, long since, Supplier<String> when) {}

  private final CompiledSketch program;
  private final Consumer<String> notes;
  private final ScheduledFuture<?> checks;
  private volatile Work work;

  SlowFrames(CompiledSketch program, Consumer<String> notes) {
    this.program = program;
    this.notes = notes;
    checks = TIMER.scheduleWithFixedDelay(this::check, 1, 1, TimeUnit.SECONDS);
  }

  /** Runs some of the sketch's code. {@code when} gives words such as "at frame 3". */
  void watch(Runnable code, Supplier<String> when) {
    Work outer = work;
    work = new Work(Thread.currentThread(), System.nanoTime(), when);
    try {
      code.run();
    } finally {
      work = outer;
    }
  }

  private void check() {
    Work now = work;
    if (now != null && System.nanoTime() - now.since > TimeUnit.SECONDS.toNanos(SLOW_SECONDS)) {
      SketchException.lineOf(now.thread, program)
          .ifPresent(
              line -> {
                notes.accept(
                    "The sketch has been busy for "
                        + SLOW_SECONDS
                        + " s "
                        + now.when.get()
                        + ", and is at "
                        + line
                        + ". If that is an endless loop, stop it with Ctrl-C.");
                close();
              });
    }
  }

  void close() {
    checks.cancel(false);
  }
}
