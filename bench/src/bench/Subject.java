package bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import sketchbook.canvas.CanvasOptions;
import sketchbook.catalog.Catalog;
import sketchbook.compile.CompiledSketch;
import sketchbook.files.Writes;
import sketchbook.format.Destination;
import sketchbook.format.encoding.OutputFile;
import sketchbook.picture.PageLayout;
import sketchbook.plan.Plan;
import sketchbook.plan.Planner;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Settings;
import sketchbook.recipe.Size;
import sketchbook.render.Render;
import sketchbook.stage.Composition;
import sketchbook.stage.Stage;
import sketchbook.support.Progress;

/** One of the real sketches at one size, with its defaults and seed 1. */
public record Subject(String sketch, Size size, Path scratch) {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  /** Work whose time is wanted. */
  public interface Work {
    void run() throws Exception;
  }

  public static Composition composition(String sketch) {
    return Composition.of(CompiledSketch.compile(Catalog.here().find(place(sketch))), 1);
  }

  private static String place(String sketch) {
    return sketch.equals("bubbles") ? "bench/sketches/bubbles" : sketch;
  }

  /** The seconds of a render in this JVM, which has just done the same one. */
  public double warmSeconds(Path output) throws Exception {
    Plan plan =
        Planner.plan(
            composition(sketch),
            SettingValues.of(Settings.SIZE, size),
            new Destination(output, OutputFile.Existing.REPLACE),
            Writes.SCRATCH);
    Render.run(plan, Progress.SILENT);
    return seconds(() -> Render.run(plan, Progress.SILENT));
  }

  public Stage stage() {
    return new Stage(
        composition(sketch), asked -> PageLayout.of(size).inPixels(asked), CanvasOptions.PLAIN);
  }

  /** The command that renders it. */
  public ProcessBuilder render(Path output, String... more) {
    List<String> words =
        new ArrayList<>(
            List.of(
                "./sketch",
                "render",
                place(sketch),
                "--seed",
                "1",
                "--size",
                size.toString(),
                "--force",
                "-o",
                output.toString()));
    words.addAll(List.of(more));
    return new ProcessBuilder(words);
  }

  /** The seconds from a process's start to its end. */
  public static double seconds(ProcessBuilder command) throws Exception {
    return seconds(
        () -> {
          if (command
                  .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                  .redirectError(ProcessBuilder.Redirect.INHERIT)
                  .start()
                  .waitFor()
              != 0) {
            throw new IOException(command.command() + " failed");
          }
        });
  }

  public static double seconds(Work work) throws Exception {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }

  /** The middle one of some measurements. */
  public static double median(int times, Callable<Double> measurement) throws Exception {
    double[] results = new double[times];
    for (int i = 0; i < times; i++) {
      results[i] = measurement.call();
    }
    Arrays.sort(results);
    return results[times / 2];
  }

  /** Starts a Markdown table. */
  public static void table(String... headings) {
    System.out.println(
        "\n| " + String.join(" | ", headings) + " |\n" + "| --- ".repeat(headings.length) + "|");
  }

  public static void row(String format, Object... values) {
    System.out.println("| " + String.format(Locale.ROOT, format, values) + " |");
  }

  public static void delete(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      all.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
    }
  }

  @Override
  public String toString() {
    return sketch + " " + size;
  }

  /** A figure of a process's memory. It is 0 once that has ended, and on any system but Linux. */
  public static long kilobytes(long process, String figure) {
    try {
      return Files.readAllLines(Path.of("/proc", "" + process, "status")).stream()
          .filter(line -> line.startsWith(figure))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException unknown) {
      return 0;
    }
  }
}
