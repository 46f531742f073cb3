package sketchbook.canvas.opengl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.Sketch;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Segment;
import sketchbook.geometry.SpatialIndex;
import sketchbook.plot.PlotFile;
import sketchbook.recipe.Plotting;
import sketchbook.recipe.Settings;
import sketchbook.testing.Pictures;
import sketchbook.testing.Programs;
import sketchbook.testing.Workshop;

/** One sketch makes every call of {@link Sketch}. P2D and P3D must give what Java2D gives. */
@ExtendWith(NeedsOpenGl.class)
class SameInEveryRendererTest {
  /** Each is drawn in a square of its own, 50 units a side. */
  private static final List<String> CALLS =
      List.of(
          "circle(new Vec(25, 25), 36);",
          "line(new Vec(5, 9), new Vec(45, 20 + 40 * playhead()));",
          "beginShape(); for (Vec at : new Box(9, 5, 25, 45).outline().points().subList(0, 4))"
              + " vertex(at); endShape();",
          "outline(Polyline.of(new Vec(5, 5), new Vec(45, 40)));",
          "outline(Polyline.of(new Vec(5, 45), new Vec(45, 9)).closed());",
          "outline(Polyline.of(new Vec(25, 25))); outline(Polyline.star(5, 0.5).map(p ->"
              + " p.times(20).plus(new Vec(25, 25))));",
          "outline(Region.of(new Disc(new Vec(25, 25), 21)).minus(Region.of(new Disc(new Vec(25,"
              + " 25), 9))));",
          "noFill(); Region.of(new Disc(new Vec(25, 25), 20)).hatch(45, 7).forEach(line ->"
              + " outline(line));",
          "noFill(); outline(new Bezier(new Vec(5, 40), new Vec(9, 0), new Vec(40, 0), new Vec(45,"
              + " 40)));",
          "noFill(); strokeCap(SQUARE); dotted(Polyline.of(new Vec(5, 5), new"
              + " Vec(45, 5), new Vec(9, 44)), 6);",
          "noStroke(); fill(0xFF2040C0); rect(5, 5, 25, (float) rng().between(25, 30));"
              + " fill(0xFF208020); rect(15, 15, 30, 30);",
          "line(2, 25, 48, 25); if (g.is3D()) translate(0, 0, 5); stroke(0xFF2040C0); rect(15, 9,"
              + " 20, 30);",
          "layer(\"words\"); fill(0); textSize(30); text(\"Hi/\", 4, 36); layer(\"drawing\");",
          "strokeCap(SQUARE); strokeWeight(6); line(9, 25, bounds().width() > 0 ? 41 : 9, 25);",
          "stroke(0, 90); noFill(); outline(Polyline.of(new Vec(5, 5), new"
              + " Vec(45, 25), new Vec(5, 45)));");

  private static final String SKETCH =
      """
      public void settings() { size(50 * %d, 50, %s); }
      public void setup() { duration(4); stillFrame(2); newSeed(); }
      public void draw() { background(255); if (g.is3D()) ortho(); %s }
      public void drawMoving() { stroke(0); strokeWeight(1.5f); line(width - 40, 25, width - 10, 25); }
      """;

  @TempDir Path home;

  private Path render(String renderer, String ending, String options) throws IOException {
    StringBuilder cells = new StringBuilder();
    for (int i = 0; i < CALLS.size(); i++) {
      cells.append(
          "push(); strokeWeight(1.5f); translate(%d, 0); stroke(0); fill(0xFFC00000); %s pop();"
              .formatted(50 * i, CALLS.get(i)));
    }
    Workshop workshop = new Workshop(home);
    Path source =
        workshop.write(
            "Calls.java",
            "import sketchbook.*; import sketchbook.geometry.*; public class Calls extends Sketch {"
                + SKETCH.formatted(CALLS.size() + 1, renderer, cells)
                + "}");
    return workshop.render(renderer + ending, source, "--seed 1 --force", options);
  }

