package bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.tools.ToolProvider;
import sketchbook.catalog.source.Tokens;
import sketchbook.compile.pde.Translation;
import sketchbook.compile.pde.Translator;

/** Sketches of many small marks beside stock Processing, each as a whole process of 600 frames. */
final class MarksBench {
  private static final int FRAMES = 600;

  private MarksBench() {}

  static void run(Path scratch) throws Exception {
    Subject.table(
        "600 frames",
        "our s",
        "on one core",
        "stock, saving nothing",
        "we are",
        "PNG frames, s",
        "with saveFrame",
        "we are");
    measure("streams", "last.png", scratch);
    measure("embers", "last.png", scratch);
    measure("beads", "clip.mp4", scratch);
  }

  private static void measure(String name, String output, Path scratch) throws Exception {
    Path folder = Files.createDirectories(scratch.resolve(name));
    compile(name, folder);
    double ours =
        Subject.median(
            3, () -> Subject.seconds(new ProcessBuilder(render(name, folder.resolve(output)))));
    List<String> pinned = new ArrayList<>(List.of("taskset", "-c", "0"));
    pinned.addAll(render(name, folder.resolve(output)));
    double oneCore =
        Files.exists(Path.of("/usr/bin/taskset"))
            ? Subject.seconds(new ProcessBuilder(pinned))
            : Double.NaN;
    double stock = Subject.seconds(stock(name, folder));
    double frames = Subject.seconds(new ProcessBuilder(render(name, folder.resolve("f-####.png"))));
    ProcessBuilder saving = stock(name, folder);
    saving.command().add(folder.resolve("f-####.png").toString());
    double saved = Subject.seconds(saving);
    Subject.row(
        "%s, %s | %.1f | %.1f | %.1f | %.1fx | %.1f | %.1f | %.1fx",
        name, output, ours, oneCore, stock, stock / ours, frames, saved, saved / frames);
    Subject.delete(folder);
  }

  private static List<String> render(String name, Path output) {
    return List.of(
        "./sketch",
        "render",
        "bench/sketches/" + name,
        "--seed",
        "1",
        "--force",
        "-o",
        output.toString());
  }

  private static ProcessBuilder stock(String name, Path folder) {
    String classPath = folder + File.pathSeparator + System.getProperty("java.class.path");
    return new ProcessBuilder(
        Subject.JAVA,
        "-Djava.awt.headless=true",
        "-cp",
        classPath,
        StockFrames.class.getName(),
        name,
        "" + FRAMES);
  }

  /** To a plain PApplet, which nothing of the stage's touches. */
  private static void compile(String name, Path folder) throws IOException {
    String code = Files.readString(Path.of("bench/sketches", name, name + ".pde"));
    Translation java =
        Translator.translate(name, List.of(new Tokens(name + ".pde", code)), Set.of());
    Path source = Files.writeString(folder.resolve(java.fileName()), java.java());
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString())
        != 0) {
      throw new IOException(source + " does not compile");
    }
  }
}
