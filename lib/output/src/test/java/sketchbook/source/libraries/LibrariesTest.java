package sketchbook.source.libraries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.source.text.SourceFiles;
import sketchbook.testing.Pictures;
import sketchbook.testing.Result;
import sketchbook.testing.Workshop;

class LibrariesTest {
  private static final String INK = "public static int blue() { return 0xFF0000FF; }";
  private static final String USES_INK = "\nimport ink.*;\nvoid draw() { background(Ink.blue()); }";

  private Workshop workshop;

  @BeforeEach
  void makeASketchbook(@TempDir Path home) {
    workshop = new Workshop(home);
  }

  /** Builds a jar that holds the class ink.Ink. */
  private Path jar(String place, String members) throws IOException {
    return workshop.jar(
        place,
        workshop.write(
            "ink/Ink.java",
            "package ink; import java.awt.*; import processing.core.*; public class Ink {"
                + members
                + "}"));
  }

  private int[] picture(Object sketch) throws IOException {
    return Pictures.pixels(workshop.render("a.png", sketch, "--frame 2 --force"));
  }

  @Test
  void aJarIsNotHeldOpenAndCanBeReplacedAfterARun() throws IOException {
    Path sketch = workshop.write("blue/blue.pde", USES_INK);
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
            workshop
                .tryRender("--frame 1", workshop.write("blue/blue.pde", "println(Ink.place());"))
                .err())
        .contains("jar:" + place + "!/ink/Ink.class " + place);
  }

  @ParameterizedTest
  @ValueSource(strings = {"blue/code/jts.jar", "libraries/jts/library/jts.jar"})
  void aSketchsOwnCopyOfALibraryWinsOverOurs(String place) throws IOException {
    workshop.jar(
        place,
        workshop.write(
            "Coordinate.java",
            "package org.locationtech.jts.geom; public class Coordinate { public static int"
                + " theirs() { return 0xFF0000FF; } }"));
    Path sketch =
        workshop.write(
            "blue/blue.pde",
            "import org.locationtech.jts.geom.*; background(Coordinate.theirs());");
    assertThat(picture(sketch)).containsOnly(0xFF0000FF);
  }

  @Test
  void anOldProcessingAmongTheJarsDoesNotWin() throws IOException {
    workshop.jar(
        "blue/code/core.jar",
        workshop.write("PVector.java", "package processing.core; public class PVector {}"));
    assertThat(picture(workshop.write("blue/blue.pde", "background(new PVector(3, 4).mag());")))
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
            workshop.write("library/ink.jar", ""),
            workshop.write("library/" + folder + "/a.jar", ""),
            workshop.write("library/" + folder + "/modules/b.jar", ""));
    Path code = workshop.write("library/" + folder + "/" + name, "");
    workshop.write("library/linux32/c.jar", "");
    workshop.write("library/" + name, "");

    Library library = new Library(workshop.file("library"), platform);
    assertThat(library.jars()).isEqualTo(jars);
    assertThat(library.nativeCode("ink")).contains(code);
  }

  @Test
  void anUnusedImportOfWhatComesWithProcessingStopsNothing() throws IOException {
    Path sketch =
        workshop.write(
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
    Path sketch = workshop.write("cad/cad.pde", "import processing." + library + ".*;\n" + use);
    workshop
        .tryRender(sketch)
        .assertFails(
            2,
            "comes with Processing",
            "modes/java/libraries/" + library,
            workshop.file("cad/libraries").toString());

    String name = library.equals("dxf") ? "RawDXF" : "Serial";
    workshop.jar(
        "cad/libraries/" + library + "/library/any.jar",
        workshop.write(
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
    assertThat(picture(workshop.write("blue/blue.pde", "background(Ink.blue());")))
        .containsOnly(0xFF0000FF);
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
            workshop.write("by/by.pde", "import static ink.Ink.*;" + setup + draw),
            workshop.write("own/own.pde", setup + paint + draw))) {
      assertThat(picture(sketch)).containsExactly(0xFFFF0000, 0xFFFFFFFF, 0xFF000000);
    }
  }

  /** ControlP5's font does this, and must not be taken for work on the canvas's pixels. */
  @Test
  void aLibraryThatReadsAGlyphsImageStillScales() throws IOException {
    jar("blue/code/ink.jar", "public static PImage of(PFont.Glyph glyph) { return glyph.image; }");
    Path sketch = workshop.write("blue/blue.pde", "new Ink(); circle(50, 50, 80);");
    Result result =
        workshop.tryRender(sketch, "--seed 1 --size 300x300 -o", workshop.file("a.png"));
    result.written();
    assertThat(result.err()).isEmpty();
  }
}
