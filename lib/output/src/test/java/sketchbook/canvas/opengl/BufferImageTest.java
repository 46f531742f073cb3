package sketchbook.canvas.opengl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.testing.Pictures;
import sketchbook.testing.Programs;
import sketchbook.testing.Trial;

/** Buffers in the vector form of a P2D or P3D canvas. */
@ExtendWith(NeedsOpenGl.class)
class BufferImageTest {
  @TempDir Path home;

  private Trial sketch(String canvas, String buffer, String draw) throws IOException {
    return Trial.of(
        home,
        """
        PGraphics a, b;
        void setup() { size(80, 80, %s); a = createGraphics(40, 50, %2$s); b = createGraphics(60, 60, %2$s); }
        void draw() {
          background(255);
          a.beginDraw(); a.noStroke(); a.fill(#C02040); a.circle(20 * frameCount, 22, 33); a.endDraw();
          %3$s
        }
        """
            .formatted(canvas, buffer, draw));
  }

  /** Checks that the SVG looks like the PNG, and returns its text. */
  private String svgLikeThePng(Trial trial) throws Exception {
    trial.render("a.svg", "--frame 2");
    Programs.tool("rsvg-convert", home.resolve("a.svg"), "-w 320 -o", home.resolve("svg.png"));
    assertThat(
            Pictures.unlike(
                Pictures.pixels(home.resolve("svg.png")), trial.pixels("--frame 2 --size 320x320")))
        .isLessThan(0.02);
    return Files.readString(home.resolve("a.svg"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "P2D | P2D | image(a, 10, 5);",
        "P2D | JAVA2D | translate(40, 5); rotate(0.5); image(a, 0, 0, 30, 60);",
        "P3D | P3D | clip(20, 10, 35, 40); tint(#80FFFF); image(a, 70, 5, -60, 60); noClip();",
        "P3D | JAVA2D | image(a, 5, 5, 70, 70, 10, 10, 35, 30); translate(40, 40, 20); box(9);",
        "P2D | P2D | noStroke(); fill(0); rect(0, 30, 80, 9); image(a, 10, 5); rect(30, 0, 9, 80);",
        "P2D | P3D | b.beginDraw(); b.background(#FFD040); b.image(a, 30, 9); b.endDraw(); image(b,"
            + " 9, 9);",
        "P2D | P2D | image(a, 10, 5); a.get(20, 20); get(20, 20);"
      })
  void itsShapesArePlacedAndClippedAsItsImageIs(String canvas, String buffer, String draw)
      throws Exception {
    assertThat(svgLikeThePng(sketch(canvas, buffer, draw))).doesNotContain("<image");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rotateY(0.5); image(a, 10, 5);",
        "image(a, 10, 5); translate(30, 30); noStroke(); fill(0); rotateX(1); box(20);",
        "translate(0, 0, 5); fill(0); rect(20, 20, 30, 9); translate(0, 0, -5); image(a, 10, 5);",
        "a.beginDraw(); a.filter(INVERT); a.endDraw(); image(a, 10, 5);"
      })
  void itIsAnImageWhereItsShapesWouldLookDifferent(String draw) throws Exception {
    assertThat(svgLikeThePng(sketch("P3D", "P2D", draw))).contains("<image");
  }

  @ParameterizedTest
  @CsvSource({"P2D, P2D", "P3D, P3D", "P2D, JAVA2D"})
  void aPlotHasEachOfAKeptBuffersLinesOnce(String canvas, String buffer) throws IOException {
    Trial kept =
        Trial.of(
            home,
            """
            PGraphics a;
            void setup() { size(60, 60, %s); a = createGraphics(30, 60, %s); }
            void draw() { a.beginDraw(); a.line(0, frameCount * 5, 60, frameCount * 5); a.endDraw(); image(a, 10, 0); }
            """
                .formatted(canvas, buffer));
    assertThat(kept.render("a.svg", "--frame 4 --plotter")).contains("for 120 units of line");
  }
}
