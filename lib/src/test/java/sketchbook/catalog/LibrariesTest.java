package sketchbook.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.cli.Shell;
import sketchbook.cli.Sketchbook;
import sketchbook.export.Pictures;
import sketchbook.stage.OwnFiles;
import sketchbook.stage.Page;
import sketchbook.stage.Stage;
import sketchbook.stage.Variation;

class LibrariesTest {
  private static final String INK = "public static int blue() { return 0xFF0000FF; }";
  private static final String USES_INK = "\nimport ink.*;\nvoid draw() { background(Ink.blue()); }";

  private Shell shell;

  @BeforeEach
  void makeASketchbook(@TempDir Path home) {
    shell = new Shell(home);
  }

  /** Builds a jar that holds the class ink.Ink. */
  private Path jar(String place, String members) throws IOException {
    Path classes =
        shell.compile(
            shell.write(
                "ink/Ink.java",
                "package ink; import java.awt.*; import processing.core.*; public class Ink {"
                    + members
                    + "}"));
    Files.createDirectories(shell.file(place).getParent());
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(shell.file(place)))) {
      out.putNextEntry(new JarEntry("ink/Ink.class"));
      Files.copy(classes.resolve("ink/Ink.class"), out);
    }
    return shell.file(place);
  }

  private int[] picture(Object sketch) throws IOException {
    return Pictures.pixels(shell.render("a.png", sketch, "--frame 2 --force"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"work/blue/code/Ink.JAR", "libraries/ink/library/ink.jar"})
  void aLibraryIsFoundForkedAndMissedWhenItIsGone(String place) throws IOException {
    Path sketch = shell.write("work/blue/blue.pde", USES_INK);
    Path jar = jar(place, INK);
    assertThat(picture(sketch)).containsOnly(0xFF0000FF);
    shell.run("fork", sketch, "bluer").written();

    Files.delete(jar);
    shell
        .run("render", sketch)
        .assertFails(2, "blue.pde:2: import ink.*", sketch.resolveSibling("code").toString());
    assertThat(picture("bluer")).containsOnly(0xFF0000FF);
  }

  @Test
  void theCodeFolderNeedsNoImport() throws IOException {
    jar("blue/code/ink.jar", INK);
    assertThat(picture(shell.write("blue/blue.pde", "background(Ink.blue());")))
        .containsOnly(0xFF0000FF);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sketchbook", "Documents/Processing", "moved"})
  void processingsOwnSketchbookIsSearched(String sketchbook) throws Exception {
    jar("user/" + sketchbook + "/libraries/ink/library/ink.jar", INK);
    shell.write(
        "user/.config/processing/preferences.txt",
        "sketchbook.path.four=" + shell.file("user/moved"));
    ProcessBuilder command =
        shell.java(
            List.of("-Duser.home=" + shell.file("user"), Sketchbook.class.getName()),
            "render -o a.png --frame 1",
            shell.write("blue/blue.pde", USES_INK));
    command.environment().remove("XDG_CONFIG_HOME");
    Shell.finish(command.start()).written();
    assertThat(Pictures.pixels(shell.file("a.png"))).containsOnly(0xFF0000FF);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(Graphics2D) p.g.getNative()",
        "((processing.awt.PGraphicsJava2D) p.g).g2",
        "(Graphics2D) p.g.image.getGraphics()"
      })
  void whatIsDrawnOnJava2DItselfKeepsItsPlaceInTheOrder(String graphics) throws IOException {
    String paint =
        "public static void paint(PApplet p) { Graphics2D g = "
            + graphics
            + "; g.setColor(Color.RED); g.fillRect(0, 0, 2, 1); }";
    String draw = "void draw() { background(0); paint(this); noStroke(); rect(1, 0, 1, 1); }";
    jar("by/code/ink.jar", paint);
    String setup = "import java.awt.*; void setup() { size(3, 1); }";
    for (Path sketch :
        List.of(
            shell.write("by/by.pde", "import static ink.Ink.*;" + setup + draw),
            shell.write("own/own.pde", setup + paint + draw))) {
      assertThat(picture(sketch)).containsExactly(0xFFFF0000, 0xFFFFFFFF, 0xFF000000);
    }
  }

  /** Skatolo is ControlP5 under another name, and is on our class path. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void widgetsAreInThePreviewAndNotInExports(boolean drawsItself) throws IOException {
    Path sketch =
        shell.write(
            "knob/knob.pde",
            "import tech.lity.rea.skatolo.*; Skatolo panel; int grey;void setup() { panel = new"
                + " Skatolo(this); panel.addSlider(\"grey\").setValue(32); panel.setAutoDraw("
                + drawsItself
                + "); } void draw() { background(grey); if (!"
                + drawsItself
                + ") panel.draw(); }");
    assertThat(picture(sketch)).containsOnly(0xFF202020);
    try (Stage stage =
        new Stage(
            Variation.of(Program.compile(SketchSource.ofFile(sketch)), 1),
            size -> Page.scaled(size, 1),
            new Stage.Options(false, false, true, OwnFiles.NONE, note -> {}))) {
      stage.advanceTo(2);
      assertThat(IntStream.of(stage.lastPicture().pixels()).distinct().count()).isGreaterThan(2);
    }
  }

  /** ControlP5's font does this, and must not be taken for work on the canvas's pixels. */
  @Test
  void aLibraryThatReadsAGlyphsImageStillScales() throws IOException {
    jar("blue/code/ink.jar", "public static PImage of(PFont.Glyph glyph) { return glyph.image; }");
    Path sketch = shell.write("blue/blue.pde", "new Ink(); circle(50, 50, 80);");
    Shell.Result result =
        shell.run("render", sketch, "--seed 1 --size 300x300 -o", shell.file("a.png"));
    result.written();
    assertThat(result.err()).isEmpty();
  }
}
