package sketchbook.source.libraries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.canvas.CanvasOptions;
import sketchbook.cli.Shell;
import sketchbook.cli.Sketchbook;
import sketchbook.compile.CompiledSketch;
import sketchbook.export.Pictures;
import sketchbook.picture.Page;
import sketchbook.source.SketchSource;
import sketchbook.source.text.SourceFiles;
import sketchbook.stage.Stage;
import sketchbook.stage.Variation;
import sketchbook.support.Folders;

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

  @Test
  void aJarIsNotHeldOpenAndCanBeReplacedAfterARun() throws IOException {
    Path sketch = shell.write("blue/blue.pde", USES_INK);
    String leaky = "static { Ink.class.getResourceAsStream(\"Ink.class\"); }";
    Path jar = jar("blue/code/ink.jar", leaky + INK);
    assertThat(picture(sketch)).containsOnly(0xFF0000FF);
    // Linux would let it be replaced anyway, but lists the files that are open.
    for (Path open : SourceFiles.entries(Path.of("/proc/self/fd"))) {
      assertThat(open.toFile().getCanonicalFile()).isNotEqualTo(jar.toFile().getCanonicalFile());
    }

    Files.move(
        jar("newer.jar", INK.replace("0xFF0000FF", "0xFF00FF00")),
        jar,
        StandardCopyOption.ATOMIC_MOVE);
    assertThat(picture(sketch)).containsOnly(0xFF00FF00);
  }

  @Test
  void aLibrarySeesWhereItsJarIs() throws IOException {
    Path jar =
        jar(
            "blue/code/ink.jar",
            "public static String place() { return Ink.class.getResource(\"Ink.class\") + \" \" +"
                + " Ink.class.getProtectionDomain().getCodeSource().getLocation(); }");
    URL place = jar.toUri().toURL();
    assertThat(
            shell
                .run("render --frame 1", shell.write("blue/blue.pde", "println(Ink.place());"))
                .err())
        .contains("jar:" + place + "!/ink/Ink.class " + place);
  }

  @ParameterizedTest
  @ValueSource(strings = {"blue/code/jts.jar", "libraries/jts/library/jts.jar"})
  void aSketchsOwnCopyOfALibraryWinsOverOurs(String place) throws IOException {
    shell.jar(
        place,
        shell.write(
            "Coordinate.java",
            "package org.locationtech.jts.geom; public class Coordinate { public static int"
                + " theirs() { return 0xFF0000FF; } }"));
    Path sketch =
        shell.write(
            "blue/blue.pde",
            "import org.locationtech.jts.geom.*; background(Coordinate.theirs());");
    assertThat(picture(sketch)).containsOnly(0xFF0000FF);
  }

  @Test
  void anOldProcessingAmongTheJarsDoesNotWin() throws IOException {
    shell.jar(
        "blue/code/core.jar",
        shell.write("PVector.java", "package processing.core; public class PVector {}"));
    assertThat(picture(shell.write("blue/blue.pde", "background(new PVector(3, 4).mag());")))
        .containsOnly(0xFF050505);
  }

  @ParameterizedTest
  @CsvSource({
    "windows-amd64, windows64, ink.dll",
    "windows-amd64, windows-amd64, ink.dll",
    "macos-x86_64, macosx, libink.jnilib",
    "macos-aarch64, macos-aarch64, libink.dylib",
    "linux-amd64, linux64, libink.so",
    "linux-aarch64, linux-arm64, libink.so",
    "linux-arm, linux-armv6hf, libink.so"
  })
  void eachPlatformHasItsOwnFolder(String platform, String folder, String name) throws IOException {
    List<Path> jars =
        List.of(
            shell.write("library/ink.jar", ""),
            shell.write("library/" + folder + "/a.jar", ""),
            shell.write("library/" + folder + "/modules/b.jar", ""));
    Path code = shell.write("library/" + folder + "/" + name, "");
    shell.write("library/linux32/c.jar", "");
    shell.write("library/" + name, "");

    Library library = new Library(shell.file("library"), platform);
    assertThat(library.jars()).isEqualTo(jars);
    assertThat(library.nativeCode("ink")).contains(code);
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
    Shell.finish(shell.process("render bluer --frame 1 -o a.png").start()).written();
    assertThat(Pictures.pixels(shell.file("a.png"))).containsOnly(0xFF0000FF);
    assertThat(fork.resolveSibling(folder.replace("blue/", "") + "/linux32/libink.so")).exists();
  }

  private Shell.Result withHome(Path sketch) throws Exception {
    return Shell.finish(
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
    Shell.Result result =
        withHome(
            shell.write(
                "cad/cad.pde",
                "import processing.dxf.*; println(createGraphics(9, 9, DXF,"
                    + " \"a.dxf\").getClass());"));
    result.written();
    assertThat(result.err()).contains("class processing.dxf.RawDXF");
  }

  @Test
  void anUnusedImportOfWhatComesWithProcessingStopsNothing() throws IOException {
    Path sketch =
        shell.write(
            "blue/blue.pde",
            "import processing.dxf.*; import processing.net.*; import processing.serial.Serial;\n"
                + "class Client {} background(#0000FF); // Serial");
    assertThat(picture(sketch)).containsOnly(0xFF0000FF);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"serial | Serial port;", "dxf | createGraphics(9, 9, DXF);"})
  void withNoProcessingTheAdviceIsWhereToCopyItFromAndWorks(String library, String use)
      throws IOException {
    assumeTrue(ProcessingFolders.javaModes().findAny().isEmpty(), "Processing is installed");
    Path sketch = shell.write("cad/cad.pde", "import processing." + library + ".*;\n" + use);
    shell
        .run("render", sketch)
        .assertFails(
            2,
            "comes with Processing",
            "modes/java/libraries/" + library,
            shell.file("cad/libraries").toString());

    String name = library.equals("dxf") ? "RawDXF" : "Serial";
    shell.jar(
        "cad/libraries/" + library + "/library/any.jar",
        shell.write(
            name + ".java",
            "package processing."
                + library
                + "; public class "
                + name
                + " extends processing.core.PGraphics {}"));
    assertThat(picture(sketch)).hasSize(100 * 100);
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
            Variation.of(CompiledSketch.compile(SketchSource.ofFile(sketch)), 1),
            size -> Page.scaled(size, 1),
            new CanvasOptions(false, false, true, note -> {}))) {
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
