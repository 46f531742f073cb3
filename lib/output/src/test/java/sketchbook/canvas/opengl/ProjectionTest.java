package sketchbook.canvas.opengl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.testing.Pictures;
import sketchbook.testing.Programs;
import sketchbook.testing.Trial;

@ExtendWith(NeedsOpenGl.class)
class ProjectionTest {
  @TempDir Path home;

  private Trial scene(String renderer, String drawing) throws IOException {
    return Trial.of(
        home,
        "void setup() { size(200, 200, "
            + renderer
            + "); }\nvoid draw() { background(255); "
            + drawing
            + " noLoop(); }");
  }

  private int[] drawn(Path svg) throws Exception {
    Programs.tool("rsvg-convert -w 600 -h 600 -b white -o", home.resolve("svg.png"), svg);
    return Pictures.pixels(home.resolve("svg.png"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          P3D | translate(100, 120); rotateX(-0.5); rotateY(0.6); fill(0, 0, 255); box(170, 4, 170); fill(255, 0, 0); translate(50, -18, -50); box(30); translate(-90, 0, 90); box(30);
          P3D | lights(); noStroke(); translate(100, 100); fill(255, 120, 0); sphere(50); translate(30, 0, -120); box(150);
          P3D | ortho(); translate(100, 100); rotateX(1); fill(0, 150, 0); rect(-50, -50, 100, 100); strokeWeight(5); line(0, 0, -90, 0, 0, 90);
          P3D | noStroke(); fill(255, 0, 0); translate(0, 150); rotateX(HALF_PI); rect(50, -3000, 100, 6000);
          P3D | fill(0); translate(100, 100); box(80); hint(DISABLE_DEPTH_TEST); noStroke(); fill(0, 255, 0); rect(-90, -20, 180, 40);
          P3D | strokeWeight(9); for (int i = 0; i < 100; i++) point(10 + i % 10 * 20, 10 + i / 10 * 20, 0);
          P2D | strokeWeight(8); fill(255, 0, 0); circle(80, 80, 100); fill(0, 0, 255); rect(80, 80, 90, 90); clip(0, 0, 50, 200); line(0, 190, 200, 190);
          P2D | fill(0); textSize(90); text("Ab8", 20, 120); scale(2); PShape s = createShape(RECT, 10, 70, 40, 20); shape(s);
          """)
  void theSvgIsThePicture(String renderer, String drawing) throws Exception {
    Trial trial = scene(renderer, drawing);

    assertThat(trial.render("a.svg")).doesNotContain("leaves out");
    assertThat(Pictures.unlike(drawn(home.resolve("a.svg")), trial.pixels("--size 600x600")))
        .isLessThan(0.012);
  }

  @Test
  void aBoxPlotsAsItsTwelveEdges() throws IOException {
    String report =
        scene(
                "P3D",
                "ortho(); lights(); translate(100, 100); rotateX(atan(1 / sqrt(2)));"
                    + " rotateY(QUARTER_PI); box(100);")
            .render("a.svg", "--plotter");

    // Seen along its diagonal, each edge is the square root of two thirds as long.
    assertThat(report).contains("for 980 units of line");
  }

  @Test
  void aNoteNamesWhatHasNoVectorForm() throws IOException {
    assertThat(
            scene(
                    "P3D",
                    "image(createImage(9, 9, RGB), 0, 0); beginShape(); fill(0); vertex(0, 0);"
                        + " vertex(50, 0); fill(99); vertex(0, 50); endShape();")
                .render("a.pdf"))
        .contains("images and textures", "colours that blend");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "scale(1, -1, 1); rotateX(0.5); rotateY(0.6); box(40);",
        "scale(-1, 1, 1); rotateX(0.5); rotateY(0.6); shape(createShape(BOX, 40));",
        "beginShape(); normal(0, -1, 0); vertex(-30, -30); vertex(30, -30); vertex(0, 30);"
            + " endShape();",
        "ortho(50, -50, -40, 40); rotateX(0.5); rotateY(0.6); box(40);"
      })
  void anSvgIsLitAsThePngWhateverIsMirrored(String shape) throws Exception {
    Trial trial =
        Trial.of(
            home,
            "size(100, 80, P3D); background(255); noStroke(); directionalLight(255, 255, 255, 0.3,"
                + " 0.8, -0.5); translate(50, 40); "
                + shape);
    trial.render("a.svg", "--frame 1");
    Programs.tool("rsvg-convert", home.resolve("a.svg"), "-o", home.resolve("svg.png"));
    assertThat(Pictures.unlike(Pictures.pixels(home.resolve("svg.png")), trial.pixels("--frame 1")))
        .isLessThan(0.03);
  }
}
