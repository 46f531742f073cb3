package sketchbook.canvas.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sketchbook.testing.Pictures;
import sketchbook.testing.Trial;

/** An image that every frame draws again. */
class BackdropTest {
  @TempDir Path home;

  /** The first frame draws it, and the later ones copy what was kept. */
  @Test
  void aBackdropIsTheSameInEveryFrameUntilItChanges() throws IOException {
    Trial trial =
        Trial.of(
            home,
            """
            PImage paper;
            void setup() { size(100, 100); paper = createImage(100, 100, RGB); for (int i = 0; i < 10000; i++) paper.pixels[i] = color(random(255)); }
            void draw() { if (frameCount == 5) paper.filter(INVERT); image(paper, 0, 0); if (frameCount == 2) circle(50, 50, 30); }
            """);
    trial.render("##.png", "--frames 1..6 --size 400x400");
    int[] first = Pictures.pixels(home.resolve("01.png"));

    assertThat(Pictures.pixels(home.resolve("04.png"))).isEqualTo(first);
    assertThat(
            Pictures.difference(
                Pictures.pixels(home.resolve("06.png"))[999], first[999] ^ 0xFFFFFF))
        .isLessThan(3);
  }
}
