package sketchbook.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import sketchbook.support.Folders;

/** A folder of a test's own, with the files that it writes and the Javas that it starts there. */
public class TestFolder {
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

  private final Path home;

  public TestFolder(Path home) {
    this.home = home;
  }

  public Path home() {
    return home;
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
    List<String> arguments = Programs.words("-proc:none -d", file("classes"), List.of(sources));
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

  /** A JVM of its own, standing in this folder, with a display only if we have one. */
  public ProcessBuilder java(Object... parts) {
    return new ProcessBuilder(
            Programs.words(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData -Dfile.encoding=UTF-8"
                    + " --enable-native-access=ALL-UNNAMED",
                List.of("-Djava.io.tmpdir=" + home, "-cp", System.getProperty("java.class.path")),
                Programs.words(parts)))
        .directory(home.toFile());
  }
}
