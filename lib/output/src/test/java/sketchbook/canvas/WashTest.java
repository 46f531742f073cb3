package sketchbook.canvas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.canvas.opengl.NeedsOpenGl;
import sketchbook.testing.Pictures;
import sketchbook.testing.Programs;
import sketchbook.testing.Trial;

class WashTest {
  @TempDir Path home;

  /** Each frame paints one more column, 4 units wide. */
  private Trial trail(String renderer, String wash) throws IOException {
    if (!renderer.equals("JAVA2D")) {
      new NeedsOpenGl().beforeEach(null);
    }
    return Trial.of(
        home,
        "void setup() { size(240, 20, %s); background(10, 20, 60); noStroke(); }\n"
                .formatted(renderer)
            + "void draw() { push(); %s pop(); fill(255, 180, 40); rect(4 * frameCount - 4, 0, 4, 10); }"
                .formatted(wash));
  }

  private static void assertFades(int[] pixels, int scale) {
    for (int age = 0; age < 60; age++) {
      int pixel = pixels[(5 * 240 * scale + 238 - 4 * age) * scale];
      assertThat((double) (pixel >>> 24))
          .as("age %d", age)
          .isCloseTo(255 * Math.pow(1 - 30 / 255.0, age), within(age < 50 ? 7.0 : 0.9));
      assertThat(age > 8 ? 0 : Pictures.difference(pixel | 0xFF000000, 0xFFFFB428))
          .as("the colour at age %d", age)
          .isLessThan(16);
    }
    assertThat(pixels[pixels.length - 1]).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "JAVA2D | 1 | rect(0, 0, width, height);",
        "JAVA2D | 3 | get(0, 0); translate(120, 10); rectMode(CENTER); square(0, 0, 300);",
        "P2D | 1 | rect(0, 0, width, height);",
        "P3D | 3 | get(0, 0); translate(120, 10); rectMode(CENTER); square(0, 0, 300);"
      })
  void onATransparentPageATrailFadesToNothing(String renderer, int scale, String wash)
      throws Exception {
    Trial trial = trail(renderer, "fill(10, 20, 60, 30); " + wash);
    String options = "--frame 60 --transparent --size " + 240 * scale + "x" + 20 * scale;

    assertFades(trial.pixels(options), scale);
    trial.render("a.svg", options);
    Programs.tool("rsvg-convert -o", home.resolve("svg.png"), home.resolve("a.svg"));
    assertFades(Pictures.pixels(home.resolve("svg.png")), scale);
  }

  @ParameterizedTest
  @ValueSource(strings = {"JAVA2D", "P2D"})
  void aFillOfAnotherColourOrOfAPartOfThePageIsPainted(String renderer) throws IOException {
    String options = "--frame 1 --transparent";

    assertThat(trail(renderer, "fill(200, 30); rect(0, 0, 240, 20);").pixels(options)[100] >>> 24)
        .isEqualTo(30);
    assertThat(trail(renderer, "fill(10, 20, 60); rect(0, 0, 230, 20);").pixels(options)[100])
        .isEqualTo(0xFF0A143C);
  }
}
