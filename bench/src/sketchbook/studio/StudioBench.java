package sketchbook.studio;

import bench.Subject;
import java.awt.GraphicsEnvironment;
import java.awt.Toolkit;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import javax.swing.SwingUtilities;
import sketchbook.catalog.Catalog;
import sketchbook.catalog.Fork;
import sketchbook.compile.CompiledSketch;
import sketchbook.parameter.Parameter;
import sketchbook.recipe.Settings;
import sketchbook.source.SketchSource;
import sketchbook.stage.Composition;
import sketchbook.studio.panels.VariantGrid;
import sketchbook.studio.playback.PreviewFrame;
import sketchbook.studio.session.Session;
import sketchbook.support.Numbers;

/** How quickly the real window answers, once it is warm. Each time ends with the picture shown. */
public final class StudioBench {
  private static final int TIMES = 21;

  private final Studio studio;
  private final Session session;
  private final Path file;
  private final String code;
  private int saves;

  private StudioBench(String sketch, Path scratch) throws IOException {
    Catalog catalog = new Catalog(scratch);
    SketchSource copy =
        new Fork(catalog, sketch + "-copy").copy(Subject.composition(sketch).source());
    file = copy.file();
    code = Files.readString(file);
    studio =
        Studio.open(
            catalog,
            Composition.of(CompiledSketch.compile(copy), 1).with(Settings.FRAME, 1),
            System.out);
    session = studio.session;
  }

  public static void run(List<String> sketches, Path scratch) throws Exception {
    if (GraphicsEnvironment.isHeadless()) {
      System.out.println("\nThe studio is not measured: there is no display.");
      return;
    }
    Subject.table(
        "Studio",
        "playback, fps",
        "slider, ms",
        "scrub to the end, ms",
        "save to picture, ms",
        "12 seeds, s");
    for (String sketch : sketches) {
      StudioBench bench = new StudioBench(sketch, scratch);
      bench.measure(sketch);
      if (sketch.equals(sketches.get(sketches.size() - 1))) {
        bench.leaks();
      }
      SwingUtilities.invokeAndWait(bench.studio::close);
    }
  }

  /** Memory alone, over many restarts of a paused sketch. */
  public static void restarts(String sketch, Path scratch) throws Exception {
    StudioBench bench = new StudioBench(sketch, scratch);
    bench.await(shot -> true);
    bench.leaks();
    SwingUtilities.invokeAndWait(bench.studio::close);
  }

  private void measure(String sketch) throws Exception {
    await(shot -> true);
    int last = session.preview.shown().length();
    playback(last);
    double fps = playback(last);
    double scrub =
        Subject.median(
            TIMES,
            () -> {
              seek(1);
              return seek(last);
            });
    // A loop is fullest halfway, and the others at their end.
    seek(sketch.equals("koch") ? last / 2 : last);
    Parameter parameter =
        session.composition().parameters().stream()
            .filter(each -> each.kind() == Parameter.Kind.FLOAT)
            .findFirst()
            .orElseThrow();
    AtomicInteger moves = new AtomicInteger();
    double slider =
        Subject.median(
            TIMES,
            () ->
                Subject.seconds(
                    () -> {
                      double value =
                          Double.parseDouble(parameter.defaultValue())
                              * (1 + moves.incrementAndGet() / 1000.0);
                      SwingUtilities.invokeAndWait(
                          () -> session.set(parameter.name(), Numbers.text(value)));
                      await(shot -> shot.composition() == session.composition());
                    }));
    Subject.row(
        "%s | %.1f | %.0f | %.0f | %.0f | %.2f",
        sketch,
        fps,
        slider * 1000,
        scrub * 1000,
        Subject.median(TIMES, this::save) * 1000,
        Subject.median(5, this::grid));
  }

  private double grid() throws Exception {
    double seconds =
        Subject.seconds(
            () -> {
              SwingUtilities.invokeAndWait(studio.grid::showSeeds);
              await(shot -> studio.grid.filled() == VariantGrid.CELLS);
            });
    SwingUtilities.invokeAndWait(studio.grid::close);
    return seconds;
  }

  /**
   * Pictures a second that reach the window. A frame that is skipped to keep time does not count.
   */
  private double playback(int last) throws Exception {
    seek(1);
    AtomicInteger shown = new AtomicInteger();
    double seconds =
        Subject.seconds(
            () -> {
              session.player.play(true);
              for (int frame = 1; frame < last - 5; frame = session.preview.shown().frame()) {
                int before = frame;
                await(shot -> shot.frame() != before);
                shown.incrementAndGet();
              }
            });
    return shown.get() / seconds;
  }

  private double seek(int frame) throws Exception {
    return Subject.seconds(
        () -> {
          SwingUtilities.invokeAndWait(() -> session.seek(frame));
          await(shot -> shot.frame() == frame);
        });
  }

  private double save() throws Exception {
    CompiledSketch before = session.composition().program();
    return Subject.seconds(
        () -> {
          Files.writeString(file, code + "// " + ++saves + "\n");
          await(shot -> shot.composition().program() != before);
        });
  }

  private void leaks() throws Exception {
    Subject.table("Reloads", "heap in use, MB", "classes loaded", "resident, MB");
    for (int reloads = 0; reloads <= 200; reloads++) {
      if (reloads % 50 == 0) {
        System.gc();
        Subject.row(
            "%d | %.1f | %d | %d",
            reloads,
            ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6,
            ManagementFactory.getClassLoadingMXBean().getLoadedClassCount(),
            Subject.kilobytes(ProcessHandle.current().pid(), "VmRSS") / 1024);
      }
      save();
    }
  }

  private void await(Predicate<PreviewFrame> wanted) throws Exception {
    long deadline = System.nanoTime() + 30_000_000_000L;
    while (session.preview.shown() == null || !wanted.test(session.preview.shown())) {
      if (System.nanoTime() > deadline) {
        throw new IllegalStateException("No picture came: " + session.preview.error());
      }
      LockSupport.parkNanos(500_000);
    }
    SwingUtilities.invokeAndWait(Toolkit.getDefaultToolkit()::sync);
  }
}
