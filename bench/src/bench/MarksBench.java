package bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.tools.ToolProvider;
import sketchbook.compile.pde.Translation;
import sketchbook.compile.pde.Translator;
import sketchbook.source.text.Tokens;

/**
 * Sketches of many marks, of images and of blur beside stock Processing, each as a whole process.
 */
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

  /** The kinds of sketch that cost most as video. Two are recorded at four times their size. */
  static void kinds(Path scratch) throws Exception {
    Subject.table("300 frames of MP4", "our s", "stock, saving nothing", "we are");
    for (String name : List.of("leaves", "mist", "pebbles")) {
      Path folder = Files.createDirectories(scratch.resolve(name));
      compile(name, folder);
      List<String> command = new ArrayList<>(render(name, folder.resolve("clip.mp4")));
      command.addAll(
          List.of(
              "--frames", "1..300", "--size", name.equals("pebbles") ? "800x800" : "1600x1600"));
      double ours = Subject.seconds(new ProcessBuilder(command));
      double stock = Subject.seconds(stock(name, folder, 300));
      Subject.row("%s | %.1f | %.1f | %.1fx", name, ours, stock, stock / ours);
    }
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
    double stock = Subject.seconds(stock(name, folder, FRAMES));
    double frames = Subject.seconds(new ProcessBuilder(render(name, folder.resolve("f-####.png"))));
    ProcessBuilder saving = stock(name, folder, FRAMES);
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

  private static ProcessBuilder stock(String name, Path folder, int frames) {
    String classPath = folder + File.pathSeparator + System.getProperty("java.class.path");
    return new ProcessBuilder(
        Subject.JAVA,
        "-Djava.awt.headless=true",
        "-cp",
        classPath,
        StockFrames.class.getName(),
        name,
        "" + frames);
  }

  /** To a plain PApplet, which nothing of the stage's touches. */
  private static void compile(String name, Path folder) throws IOException {
    String code =
        Files.readString(Path.of("bench/sketches", name, name + ".pde"))
            .replace("ZOOM = 1", "ZOOM = 4");
    Translation java =
        Translator.translate(name, List.of(new Tokens(name + ".pde", code)), Set.of());
    Path source = Files.writeString(folder.resolve(java.fileName()), java.java());
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString())
        != 0) {
      throw new IOException(source + " does not compile");
    }
  }
}
