package sketchbook.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.canvas.opengl.NeedsOpenGl;
import sketchbook.testing.Pictures;
import sketchbook.testing.Programs;
import sketchbook.testing.Trial;

/** A sketch that draws in units of its own gives the picture of one that scales them itself. */
class WindowRatioTest {
  private static final String SKETCH =
      """
      import sketchbook.*;
      void setup() { size(120, 80, RENDERER); duration(6); noStroke(); RATIO }
      MARK void draw() { SCALE background(255); fill(200, 0, 0); rect(100 + 600 * playhead(), 100, 200, 300); }
      MOVING
      """;
  private static final String MOVING =
      "void drawMoving() { SCALE fill(0, 0, 200); rect(700 - 600 * playhead(), 500, 200, 200); }";

  @TempDir Path home;

  private Trial trial(String renderer, String kind, boolean hasRatio) throws IOException {
    return Trial.of(
        home,
        SKETCH
            .replace("MOVING", kind.equals("moving") ? MOVING : "")
            .replace("MARK", kind.equals("stateless") ? "@Stateless" : "")
            .replace("RENDERER", renderer)
            .replace("RATIO", hasRatio ? "windowRatio(800, 800);" : "")
            .replace("SCALE", hasRatio ? "" : "translate(20, 0); scale(0.1);"));
  }

  private List<int[]> pictures(Trial trial) throws IOException {
    List<int[]> pictures = new ArrayList<>();
    for (String options :
        List.of("--frame 1", "--frame 3 --size 240x160", "--frame 3 --shutter 180")) {
      pictures.add(trial.pixels(options));
    }
    trial.render("f-##.png", "--retime 0.25s");
    pictures.add(Pictures.pixels(home.resolve("f-04.png")));
    return pictures;
  }

  private void check(String renderer) throws IOException {
    for (String kind : List.of("plain", "stateless", "moving")) {
      List<int[]> expected = pictures(trial(renderer, kind, false));
      assertThat(expected.get(1)).contains(0xFFC80000);
      assertThat(pictures(trial(renderer, kind, true)))
          .as(kind)
          .containsExactlyElementsOf(expected);
    }
  }

  @Test
  void itHoldsInEveryKindOfRun() throws IOException {
    check("JAVA2D");
  }

  @ExtendWith(NeedsOpenGl.class)
  @ParameterizedTest
  @ValueSource(strings = {"P2D", "P3D"})
  void itHoldsInOpenGl(String renderer) throws IOException {
    check(renderer);
  }

  @Test
  void itHoldsInAnSvg() throws Exception {
    Trial trial = trial("JAVA2D", "stateless", true);
    trial.render("a.svg", "--frame 3");
    Programs.tool("rsvg-convert -o", home.resolve("read.png"), home.resolve("a.svg"));
    assertThat(Pictures.pixels(home.resolve("read.png"))).contains(0xFFC80000);
    assertThat(
            Pictures.unlike(Pictures.pixels(home.resolve("read.png")), trial.pixels("--frame 3")))
        .isZero();
  }
}
