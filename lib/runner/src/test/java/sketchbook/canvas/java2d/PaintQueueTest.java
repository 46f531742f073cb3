package sketchbook.canvas.java2d;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.canvas.CanvasOptions;
import sketchbook.picture.Page;
import sketchbook.picture.Picture;
import sketchbook.stage.Composition;
import sketchbook.stage.Stage;
import sketchbook.testing.Staged;

class PaintQueueTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "image(createImage(9, 9, RGB), 0, 0);",
        "text(\"Ivy\", 0, 20);",
        "blendMode(ADD); clip(0, 0, 9, 9); circle(5, 5, 9);"
      })
  void whatALaterFrameWipesIsNeverRasterised(String drawing, @TempDir Path home)
      throws IOException {
    Composition composition =
        Staged.of(home, "void draw() { background(9); " + drawing + " }").composition();
    try (Stage stage = new Stage(composition, size -> Page.scaled(size, 1), CanvasOptions.PLAIN)) {
      stage.advanceTo(1);
      Picture canvas = stage.lastPicture();
      assertThat(IntStream.of(canvas.pixels()).distinct().count()).isGreaterThan(1);
      Arrays.fill(canvas.pixels(), 0);
      stage.advanceTo(20);
      assertThat(canvas.pixels()).containsOnly(0);
    }
  }
}
