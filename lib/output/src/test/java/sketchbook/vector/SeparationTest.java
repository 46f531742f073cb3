package sketchbook.vector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.testing.Programs;
import sketchbook.testing.Trial;

/** The inks into which Ghostscript separates a PDF. */
class SeparationTest {
  private static final int SIDE = 40;

  @TempDir Path home;

  /** Cyan, magenta, yellow and black, from 0 to 255, in the middle of each half of the page. */
  private record Inks(double[] left, double[] right) {}

  private Inks separated(String drawing, String options) throws Exception {
    Trial.of(home, "size(100, 100); background(255); noStroke();\n" + drawing)
        .render("a.pdf", options);
    Programs.tool(
        "gs -q -sDEVICE=bitcmyk -dGrayValues=256 -dPDFFitPage -g" + SIDE + "x" + SIDE + " -o",
        home.resolve("inks"),
        home.resolve("a.pdf"));
    byte[] inks = Files.readAllBytes(home.resolve("inks"));
    return new Inks(at(inks, SIDE / 4), at(inks, 3 * SIDE / 4));
  }

  private static double[] at(byte[] inks, int x) {
    return IntStream.range(0, 4)
        .mapToDouble(ink -> inks[4 * (SIDE * SIDE / 2 + x) + ink] & 255)
        .toArray();
  }

  /** The left half is mixed, and the right half is the colour that RGB arithmetic gives. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "blendMode(DIFFERENCE); fill(255) | 215, 165, 55 | --paper 80x80mm",
        "blendMode(DIFFERENCE); fill(255) | 215, 165, 55 | --frame 1",
        "blendMode(MULTIPLY); fill(255, 0, 102) | 40, 0, 80 | --paper 80x80mm",
        "fill(0, 153) | 16, 36, 80 | --paper 80x80mm",
        "noFill(); strokeWeight(50); stroke(240, 240, 0, 153); line(25, 0, 25, 100); noStroke() |"
            + " 160, 180, 80 | --paper 80x80mm"
      })
  void coloursAreMixedInRgb(String mixing, String mixed, String options) throws Exception {
    Inks inks =
        separated(
            "fill(40, 90, 200); rect(0, 0, 50, 100); %s; rect(0, 0, 50, 100); blendMode(BLEND); fill(%s); rect(50, 0, 50, 100);"
                .formatted(mixing, mixed),
            options);

    assertThat(inks.left).containsExactly(inks.right, within(4.0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "image(createImage(8, 8, RGB), 0, 0, 50, 100);",
        "tint(255, 0, 0); image(createImage(8, 8, RGB), 0, 0, 50, 100);",
        "((processing.awt.PGraphicsJava2D) g).g2.setPaint(new java.awt.GradientPaint(0, 90,"
            + " java.awt.Color.BLACK, 0, 100, java.awt.Color.RED));"
            + " ((processing.awt.PGraphicsJava2D) g).g2.fillRect(0, 0, 50, 100);"
      })
  void theBlackOfAnImageOrAGradientIsTheBlackBesideIt(String left) throws Exception {
    Inks inks = separated("background(0); " + left, "--paper 80x80mm");

    assertThat(inks.left).containsExactly(inks.right, within(1.0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fill(255, 0, 0); rect(0, 0, 50, 100);",
        "fill(0, 100); rect(0, 0, 50, 100);",
        "stroke(255, 0, 0, 100); line(0, 0, 50, 100);"
      })
  void lineWorkHasBlackInkAlone(String left) throws Exception {
    Inks inks =
        separated(left + " stroke(0); strokeWeight(20); line(75, 0, 75, 100);", "--paper 80x80mm");

    assertThat(inks.right).containsExactly(0, 0, 0, 255);
  }
}
