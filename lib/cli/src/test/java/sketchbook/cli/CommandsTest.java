package sketchbook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import processing.data.JSONObject;
import sketchbook.format.Recipes;
import sketchbook.recipe.Recipe;
import sketchbook.recipe.Settings;
import sketchbook.recipe.Size;
import sketchbook.testing.Pictures;
import sketchbook.testing.Programs;
import sketchbook.testing.Result;
import sketchbook.testing.TestFolder;

class CommandsTest {
  private Shell shell;

  @BeforeEach
  void makeASketchbook(@TempDir Path home) throws IOException {
    shell = new Shell(home);
    shell.sketch("Dots", TestFolder.DOTS);
    shell.write(
        "sketches/src/dots/presets/dense.json", "{\"params\": {\"count\": 40, \"dotSize\": 2.5}}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          rendr dots                          | Did you mean 'render'?
          render dost                         | Did you mean 'dots'?
          render dots --sed 1                 | Did you mean '--seed'?
          render dots --set cuont=3           | Did you mean 'count'?
          render dots --preset dens           | Did you mean 'dense'?
          render dots --set form=rund         | Did you mean 'round'?
          render dots --set palette=dusc      | Did you mean 'dusk'?
          render dots --set count=51          | 1 to 50
          render dots --set count=2.5         | whole number
          render dots --set count             | NAME=VALUE
          render dots --set dotSize=NaN       | must be a number
          render dots --set dotSize=2,5       | with a point
          render dots --set tip=red           | #ff8800
          render dots --set notes=absent.txt  | absent.txt
          render dots --seed one              | whole number
          render dots --size 0x10             | width
          render dots --size 99999x99999      | 200 megapixels
          render dots --size 8200x6000        | 8192
          render dots --frames 9..3           | backward
          render dots --frames 1..1000001     | 1000000
          render dots --duration 5h           | a million frames
          render dots --fps 0                 | fps
          render dots --paper A4 --margin 20cm | leaves nothing
          render dots --paper A4 --size 9x9   | not both
          render dots --paper 1660x40mm --dpi 1000 --bleed 3mm -o a.jpg | 65500
          render dots --bleed 3mm -o a.pdf    | without --paper
          render dots --paper A6 --bleed 3mm  | MP4 is none
          render dots --transparent           | PNG, WebM, MOV or GIF
          render dots --resume                | finishes a sequence
          render dots -o clip.avi             | names no format
          render dots --plotter -o plot.mp4   | .svg or a .pdf
          sheet dots --seeds 1..5000          | 1000 pictures
          fork dots 3d                        | Start with a letter
          fork dots DOTS                      | is taken
          new class                           | reserved
          new Aux                             | reserved on Windows
          new com-1                           | reserved on Windows
          fork dots NUL                       | reserved on Windows
          """)
  void badInputIsRefusedInOneLineBeforeAnyDrawing(String command, String cause) {
    Result result = shell.run(command);
    result.assertFails(2, cause);
    assertThat(result.err()).hasLineCount(1);
    assertThat(shell.list("")).containsExactly("sketches");
  }

  @Test
  void nothingIsOverwrittenUnlessForced() throws IOException {
    Path taken = shell.write("art.png", "mine");
    shell.run("render dots -o", taken).assertFails(2, "art.png exists", "--force");
    assertThat(taken).hasContent("mine");
    assertThat(Pictures.size(shell.render("art.png", "dots --force"))).isEqualTo(new Size(120, 90));
  }

  @Test
  void aDefaultNameTakesTheNextFreeNumber() {
    assertThat(shell.run("render dots --seed 7").written())
        .isEqualTo(shell.file("exports/dots-7.mp4"));
    assertThat(shell.run("render D-O-T-S --seed 7").err()).isEmpty();
    assertThat(shell.list("exports")).containsExactly("dots-7-2.mp4", "dots-7.mp4");
  }

  @Test
  void aDrawnSeedIsPrintedAndMakesThePictureAgain() throws IOException {
    Result first = shell.run("render dots -o", shell.file("a.png"));
    String seed = first.err().strip().replace("Seed ", "");
    assertThat(shell.render("b.png", "dots --seed", seed)).hasSameBinaryContentAs(first.written());
  }

  @Test
  void whatASketchPrintsStaysOffStandardOutput() throws Exception {
    shell.sketch("Chatty", "public void draw() { println(\"hello\"); noLoop(); }");
    Result result = Programs.finish(shell.process("render chatty -o", shell.file("a.png")).start());
    assertThat(result.written()).isEqualTo(shell.file("a.png"));
    assertThat(result.err()).contains("hello");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mp4", "WEBM", "mov", "gif", "png", "svg", "pdf"})
  void anyFileNameWorks(String extension) {
    Path file = shell.render("Zoë's art (100%)/-take %d 1." + extension, "dots --seed 5");
    assertThat(shell.list("Zoë's art (100%)")).containsExactly("-take %d 1." + extension);
    assertThat(Recipes.read(file).settings().get(Settings.SEED)).contains(5L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void theLocaleChangesNothing(String tag) {
    String choices =
        "DOTS --seed 1 --set DOTSIZE=2.5 --set TITLE=I --paper A6 --dpi 20 --margin 2.5mm";
    Locale kept = Locale.getDefault();
    for (String name : List.of("a.svg", "a.pdf", "a.GIF", "a.png")) {
      Path plain = shell.render("plain/" + name, choices);
      try {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(shell.render("local/" + name, choices)).hasSameBinaryContentAs(plain);
      } finally {
        Locale.setDefault(kept);
      }
    }
  }

  @Test
  void aValueWinsOverThePreset() {
    Recipe recipe =
        Recipes.read(
            shell.render("a.png", "dots --set count=2 --preset dense --set palette.paper=fff"));
    assertThat(recipe.params().get("count").text()).isEqualTo("2");
    assertThat(recipe.params().get("dotSize").text()).isEqualTo("2.5");
    assertThat(recipe.params().get("palette").text()).startsWith("#ffffff,#ebd3c0,");
  }

  @Test
  void infoShowsParametersRangesAndPresets() {
    assertThat(shell.run("info dots").out())
        .containsPattern("count +3 +1 to 50 +Dots a frame")
        .contains("round, square", "Presets: dense");
    JSONObject json = JSONObject.parse(shell.run("info dots --json").out());
    assertThat(json.getJSONArray("params").getJSONObject(1).getFloat("default")).isEqualTo(9.5f);
  }

  @Test
  void aSheetHoldsEachSeedAtEachValue() throws IOException {
    Path sheet = shell.run("sheet dots --seeds 4..5 --vary count=1,9,20 --size 120x90").written();
    BufferedImage image = ImageIO.read(sheet.toFile());
    assertThat(image.getRGB(12 + 2 * 132, 12 + 126, 120, 90, null, 0, 120))
        .isEqualTo(Pictures.pixels(shell.render("cell.png", "dots --seed 5 --set count=20")));
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, disabledReason = "Only Linux can be without a display")
  void withNoDisplayRunPointsToRender() throws Exception {
    ProcessBuilder run = shell.process("run dots");
    run.environment().remove("DISPLAY");
    Programs.finish(run.start()).assertFails(2, "no display", "render dots");
  }

  @Test
  void theVersionIsMavens() {
    assertThat(shell.run("--version").out())
        .matches(
            "Sketchbook \\d+\\.\\d+\\.\\d+ \\(commit .+\\), with Processing 4\\.5\\.7, on Java"
                + " \\d.*\\R");
  }

  @ParameterizedTest
  @CsvSource({
    "a.svg, --paper 1500x1200mm",
    "a.pdf, --paper 1500x1200mm",
    "a.svg, --size 30000x20000"
  })
  void theLimitOnPixelsIsNoneForVectors(String name, String page) {
    Path export = shell.render(name, "dots", page);
    assertThat(shell.run("info", export).out()).contains(page.split(" ")[1]);
    shell.run("render", export, "-o", shell.file("a.png")).assertFails(2, "200 megapixels");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "System.exit(1); | 1",
        "Runtime.getRuntime().exit(7); | 7",
        "try { System.exit(3); } catch (Throwable t) {} | 3"
      })
  void aSketchsExitStatusIsTheCommandsAndItsFramesAreKept(String exit, int status)
      throws IOException {
    shell.sketch("Quitter", "public void draw() { if (frameCount == 5) { " + exit + " } }");
    shell
        .run("render quitter -o", shell.file("out/a.mp4"))
        .assertFails(status, "System.exit(" + status + ") at frame 5");
    assertThat(shell.list("out")).containsExactly("a.partial.mp4");
    assertThat(Pictures.frames(shell.file("out/a.partial.mp4"), 100, 100)).hasSize(4);
  }

  @Test
  void aSketchThatOnlyItsOwnBuildCanCompileRunsWithANote() throws Exception {
    Path classes =
        shell.compile(
            shell.write(
                "src/a/Main.java",
                "package a; public class Main extends sketchbook.Sketch { int grey = 9; public void"
                    + " draw() { background(b.Tone.of(grey)); } }"),
            shell.write(
                "src/b/Tone.java",
                "package b; public class Tone { public static int of(int n) { return n; } }"));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
      Result result = shell.runFrom(loader.loadClass("a.Main"), "render --frame 1");
      assertThat(Pictures.pixels(result.written())).containsOnly(0xFF090909);
      assertThat(result.err())
          .contains("variables cannot be set", "Main.java:1: package b does not exist");
    }
  }

  @Test
  void theHelpOfRenderOpensWithExamplesAndGroupsItsOptions() {
    assertThat(shell.run("render --help").out())
        .containsSubsequence(
            "sketch render vines",
            "--output",
            "Size and paper:",
            "--dpi",
            "Frames:",
            "--fps",
            "Plotting:",
            "--pen");
  }
}