  private static String call(int cell) {
    return cell < CALLS.size() ? CALLS.get(cell) : "drawMoving()";
  }

  @Test
  void noCallAndNoPlotOptionIsLeftOut() {
    assertThat(List.of(Sketch.class.getDeclaredMethods()))
        .filteredOn(method -> Modifier.isPublic(method.getModifiers()))
        .map(Method::getName)
        .filteredOn(name -> !name.equals("handleDraw"))
        .allMatch(name -> (SKETCH + CALLS).contains(name + "("));
    assertThat(Settings.all())
        .filteredOn(Plotting::isDetail)
        .allMatch(
            setting ->
                plotOptions().anyMatch(words -> Programs.words(words).contains(setting.flag())));
  }

  @ParameterizedTest
  @ValueSource(strings = {".png", ".svg"})
  void thePictureIsTheSame(String ending) throws Exception {
    int[] wanted = Pictures.pixels(render("JAVA2D", ".png", "--size 3200x200"));
    for (String renderer : List.of("P2D", "P3D")) {
      Path file = render(renderer, ending, "--size 3200x200");
      if (ending.equals(".svg")) {
        Programs.tool("rsvg-convert -o", home.resolve("svg.png"), file);
        file = home.resolve("svg.png");
      }
      int[] drawn = Pictures.pixels(file);
      for (int cell = 0; cell <= CALLS.size(); cell++) {
        assertThat(Pictures.unlike(cell(drawn, cell), cell(wanted, cell)))
            .as("%s: %s", renderer, call(cell))
            .isLessThan(0.015);
        assertThat(ink(cell(drawn, cell)))
            .as("%s: %s", renderer, call(cell))
            .isCloseTo(ink(cell(wanted, cell)), withinPercentage(10));
      }
    }
  }

  private static int[] cell(int[] pixels, int cell) {
    return IntStream.range(0, 200 * 200)
        .map(i -> pixels[i / 200 * 3200 + 200 * cell + i % 200])
        .toArray();
  }

  private static double ink(int[] pixels) {
    return IntStream.of(pixels).map(pixel -> Pictures.difference(pixel, -1)).sum();
  }

  static Stream<String> plotOptions() {
    return Stream.of(
        "--plotter",
        "--hide-lines",
        "--hatch",
        "--pen 0.3mm",
        "--pen-text --pens words",
        "--hide-lines --hatch --pen 0.3mm --pen-text");
  }

  @ParameterizedTest
  @MethodSource("plotOptions")
  void eachPenDrawsTheSameLines(String options) throws IOException {
    Map<String, List<Polyline>> wanted = PlotFile.pens(render("JAVA2D", ".svg", options));
    for (String renderer : List.of("P2D", "P3D")) {
      Map<String, List<Polyline>> pens = PlotFile.pens(render(renderer, ".svg", options));
      assertThat(pens.keySet()).as(renderer).isEqualTo(wanted.keySet());
      wanted.forEach(
          (pen, lines) -> {
            assertNear(lines, pens.get(pen), renderer + " lacks a line of " + pen);
            assertNear(pens.get(pen), lines, renderer + " adds a line to " + pen);
            assertThat(length(pens.get(pen)))
                .as("%s: %s", renderer, pen)
                .isCloseTo(length(lines), withinPercentage(3));
          });
    }
  }

  private static double length(List<Polyline> lines) {
    return lines.stream().mapToDouble(Polyline::length).sum();
  }

  private static void assertNear(List<Polyline> lines, List<Polyline> others, String failure) {
    SpatialIndex<Segment> near = new SpatialIndex<>(5);
    others.forEach(line -> line.segments().forEach(piece -> near.add(piece, piece)));
    assertThat(
            lines.stream()
                .flatMap(line -> line.resampled(1).points().stream())
                .filter(point -> near.within(point, 1.5).isEmpty())
                .map(point -> call((int) point.x() / 50))
                .distinct())
        .as(failure)
        .isEmpty();
  }
}
