package sketchbook.format.png;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sketchbook.recipe.Size;
import sketchbook.testing.Pictures;
import sketchbook.testing.Programs;
import sketchbook.testing.Workshop;

/** A PNG that is made for paper. */
class PrintTest {
  @Test
  void aPrintHasItsPapersPixelsItsDpiAndAnEmptyMargin(@TempDir Path home) throws Exception {
    Workshop workshop = new Workshop(home);
    workshop.sketch(
        "Flood",
        "public void draw() { background(255); fill(0); rect(-99, -99, 999, 999); noLoop(); }");
    Path print = workshop.render("a4.png", "flood --paper A4 --margin 1in");
    assertThat(Pictures.size(print)).isEqualTo(new Size(2480, 3508));
    assertThat(IntStream.of(Pictures.pixels(print)).filter(pixel -> pixel == 0xFF000000).count())
        .isEqualTo((2480 - 600) * (3508 - 600));
    assertThat(Programs.tool("pngcheck -v", print)).contains("(300 dpi)", "No errors");
  }
}
