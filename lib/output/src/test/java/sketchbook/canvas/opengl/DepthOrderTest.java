package sketchbook.canvas.opengl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.testing.Likeness;
import sketchbook.testing.Pictures;
import sketchbook.testing.Programs;
import sketchbook.testing.Trial;

/** P3D pictures that sorting from far to near does not give. OpenGL's own is the reference. */
@ExtendWith(NeedsOpenGl.class)
class DepthOrderTest {
  @TempDir Path home;

  /** Checks that the SVG of the sixth frame is its PNG, and returns the notes. */
  private String svgLikeThePng(String draw) throws Exception {
    Trial trial =
        Trial.of(
            home,
            "import sketchbook.*;\nvoid setup() { size(160, 160, P3D); background(255); }\n"
                + "void draw() { int n = frameCount; noStroke(); translate(80, 80); "
                + draw
                + " }");
    String notes = trial.render("a.svg", "--frame 6 --size 640x640");
    Programs.tool("rsvg-convert -o", home.resolve("svg.png"), home.resolve("a.svg"));
    int[] svg = Pictures.pixels(home.resolve("svg.png"));
    int[] png = trial.pixels("--frame 6 --size 640x640");
    assertThat(Likeness.unlike(svg, png, 640)).isLessThan(Likeness.EDGES);
    return notes;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "translate(9 * n - 30, 0); rotateY(n * 0.3); rotateX(0.5); fill(40 * n, 60, 160, 120);"
            + " box(50);",
        "background(255); fill(255, 0, 0, 99); rect(-50, -50, 70, 70); translate(0, 0, -30);"
            + " fill(0); rect(-20, -20, 90, 90);",
        "background(255); rotateY(0.6); fill(0, 0, 200); rect(-50, -30, 99, 60); rotateY(-1.2);"
            + " fill(255, 200, 0, 150); rect(-50, -50, 99, 99);",
        "fill(255, 90); rect(-80, -80, 160, 160); translate(15 * n - 50, 0); rotateX(0.6);"
            + " rotateY(0.7); fill(200, 0, 0); box(40);",
        "stroke(0); translate(12 * n - 40, 0); rotateY(n); rotateX(0.5); fill(0, 150, 0, 70);"
            + " box(50);",
        "background(255); for (int i = 0; i < 60; i++) { stroke(0, 90); strokeWeight(2); line(-70,"
            + " i - 30, -i, 70, 30 - i, -i); }",
        "background(255); fill(200, 0, 0); box(50); hint(DISABLE_DEPTH_TEST); fill(0); rect(-70,"
            + " -5, 140, 10); hint(ENABLE_DEPTH_TEST); fill(0, 0, 200); rect(-9, -70, 18, 140);",
        "background(255); fill(0); for (int i = 0; i < 400; i++) { push(); translate(i % 20 * 7 -"
            + " 70, i / 20 * 7 - 70); box(3); pop(); }",
        "background(255); for (int i = 0; i < 400; i++) { fill(i % 3 * 9); rect(i % 20 * 7.25 - 70,"
            + " i / 20 * 7.25 - 70, 7.25, 7.25); }",
        "background(255); stroke(255, 0, 0, 99); strokeWeight(20); line(-70, 0, 70, 0); noStroke();"
            + " layer(\"b\"); fill(0); text(\"a\", 50, 50); rect(-30, -30, 60, 60);",
        "background(255); strokeWeight(40); for (int i = 0; i < 6; i++) { stroke(40 * i, 0, 0, 99);"
            + " point(20 * i - 50, 0, -5 * i); }",
        "background(255); hint(DISABLE_DEPTH_MASK); fill(0); rect(-50, -50, 70, 70); translate(0,"
            + " 0, -30); fill(255, 0, 0); rect(-20, -20, 90, 90); hint(ENABLE_DEPTH_MASK);",
        "background(255); fill(0, 0); box(50); fill(0); rect(-70, -20, 140, 40);",
        "background(255); fill(0); textSize(9); for (int y = -70; y < 80; y += 9) text(\"Small text"
            + " is not to be any bolder\", -75, y);"
      })
  void theShapesShowWhatOpenGlShows(String draw) throws Exception {
    assertThat(svgLikeThePng(draw)).doesNotContain("image");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lights(); emissive(0, 90, 0); ambient(0, 0, 255); fill(200, 0, 0); rotateY(0.6); box(70);",
        "lightSpecular(200, 200, 200); directionalLight(99, 99, 99, 0, 0, -1); specular(0, 255, 0);"
            + " shininess(60); sphere(60);",
        "pointLight(255, 255, 255, 0, 0, 20); fill(255); rect(-70, -70, 140, 140);",
        "pointLight(255, 255, 255, -60, -60, 30); fill(255); rect(-70, -70, 140, 140);"
      })
  void lightFallsAsInOpenGl(String draw) throws Exception {
    svgLikeThePng("background(0); " + draw);
  }

  @Test
  void aTranslucentFillThatReplacesIsAnImage() throws Exception {
    assertThat(svgLikeThePng("blendMode(REPLACE); fill(255, 0, 0, 99); rect(0, 0, 50, 50);"))
        .contains("has an image");
  }

  @Test
  void shapesThatWouldTakeTooLongToCutAreAnImage() throws Exception {
    assertThat(
            svgLikeThePng(
                "stroke(0, 60); for (int i = 0; i < 700; i++) line(random(-80, 80), -80,"
                    + " random(50), random(-80, 80), 80, random(50));"))
        .contains("has an image");
  }
}
