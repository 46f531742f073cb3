package sketchbook.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.geometry.Box;
import sketchbook.geometry.Outlines;
import sketchbook.geometry.Polyline;
import sketchbook.testing.Trial;

class PenTextTest {
  @TempDir Path home;

  /** The lines of a plot, in the sketch's units. */
  private List<Polyline> plot(Trial trial, String options) {
    trial.render("plot.svg", options);
    return Outlines.ofSvg(home.resolve("plot.svg")).stream()
        .map(line -> line.map(point -> point.times(0.4)))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "text(words, 20, 90);",
        "textAlign(RIGHT, TOP); text(words, 380, 20);",
        "translate(200, 100); rotate(0.3); textAlign(CENTER, CENTER); text(words, 0, 0);",
        "textFont(createFont(\"Monospaced\", 30)); text(words, 10, 10, 200, 180);",
        "PGraphics b = createGraphics(400, 200); b.beginDraw(); b.fill(0); b.textSize(30);"
            + " b.text(words, 20, 90); b.endDraw(); image(b, 0, 30);"
      })
  void textKeepsItsPlaceSizeAndAlignmentWithAboutHalfTheLine(String drawing) throws IOException {
    Trial trial =
        Trial.of(
            home,
            "size(400, 200); background(255); fill(0); textSize(30); String words = \"Zoë's garden,"
                + " no. 3 of 8\"; "
                + drawing);
    List<Polyline> outlines = plot(trial, "--plotter");
    List<Polyline> strokes = plot(trial, "--pen-text");
    Box wanted = Outlines.bounds(outlines);
    assertThat(Outlines.bounds(strokes).at(0, 0).distanceTo(wanted.at(0, 0))).isLessThan(5);
    assertThat(Outlines.bounds(strokes).at(1, 1).distanceTo(wanted.at(1, 1))).isLessThan(5);
    assertThat(
            strokes.stream().mapToDouble(Polyline::length).sum()
                / outlines.stream().mapToDouble(Polyline::length).sum())
        .isBetween(0.35, 0.6);
  }

  @Test
  void aLetterThatTheFontLacksIsOutlinedWithANote() throws IOException {
    Trial trial =
        Trial.of(
            home, "size(400, 200); background(255); fill(0); textSize(90); text(\"l∂\", 20, 90);");
    assertThat(trial.render("a.svg", "--pen-text")).contains("has no '∂'");
    assertThat(plot(trial, "--pen-text"))
        .filteredOn(line -> line.first().distanceTo(line.last()) < 0.1)
        .hasSize(2);
  }
}
