package sketchbook.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.testing.Pictures;
import sketchbook.testing.Programs;
import sketchbook.testing.Trial;

class BleedTest {
  private static final int RED = 0xFFFF0000;
  private static final int GREEN = 0xFF00FF00;
  private static final int BLUE = 0xFF0000FF;
  private static final int WHITE = 0xFFFFFFFF;

  /** A millimetre is 10 pixels and 2 units, so the trim runs from 30 to 530. */
  private static final String PAGE = "--paper 50x50mm --dpi 254";

  private Trial trial;

  @BeforeEach
  void drawUpToEachEdge(@TempDir Path home) throws IOException {
    trial =
        Trial.of(
            home,
            """
            background(255);
            noStroke();
            fill(#FF0000); rect(0, 0, 30, 30);
            fill(#00FF00); rect(70, 70, 32, 32);
            fill(#0000FF); circle(50, 94, 8);
            stroke(#0000FF); strokeWeight(4); strokeCap(SQUARE); line(0, 50, width, 50);
            """);
  }

  private BufferedImage picture(String name, String options) throws Exception {
    trial.render(name, PAGE, options);
    Path file = trial.workshop().file(name);
    Path png = trial.workshop().file("seen.png");
    if (name.endsWith(".svg")) {
      Programs.tool("rsvg-convert -d 254 -p 254 -o", png, file);
    } else if (name.endsWith(".pdf")) {
      Programs.tool("pdftoppm -png -singlefile -r 254", file, trial.workshop().file("seen"));
    }
    return ImageIO.read((name.endsWith(".png") ? file : png).toFile());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.png", "a.svg", "a.pdf"})
  void theInsideStaysAndWhatTouchesTheEdgeGoesOn(String name) throws Exception {
    int[] plain = picture(name, "").getRGB(0, 0, 500, 500, null, 0, 500);
    BufferedImage page = picture(name, "--bleed 3mm");

    assertThat(page.getWidth()).isBetween(560, 561);
    assertThat(Pictures.unlike(page.getRGB(30, 30, 500, 500, null, 0, 500), plain))
        .isLessThan(name.endsWith("png") ? 1e-9 : 0.005);
    assertThat(
            List.of(
                page.getRGB(1, 1), page.getRGB(1, 100), page.getRGB(100, 1), page.getRGB(29, 100)))
        .containsOnly(RED);
    assertThat(List.of(page.getRGB(558, 558), page.getRGB(558, 450), page.getRGB(450, 558)))
        // A PDF's colours go through its sRGB profile, which rounds.
        .allMatch(pixel -> Pictures.difference(pixel, GREEN) <= 1);
    assertThat(List.of(page.getRGB(1, 280), page.getRGB(558, 280)))
        .allMatch(pixel -> Pictures.difference(pixel, BLUE) <= 1);
    assertThat(
            List.of(
                page.getRGB(280, 558),
                page.getRGB(280, 535),
                page.getRGB(558, 1),
                page.getRGB(1, 230)))
        .containsOnly(WHITE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.png", "a.pdf"})
  void aMarginKeepsTheBleedEmpty(String name) throws Exception {
    BufferedImage page = picture(name, "--bleed 3mm --margin 5mm");
    assertThat(List.of(page.getRGB(1, 1), page.getRGB(77, 77), page.getRGB(83, 83)))
        .containsExactly(WHITE, WHITE, RED);
  }

  @Test
  void anImageReachesTheCornersOfAPdf(@TempDir Path home) throws Exception {
    trial =
        Trial.of(
            home,
            "size(600, 600); loadPixels(); java.util.Arrays.fill(pixels, #FF0000);"
                + " updatePixels();");
    BufferedImage page = picture("a.pdf", "--bleed 3mm");
    assertThat(List.of(page.getRGB(1, 1), page.getRGB(558, 558), page.getRGB(1, 280)))
        .containsOnly(RED);
  }

  @Test
  void aPdfSaysWhereToCut() throws Exception {
    trial.render("a.pdf", "--paper 2x1in --bleed 9pt");
    assertThat(Programs.tool("pdfinfo -box", trial.workshop().file("a.pdf")).replaceAll(" +", " "))
        .contains(
            "MediaBox: 0.00 0.00 162.00 90.00",
            "BleedBox: 0.00 0.00 162.00 90.00",
            "TrimBox: 9.00 9.00 153.00 81.00");
  }
}
