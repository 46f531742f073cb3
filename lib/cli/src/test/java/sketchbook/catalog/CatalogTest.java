package sketchbook.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sketchbook.cli.Shell;
import sketchbook.testing.Pictures;
import sketchbook.testing.TestFolder;

class CatalogTest {
  private Shell shell;
  private Path dots;

  @BeforeEach
  void makeASketchbook(@TempDir Path home) throws IOException {
    shell = new Shell(home);
    dots = shell.sketch("Dots", TestFolder.DOTS);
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
}
