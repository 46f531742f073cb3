package sketchbook.canvas.opengl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.testing.Pictures;
import sketchbook.testing.Programs;
import sketchbook.testing.Trial;

/** A P3D sketch that writes its own SVG. */
@ExtendWith(NeedsOpenGl.class)
class BeginRawTest {
  @TempDir Path home;

  private Trial scene(String renderer, String drawing) throws IOException {
    return Trial.of(
        home,
        "import processing.svg.*;\nvoid setup() { size(200, 200, "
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
  @ValueSource(strings = {"a.png", "a.svg"})
  void beginRawWritesTheSketchsOwnFile(String export) throws Exception {
    Trial trial =
        scene(
            "P3D",
            "beginRaw(SVG, \"raw.svg\"); fill(255, 0, 0); translate(100, 100); rotateY(0.7);"
                + " rect(-60, -60, 120, 120); endRaw();");
    trial.render(export);
    int[] raw = drawn(trial.own("raw.svg"));

    assertThat(Pictures.unlike(raw, trial.pixels("--size 600x600"))).isLessThan(0.012);
  }
}
