package sketchbook.stage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.testing.Pictures;
import sketchbook.testing.Staged;

/** Other people's sketches, at sizes that they were not written for. */
class ScalingTest {
  @TempDir Path home;

  static Stream<Arguments> tilings() {
    return Stream.of(
            "for (int y = 0; y < height; y++) { stroke(y, 40, 120); line(0, y, width, y); }",
            "for (int x = width - 1; x >= 0; x--) { stroke(x, 40, 120); line(x, 0, x, height); }",
            "strokeWeight(5); for (int y = 2; y < height; y += 5) { stroke(y, 40, 120); line(-9, y,"
                + " 109, y); }",
            "noStroke(); for (int i = 0; i < 625; i++) { fill(i / 7, 40, 120); rect(i % 25 * 4, i /"
                + " 25 * 4, 4, 4); }")
        .flatMap(code -> IntStream.of(37, 137, 300).mapToObj(side -> Arguments.of(code, side)));
  }

  @ParameterizedTest
  @MethodSource("tilings")
  void whatAbutsShowsNoSeams(String code, int side) throws IOException {
    int[] pixels = Staged.of(home, "background(255);" + code).pixels("--size " + side + "x" + side);
    assertThat(IntStream.of(pixels).map(pixel -> pixel >> 8 & 255).max().orElseThrow())
        .as("the green of the palest pixel, where white paper would show")
        .isLessThanOrEqualTo(side < 100 ? 70 : 42);
  }

  @Test
  void aLoneLineKeepsItsWidth() throws IOException {
    int[] pixels =
        Staged.of(home, "background(255); line(0, 50, 100, 50);").pixels("--size 300x300");
    assertThat(IntStream.range(0, 300).map(y -> 255 - (pixels[y * 300 + 99] & 255)).sum())
        .isCloseTo(3 * 255, within(3));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "loadPixels(); pixels[frameCount] = #FF0000; updatePixels();",
        "try { set(1, 1, get(50, 50)); } catch (Exception e) { println(e); }",
        "if (frameCount == 3) filter(INVERT);",
        "PGraphics p = createGraphics(50, 50); p.beginDraw(); p.copy(g, 0, 0, 100, 100, 0, 0, 50,"
            + " 50); p.endDraw(); image(p, 0, 0);"
      })
  void workOnPixelsIsDoneAtTheSketchsOwnShapeAndCentred(String work) throws IOException {
    Staged sketch = Staged.of(home, "void draw() { circle(random(100), 50, 30); " + work + " }");
    int[] own = sketch.pixels("--frame 3");
    int[] large = sketch.pixels("--frame 3 --size 400x300");
    assertThat(
            IntStream.range(0, large.length)
                .filter(i -> i % 400 < 50 || i % 400 >= 350)
                .map(i -> large[i]))
        .containsOnly(0xFFCCCCCC);
    assertThat(
            IntStream.range(0, own.length)
                .filter(i -> large[(i / 100 * 3 + 1) * 400 + 51 + i % 100 * 3] != own[i])
                .count())
        .isLessThan(own.length / 8);
  }

  @Test
  void aDenseSketchHasFourTimesThePixelsAndKeepsItsSize() throws IOException {
    Staged sketch =
        Staged.of(
            home,
            "size(100, 100); pixelDensity(2); loadPixels(); for (int i = 0; i < pixels.length; i++)"
                + " pixels[i] = color(i % 200, i / 200, 90); updatePixels();");
    assertThat(sketch.pixels("--size 200x200"))
        .isEqualTo(
            IntStream.range(0, 200 * 200)
                .map(i -> new Color(i % 200, i / 200, 90).getRGB())
                .toArray());
    int[] usual = sketch.pixels();
    assertThat(usual).hasSize(100 * 100);
    assertThat(Pictures.difference(usual[30 * 100 + 20], new Color(40, 60, 90).getRGB()))
        .isLessThan(2);
  }

  @Test
  void aBackgroundImageFitsACanvasOfAnotherShape() throws IOException {
    assertThat(
            Staged.of(
                    home,
                    "PImage p = createImage(100, 100, RGB); java.util.Arrays.fill(p.pixels,"
                        + " #123456); background(p);")
                .pixels("--size 100x50"))
        .containsOnly(0xFF123456, 0xFF000000);
  }
}
