package sketchbook.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sketchbook.canvas.CanvasOptions;
import sketchbook.cli.Shell;
import sketchbook.compile.CompiledSketch;
import sketchbook.export.Pictures;
import sketchbook.picture.Page;
import sketchbook.source.SketchSource;
import sketchbook.stage.Stage;
import sketchbook.stage.Variation;

class CatalogTest {
  private Shell shell;
  private Path dots;

  @BeforeEach
  void makeASketchbook(@TempDir Path home) throws IOException {
    shell = new Shell(home);
    dots = shell.sketch("Dots", Shell.DOTS);
  }

  private int[] picture(Object... choices) throws IOException {
    return Pictures.pixels(
        shell.render(
            "picture.png", List.of(choices[0]), "--force", choices.length > 1 ? choices[1] : ""));
  }

  @Test
  void aForkDrawsTheSamePictureWithItsPresetsAndData() throws IOException {
    shell.sketch(
        "Words",
        "@Param int y = 20; public void draw() { text(\"Words \" + Reader.first(this) + random(9),"
            + " 0, y); noLoop(); }");
    shell.write(
        "sketches/src/words/Reader.java",
        "package words; class Reader { static String first(Words in) { return"
            + " in.loadStrings(\"a.txt\")[0]; } }");
    shell.write("sketches/src/words/data/a.txt", "ivy");
    shell.write("sketches/src/words/presets/low.json", "{\"params\": {\"y\": 70}}");

    assertThat(shell.run("fork words wild-ivy").written())
        .isEqualTo(shell.file("sketches/src/wildivy/WildIvy.java"));
    assertThat(picture("wild-ivy", "--seed 1 --preset low"))
        .isEqualTo(picture("words", "--seed 1 --preset low"));
  }

  @Test
  void aForkOfAnExportStartsFromItsValues() throws IOException {
    Path notes = shell.write("elsewhere/notes.txt", "kept");
    Path export =
        shell.render("a.png", "dots --seed 9 --set count=20 --set", List.of("notes=" + notes));
    shell.run("fork", export, "many").written();
    Files.delete(notes);
    assertThat(picture("many")).isEqualTo(Pictures.pixels(export));
  }

  @Test
  void aNewSketchDrawsAtOnce() throws IOException {
    shell.run("new first-try").written();
    assertThat(shell.run("list").out()).contains("dots", "first-try");
    assertThat(IntStream.of(picture("FirstTry")).distinct().count()).isGreaterThan(100);
  }

  @Test
  void aBrokenSketchNamesItsLineAndStopsNoOther() throws IOException {
    shell.sketch("Broken", "public void draw() {\n circel(1, 2, 3);\n}");
    shell.run("render broken").assertFails(2, "Broken.java:3", "circel");
    assertThat(shell.run("list").out()).contains("broken", "dots");
    assertThat(picture("dots")).hasSize(120 * 90);
  }

  @Test
  void anEditNeedsNoBuild() throws IOException {
    assertThat(picture("dots")).hasSize(120 * 90);
    Files.writeString(dots, Files.readString(dots).replace("size(120", "size(150"));
    assertThat(picture("dots")).hasSize(150 * 90);
  }

  @Test
  void aLooseFileRunsAmongBrokenNeighboursInAnyEncoding() throws IOException {
    shell.write("my downloads/Other.java", "not Java");
    Path loose =
        Files.writeString(
            shell.file("my downloads/Dots.java"),
            Files.readString(dots).replace("package dots;", "").replace("\n", "\r\n"),
            StandardCharsets.UTF_16);
    assertThat(picture(loose, "--seed 1")).isEqualTo(picture("dots", "--seed 1"));
  }

  @Test
  void staticFieldsDoNotCarryOverBetweenRuns() throws IOException {
    Path file =
        shell.sketch("Counter", "static int runs; public void setup() { background(++runs); }");
    Variation variation = Variation.of(CompiledSketch.compile(SketchSource.ofFile(file)), 1);
    for (int run = 0; run < 2; run++) {
      assertThat(
              new Stage(variation, size -> Page.scaled(size, 1), CanvasOptions.PLAIN)
                  .lastPicture()
                  .image()
                  .getRGB(0, 0))
          .isEqualTo(0xFF010101);
    }
  }
}
