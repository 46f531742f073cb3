package sketchbook.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import sketchbook.catalog.Catalog;
import sketchbook.support.Folders;

/** A sketchbook in a folder of its own, and the commands run on it. */
public record Shell(Path home) {
  /** A small sketch that grows, moves, and takes every kind of parameter. */
  public static final String DOTS =
      """
      enum Form { ROUND, SQUARE }
      @Param(min = 1, max = 50, help = "Dots a frame") int count = 3;
      @Param(min = 0.5, max = 40) float dotSize = 9.5f;
      @Param boolean filled = true;
      @Param Form form = Form.ROUND;
      @Param String title = "";
      @Param java.nio.file.Path notes;
      @Param(colour = true) int tip = 0xFFFF0000;
      @Param Palette palette = Palette.DUSK;
      public void settings() { size(120, 90); }
      public void setup() { duration(30); background(palette.paper()); }
      public void draw() {
        layer("dots");
        noStroke();
        for (int i = 0; i < count; i++) {
          fill(palette.ink(i + title.length()));
          circle(random(width), random(height), dotSize);
        }
      }
      public void drawMoving() { layer("tip"); fill(tip); square(frameCount * 3, 40, 8); }
      """;

  /** What a command left behind. */
  public record Result(int status, String out, String err) {
    /** The path that a command printed, which must have succeeded. */
    public Path written() {
      assertThat(status).as(err).isZero();
      return Path.of(out.strip());
    }

    /** Checks for an error that names its cause, with no result and no stack trace. */
    public void assertFails(int expectedStatus, String... cause) {
      assertThat(err).contains(cause).doesNotContain("\tat ", "at sketchbook.");
      assertThat(status).as(err).isEqualTo(expectedStatus);
      assertThat(out).isEmpty();
    }
  }

  /** Writes a sketch with these members, and returns its file. */
  public Path sketch(String name, String members) throws IOException {
    String lower = name.toLowerCase(Locale.ROOT);
    return write(
        "sketches/src/" + lower + "/" + name + ".java",
        "package "
            + lower
            + "; import processing.core.*; import sketchbook.*; public class "
            + name
            + " extends Sketch {\n"
            + members
            + "\n}\n");
  }

  public Path write(String name, String text) throws IOException {
    Files.createDirectories(file(name).getParent());
    return Files.writeString(file(name), text);
  }

  /** Compiles sources as an IDE would, and returns the folder of their classes. */
  public Path compile(Path... sources) {
    List<String> arguments = words("-proc:none -d", file("classes"), List.of(sources));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
    return file("classes");
  }

  /** Compiles sources into a jar. */
  public Path jar(String name, Path... sources) throws IOException {
    Folders.delete(file("classes"));
    Path classes = compile(sources);
    Files.createDirectories(file(name).getParent());
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(file(name)));
        Stream<Path> files = Files.walk(classes)) {
      for (Path each : files.filter(Files::isRegularFile).toList()) {
        out.putNextEntry(new JarEntry(classes.relativize(each).toString().replace('\\', '/')));
        Files.copy(each, out);
      }
    }
    return file(name);
  }

  public Path file(String name) {
    return home.resolve(name);
  }

  /** The names in a folder, hidden ones too. */
  public List<String> list(String folder) {
    return Stream.of(Objects.requireNonNullElse(file(folder).toFile().list(), new String[0]))
        .sorted()
        .toList();
  }

  /** A string is split at its spaces. A path, or a list's items, stay whole. */
  public static List<String> words(Object... parts) {
    return Stream.of(parts)
        .flatMap(
            part ->
                part instanceof String text
                    ? Stream.of(text.split(" "))
                    : part instanceof List<?> list
                        ? list.stream().map(Object::toString)
                        : Stream.of(part.toString()))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /** Runs a command in this process. */
  public Result run(Object... parts) {
    return runFrom(null, parts);
  }

  /** Runs a command as the main of a sketch does. */
  public Result runFrom(Class<?> sketch, Object... parts) {
    PrintStream keptOut = System.out;
    PrintStream keptErr = System.err;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    System.setOut(new PrintStream(out, true, StandardCharsets.UTF_8));
    System.setErr(new PrintStream(err, true, StandardCharsets.UTF_8));
    try {
      int status = Sketchbook.execute(new Catalog(home), sketch, words(parts));
      return new Result(
          status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    } finally {
      System.setOut(keptOut);
      System.setErr(keptErr);
    }
  }

  /** Renders into a file of this folder, which must succeed. */
  public Path render(String output, Object... choices) {
    return run("render", words(choices), "-o", file(output)).written();
  }

  /** A JVM of its own, standing in this folder, with a display only if we have one. */
  public ProcessBuilder java(Object... parts) {
    return new ProcessBuilder(
            words(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:TieredStopAtLevel=1 -XX:-UsePerfData -Dfile.encoding=UTF-8"
                    + " --enable-native-access=ALL-UNNAMED",
                List.of("-Djava.io.tmpdir=" + home, "-cp", System.getProperty("java.class.path")),
                words(parts)))
        .directory(home.toFile());
  }

  /** A command in a process of its own. */
  public ProcessBuilder process(Object... parts) {
    return java(Sketchbook.class.getName(), words(parts));
  }

  /** Waits for a process to end. */
  public static Result finish(Process process) throws Exception {
    CompletableFuture<String> err =
        CompletableFuture.supplyAsync(
            () ->
                process
                    .errorReader(StandardCharsets.UTF_8)
                    .lines()
                    .collect(Collectors.joining("\n")));
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Result(process.waitFor(), out, err.get());
  }

  /** The output of a program that checks our files. Outside CI, the test is skipped without it. */
  public static String tool(Object... parts) throws Exception {
    List<String> command = words(parts);
    assumeTrue(
        System.getenv("CI") != null
            || Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(
                    folder ->
                        new File(folder, command.get(0)).canExecute()
                            || new File(folder, command.get(0) + ".exe").canExecute()),
        command.get(0) + " is not installed");
    Result result = finish(new ProcessBuilder(command).start());
    assertThat(result.status).as(result.err + result.out).isZero();
    assertThat(result.err).isEmpty();
    return result.out;
  }

  /**
   * Skips a test that opens a window, unless it was asked for. It would take the mouse and the
   * keyboard.
   */
  public static void needDisplay() {
    assumeTrue(mayOpenWindows(), "It takes over the mouse and keyboard. Run it with -Ddesktop");
  }

  public static boolean mayOpenWindows() {
    return System.getenv("CI") != null || Boolean.getBoolean("desktop");
  }

  /** Waits for something that another thread or process does. */
  public static void await(String what, Callable<Boolean> happened) throws Exception {
    for (int waited = 0; !happened.call(); waited += 10) {
      assertThat(waited).as("milliseconds waited for " + what).isLessThan(30_000);
      Thread.sleep(10);
    }
  }
}
