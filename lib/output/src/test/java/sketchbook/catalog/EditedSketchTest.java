package sketchbook.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sketchbook.canvas.CanvasOptions;
import sketchbook.compile.CompiledSketch;
import sketchbook.picture.Page;
import sketchbook.source.SketchSource;
import sketchbook.stage.Composition;
import sketchbook.stage.Stage;
import sketchbook.testing.Pictures;
import sketchbook.testing.TestFolder;
import sketchbook.testing.Workshop;

/** Sketches that are compiled where they lie. */
class EditedSketchTest {
  private Workshop workshop;
  private Path dots;

  @BeforeEach
  void makeASketchbook(@TempDir Path home) throws IOException {
    workshop = new Workshop(home);
    dots = workshop.sketch("Dots", TestFolder.DOTS);
  }

  private int[] picture(Object... choices) throws IOException {
    return Pictures.pixels(
        workshop.render(
            "picture.png", List.of(choices[0]), "--force", choices.length > 1 ? choices[1] : ""));
  }

  @Test
  void anEditNeedsNoBuild() throws IOException {
    assertThat(picture("dots")).hasSize(120 * 90);
    Files.writeString(dots, Files.readString(dots).replace("size(120", "size(150"));
    assertThat(picture("dots")).hasSize(150 * 90);
  }

  @Test
  void aLooseFileRunsAmongBrokenNeighboursInAnyEncoding() throws IOException {
    workshop.write("my downloads/Other.java", "not Java");
    Path loose =
        Files.writeString(
            workshop.file("my downloads/Dots.java"),
            Files.readString(dots).replace("package dots;", "").replace("\n", "\r\n"),
            StandardCharsets.UTF_16);
    assertThat(picture(loose, "--seed 1")).isEqualTo(picture("dots", "--seed 1"));
  }

  @Test
  void staticFieldsDoNotCarryOverBetweenRuns() throws IOException {
    Path file =
        workshop.sketch("Counter", "static int runs; public void setup() { background(++runs); }");
    Composition composition = Composition.of(CompiledSketch.compile(SketchSource.ofFile(file)), 1);
    for (int run = 0; run < 2; run++) {
      assertThat(
              new Stage(composition, size -> Page.scaled(size, 1), CanvasOptions.PLAIN)
                  .lastPicture()
                  .image()
                  .getRGB(0, 0))
          .isEqualTo(0xFF010101);
    }
  }
}
