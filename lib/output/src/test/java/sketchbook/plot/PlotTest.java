package sketchbook.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.canvas.opengl.NeedsOpenGl;
import sketchbook.geometry.Box;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Vec;
import sketchbook.testing.Pictures;
import sketchbook.testing.Workshop;

/** The plot options, as a user gives them. A unit is a millimetre. */
class PlotTest {
  private Workshop workshop;
  private int made;

  @BeforeEach
  void makeASketchbook(@TempDir Path home) {
    workshop = new Workshop(home);
  }

  private void sketch(String size, String draw) throws IOException {
    workshop.sketch(
        "Trial",
        "public void settings() { size("
            + size
            + "); } public void draw() { background(255); "
            + draw
            + " }");
  }

  private void sketch(String draw) throws IOException {
    sketch("100, 100", draw);
  }

  private Path render(String ending, String options) {
    return workshop.render(made++ + ending, "trial --seed 1 --frame 1 --paper 100x100mm", options);
  }

  private List<Polyline> plot(String options) throws IOException {
    return PlotFile.lines(render(".svg", options));
  }

  private static double length(List<Polyline> lines) {
    return lines.stream().mapToDouble(Polyline::length).sum();
  }

  @Test
  void aFillHidesAcrossLayersAndAMaskIsNotDrawn() throws IOException {
    sketch(
        "layer(\"back\"); rect(10, 10, 50, 50); layer(\"front\"); rect(35, 35, 50, 50); noStroke();"
            + " rect(75, 75, 20, 20);");
    assertThat(length(plot("--hide-lines"))).isCloseTo(150 + 180, within(0.2));
    assertThat(length(plot("--plotter"))).isCloseTo(200 + 200 + 80, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--plotter", "--hide-lines", "--hatch", "--pen 0.8mm"})
  void aStretchThatTwoPensShareGoesToTheOneThatDrewItLast(String options) throws IOException {
    sketch(
        "stroke(255, 0, 0); line(10, 10, 90, 10); stroke(0); line(30, 10, 50, 10); line(10, 50, 90,"
            + " 50); stroke(255, 0, 0); line(70, 50, 40, 50);");
    Map<String, List<Polyline>> pens = PlotFile.pens(render(".svg", options));

    assertThat(length(pens.get("#ff0000"))).isCloseTo(80 - 20 + 30, within(0.1));
    assertThat(length(pens.get("#000000"))).isCloseTo(20 + 80 - 30, within(0.1));
  }

  @Test
  void aFillWhoseStrokeCannotBeSeenIsOutlined() throws IOException {
    sketch("stroke(0, 0); fill(0); rect(10, 10, 20, 20);");

    assertThat(length(plot("--plotter"))).isCloseTo(80, within(0.01));
  }

  @Test
  void aWideStrokeHidesAndAThinOneDoesNot() throws IOException {
    sketch("line(0, 50, 100, 50); line(20, 0, 20, 100); strokeWeight(10); line(70, 0, 70, 100);");
    assertThat(length(plot("--hide-lines"))).isCloseTo(90 + 200, within(0.2));
  }

  @Test
  @ExtendWith(NeedsOpenGl.class)
  void aBoxHidesItsOwnFarEdges() throws IOException {
    sketch(
        "100, 100, P3D",
        "ortho(); translate(50, 50); rotateX(-atan(1 / sqrt(2))); rotateY(PI / 4); box(40);");
    assertThat(length(plot("--hide-lines"))).isCloseTo(9 * 40 * Math.sqrt(2 / 3.0), within(3.0));
  }

  @Test
  void aPointIsAMarkAndAShapeOfNoSizeIsNone() throws IOException {
    sketch("point(30, 70); circle(50, 70, 0); rect(9, 9, 0, 0);");
    for (String options : List.of("--plotter", "--hide-lines --hatch --pen 1mm")) {
      assertThat(plot(options))
          .singleElement()
          .satisfies(
              dot -> {
                assertThat(dot.length()).isBetween(0.09, 1.0);
                assertThat(dot.first().distanceTo(new Vec(30, 70))).isLessThan(0.5);
              });
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.8, 1.3, 4, 9})
  void passesFillAStrokeToItsWidthAndNoneCrowdAnother(double width) throws IOException {
    sketch("strokeWeight(" + width + "f); line(20, 50, 80, 50);");
    double[] across =
        plot("--pen 0.5mm").stream()
            .flatMap(line -> line.segments().stream())
            .filter(piece -> piece.from().x() < 47 != piece.to().x() < 47)
            .mapToDouble(piece -> piece.from().y())
            .sorted()
            .toArray();
    assertThat(across[across.length - 1] - across[0] + 0.5).isCloseTo(width, within(0.03));
    for (int i = 1; i < across.length; i++) {
      assertThat(across[i] - across[i - 1]).isBetween(0.24, 0.5);
    }
  }

  @Test
  void withoutAPaperAUnitIsANinetySixthOfAnInch() throws IOException {
    sketch("line(0, 0, 9, 9);");
    assertThat(workshop.render("a.svg", "trial --pen 0.125in"))
        .content()
        .contains("stroke-width=\"12\"");
  }

  @Test
  void hatchingIsCloserForADarkerFillSparesAHoleAndZigzags() throws IOException {
    sketch(
        "noStroke(); fill(200); rect(0, 0, 50, 100); fill(0); beginShape(); vertex(50, 0);"
            + " vertex(100, 0); vertex(100, 100); vertex(50, 100); beginContour(); vertex(70, 40);"
            + " vertex(70, 60); vertex(80, 60); vertex(80, 40); endContour(); endShape(CLOSE);");
    List<Polyline> lines = plot("--hatch --pen 0.5mm");
    List<Vec> ink = lines.stream().flatMap(line -> line.resampled(1).points().stream()).toList();
    assertThat(ink.stream().filter(point -> point.x() > 51).count())
        .isGreaterThan(2 * ink.stream().filter(point -> point.x() < 49).count());
    assertThat(ink).noneMatch(new Box(70.1, 40.1, 79.9, 59.9)::contains);
    assertThat(lines).hasSizeLessThan(20);
  }

  @Test
  void aPngShowsThePensOnTheirPaperAndItsRecipeMakesItAgain() throws IOException {
    sketch("background(0, 0, 40); noStroke(); fill(255, 128); rect(20, 20, 60, 60);");
    Path png = render(".png", "--hatch --pen 1mm --dpi 100");
    assertThat(IntStream.of(Pictures.pixels(png)).filter(pixel -> pixel == -1).count())
        .isBetween(10_000L, 45_000L);
    assertThat(Pictures.pixels(png)[0]).isEqualTo(0xFF000028);
    assertThat(Pictures.pixels(workshop.render("again.png", png.toString())))
        .isEqualTo(Pictures.pixels(png));
    assertThat(workshop.tryRender("trial --hatch").err())
        .contains("dark paper", "Plotting takes about");
  }

  @Test
  void anEmptyPlotSaysSo() throws IOException {
    sketch("noStroke(); rect(9, 9, 9, 9);");
    assertThat(workshop.tryRender("trial --hide-lines").err()).contains("empty");
  }

  @Test
  void whatWashesHaveFadedAwayIsHidden() throws IOException {
    sketch(
        "for (int y = 5; y < 100; y += 5) { noStroke(); fill(255, 128); rect(0, 0, 100, 100);"
            + " stroke(0); line(10, y, 90, y); }");
    assertThat(plot("--hide-lines"))
        .map(line -> line.first().y())
        .containsExactlyInAnyOrder(75.0, 80.0, 85.0, 90.0, 95.0);
  }

  @Test
  void aTangledWideLineIsInkedAllAlong() throws IOException {
    sketch(
        "noFill(); strokeWeight(2); strokeJoin(ROUND); beginShape(); for (int i = 0; i < 150; i++)"
            + " vertex(random(100), random(100)); endShape();");
    List<Polyline> passes = plot("--pen 0.5mm");
    assertThat(plot("--plotter").get(0).points())
        .hasSize(150)
        .allMatch(
            corner ->
                passes.stream()
                    .flatMap(line -> line.segments().stream())
                    .anyMatch(piece -> piece.distanceTo(corner) < 0.5));
  }

  /** AxiDraw and vpype take the first digits of a label for the layer's number, even a colour's. */
  @Test
  void eachPensLabelStartsWithItsNumber() throws IOException {
    sketch(
        "int[] pens = {0xff0000, 0x00ff00, 0x62834f, 0x0000ff}; for (int i = 0; i < 4; i++) {"
            + " stroke(255 << 24 | pens[i]); line(10, 20 + 20 * i, 90, 20 + 20 * i); }");
    assertThat(
            Pattern.compile("inkscape:label=\"(\\d+) [^\"]*#(\\w+)")
                .matcher(Files.readString(render(".svg", "--plotter")))
                .results()
                .map(label -> label.group(1) + " " + label.group(2)))
        .containsExactly("1 ff0000", "2 00ff00", "3 62834f", "4 0000ff");
  }
}
