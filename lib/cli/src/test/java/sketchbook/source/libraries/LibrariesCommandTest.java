package sketchbook.source.libraries;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.canvas.CanvasOptions;
import sketchbook.cli.Shell;
import sketchbook.cli.Sketchbook;
import sketchbook.compile.CompiledSketch;
import sketchbook.picture.Page;
import sketchbook.source.SketchSource;
import sketchbook.stage.Composition;
import sketchbook.stage.Stage;
import sketchbook.support.Folders;
import sketchbook.testing.Pictures;
import sketchbook.testing.Programs;
import sketchbook.testing.Result;

/** The cases of LibrariesTest that need whole commands. */
class LibrariesCommandTest {
  private static final String INK = "public static int blue() { return 0xFF0000FF; }";
  private static final String USES_INK = "\nimport ink.*;\nvoid draw() { background(Ink.blue()); }";

  private Shell shell;

  @BeforeEach
  void makeASketchbook(@TempDir Path home) {
    shell = new Shell(home);
  }

  /** Builds a jar that holds the class ink.Ink. */
  private Path jar(String place, String members) throws IOException {
    return shell.jar(
        place,
        shell.write(
            "ink/Ink.java",
            "package ink; import java.awt.*; import processing.core.*; public class Ink {"
                + members
                + "}"));
  }

  private int[] picture(Object sketch) throws IOException {
    return Pictures.pixels(shell.render("a.png", sketch, "--frame 2 --force"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "work/blue/code/Ink.JAR",
        "work/blue/code/ink.zip",
        "libraries/ink/library/ink.jar"
      })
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

  /** Any native library will do, so it is one of the JDK's. A process holds one until it ends. */
  @ParameterizedTest
  @ValueSource(strings = {"libraries/ink/library", "blue/code"})
  void nativeCodeIsLoadedAndAForkKeepsIt(String folder) throws Exception {
    jar(folder + "/ink.jar", "static { System.loadLibrary(\"ink\"); }" + INK);
    Path own = shell.file(folder + "/" + new Library(shell.home()).platform());
    Files.copy(
        Path.of(System.getProperty("sun.boot.library.path"), System.mapLibraryName("prefs")),
        Files.createDirectories(own).resolve(System.mapLibraryName("ink")));
    shell.write(folder + "/linux32/libink.so", "for another machine");

    Path fork = shell.run("fork", shell.write("blue/blue.pde", USES_INK), "bluer").written();
    Folders.delete(shell.file(folder));
    Programs.finish(shell.process("render bluer --frame 1 -o a.png").start()).written();
    assertThat(Pictures.pixels(shell.file("a.png"))).containsOnly(0xFF0000FF);
    assertThat(fork.resolveSibling(folder.replace("blue/", "") + "/linux32/libink.so")).exists();
  }

  private Result withHome(Path sketch) throws Exception {
    return Programs.finish(
        shell
            .java(
                List.of("-Duser.home=" + shell.file("user"), Sketchbook.class.getName()),
                "render -o a.png --force --frame 1",
                sketch)
            .start());
  }

  @ParameterizedTest
  @ValueSource(strings = {"processing-4.3", "Applications/Processing.app/Contents/app/resources"})
  void aRendererThatComesWithProcessingIsTakenFromThere(String installation) throws Exception {
    shell.jar(
        "user/" + installation + "/modes/java/libraries/dxf/library/dxf.jar",
        shell.write(
            "RawDXF.java",
            "package processing.dxf; public class RawDXF extends processing.core.PGraphics {}"));
    Result result =
        withHome(
            shell.write(
                "cad/cad.pde",
                "import processing.dxf.*; println(createGraphics(9, 9, DXF,"
                    + " \"a.dxf\").getClass());"));
    result.written();
    assertThat(result.err()).contains("class processing.dxf.RawDXF");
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
    Programs.finish(command.start()).written();
    assertThat(Pictures.pixels(shell.file("a.png"))).containsOnly(0xFF0000FF);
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
            Composition.of(CompiledSketch.compile(SketchSource.ofFile(sketch)), 1),
            size -> Page.scaled(size, 1),
            new CanvasOptions(false, false, true, note -> {}))) {
      stage.advanceTo(2);
      assertThat(IntStream.of(stage.lastPicture().pixels()).distinct().count()).isGreaterThan(2);
    }
  }
}
