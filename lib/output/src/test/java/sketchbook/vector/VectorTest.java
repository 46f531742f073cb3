package sketchbook.vector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import sketchbook.geometry.Box;
import sketchbook.geometry.Polyline;
import sketchbook.history.PastExport;
import sketchbook.plot.PlotFile;
import sketchbook.source.SketchSource;
import sketchbook.testing.Pictures;
import sketchbook.testing.Programs;
import sketchbook.testing.TestFolder;
import sketchbook.testing.Trial;
import sketchbook.testing.Workshop;

class VectorTest {
  private Workshop workshop;

  @BeforeEach
  void makeASketchbook(@TempDir Path home) {
    workshop = new Workshop(home);
  }

  private void sketch(String draw) throws IOException {
    workshop.sketch(
        "Trial",
        "public void settings() { size(100, 100); } public void setup() { duration(3);"
            + " background(250, 240, 200); } public void draw() { "
            + draw
            + " }");
  }

  private static List<Element> elements(Path svg, String tag) throws Exception {
    NodeList nodes =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(svg.toFile())
            .getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fill(0, 90, 200, 150); strokeWeight(4); stroke(200, 0, 0, 150); circle(random(100),"
            + " random(100), 40);",
        "translate(50, 50); rotate(frameCount); scale(2, 0.6f); strokeWeight(5); rect(-9, -19, 30,"
            + " 40, 5);",
        "noStroke(); for (int i = 0; i < 5; i++) { layer(\"l\" + i % 2); fill(255 * (i % 2), 0,"
            + " 90); circle(20 + 15 * i, 25 * frameCount, 35); }",
        "fill(0); textSize(30); text(\"a<&\" + frameCount, 5, 30 * frameCount);",
        "clip(20, 20, 50, 20 * frameCount); fill(0); circle(50, 50, 80); noClip(); strokeWeight(6);"
            + " strokeCap(PROJECT); line(9, 90, 40, 90); point(80, 90);",
        "fill(0); beginShape(); vertex(5, 5); vertex(95, 5); quadraticVertex(90, 90, 50, 95);"
            + " beginContour(); vertex(40, 20); vertex(50, 60); vertex(70, 20); endContour();"
            + " endShape(CLOSE);"
      })
  void otherProgramsShowWhatThePngShows(String draw) throws Exception {
    sketch(draw);
    String choices = "trial --seed 1 --paper 4x5in --margin 0.25in --dpi 100";
    int[] png = Pictures.pixels(workshop.render("a.png", choices));
    Programs.tool(
        "rsvg-convert -w 400 -h 500 -o",
        workshop.file("svg.png"),
        workshop.render("a.svg", choices));
    Programs.tool(
        "pdftoppm -png -singlefile -r 100",
        workshop.render("a.pdf", choices),
        workshop.file("pdf"));
    assertThat(Pictures.unlike(png, Pictures.pixels(workshop.file("svg.png")))).isLessThan(0.004);
    assertThat(Pictures.unlike(png, Pictures.pixels(workshop.file("pdf.png")))).isLessThan(0.01);
  }

  @Test
  void layersHoldWhatLastsOnceAndWhatMovesOnlyAsItIsNow() throws Exception {
    workshop.sketch("Dots", TestFolder.DOTS);
    Path svg = workshop.render("a.svg", "dots --frame 10");
    List<Element> layers = elements(svg, "g");
    assertThat(layers)
        .map(layer -> layer.getAttribute("inkscape:label"))
        .containsExactly("dots", "tip");
    assertThat(layers)
        .map(layer -> layer.getElementsByTagName("path").getLength())
        .containsExactly(30, 1);
    assertThat(elements(svg, "path").get(0).getAttribute("d")).contains("C").doesNotContain("L");
    assertThat(svg).content().contains("viewBox=\"0 0 120 90\"").doesNotContain("transform");
    assertThat(workshop.render("b.svg", "dots --paper A4"))
        .content()
        .contains("width=\"210mm\" height=\"297mm\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "noFill(); circle(50, 50, 10 + 12 * i); | l0 l1",
        "square(i / 2 * 30, 9 * (i % 2), 20); | l0 l1",
        "square(i * 15, 9, i == 1 ? 20 : 10); | l0 l1 l0"
      })
  void aLayerComesInPartsOnlyWhereItLiesOverAHigherOne(String draw, String labels)
      throws Exception {
    sketch("for (int i = 0; i < 6; i++) { layer(\"l\" + i % 2); " + draw + " }");

    assertThat(elements(workshop.render("a.svg", "trial --frame 1"), "g"))
        .map(layer -> layer.getAttribute("inkscape:label"))
        .containsExactly(labels.split(" "));
    try (PDDocument pdf = Loader.loadPDF(workshop.render("a.pdf", "trial --frame 1").toFile())) {
      assertThat(pdf.getDocumentCatalog().getOCProperties().getGroupNames())
          .containsExactly("l0", "l1");
    }
  }

  @Test
  void aLayersNameStaysText() throws Exception {
    sketch("layer(\"\\\"/><&\\n\\uD83C\\uDF3F\"); line(0, 0, 9, 9);");
    assertThat(
            elements(workshop.render("a.svg", "trial"), "g").get(0).getAttribute("inkscape:label"))
        .isEqualTo("\"/><&\n🌿");
    try (PDDocument pdf = Loader.loadPDF(workshop.render("a.pdf", "trial").toFile())) {
      assertThat(pdf.getDocumentCatalog().getOCProperties().getGroupNames())
          .containsExactly("\"/><&\n🌿");
    }
  }

  @Test
  void aPlotNamesWhatItLeavesOut() throws IOException {
    sketch("filter(INVERT); image(createImage(5, 5, RGB), 0, 0); line(0, 0, 9, 9);");
    assertThat(workshop.tryRender("trial --plotter").err())
        .contains("The plot leaves out", "images", "filters");
  }

  private List<Polyline> plot(String options) throws Exception {
    Path svg = workshop.render("plot.svg", "trial --seed 1 --plotter", options);
    assertThat(elements(svg, "rect")).isEmpty();
    assertThat(elements(svg, "path")).allMatch(path -> path.getAttribute("fill").equals("none"));
    return PlotFile.lines(svg);
  }

  @Test
  void aPlotDrawsNothingTwiceAndJoinsTouchingEnds() throws Exception {
    sketch(
        "rect(10, 10, 20, 20); rect(30, 10, 20, 20); line(10, 60, 40, 60); line(70, 60, 25, 60);"
            + " line(70, 90, 70, 60);");
    List<Polyline> lines = plot("");
    assertThat(lines.stream().mapToDouble(Polyline::length).sum())
        .isCloseTo(7 * 20 + 60 + 30, within(0.01));
    assertThat(lines).filteredOn(line -> line.first().y() > 50).hasSize(1);
  }

  @Test
  void aPlotStaysInsideTheMarginAndSparesTravel() throws Exception {
    sketch("for (int i = 0; i < 100; i++) { float y = random(100); line(-50, y, 150, y); }");
    List<Polyline> lines = plot("--paper 200x200mm --margin 20mm");
    assertThat(lines).flatMap(Polyline::points).allMatch(new Box(20, 20, 180, 180)::contains);
    assertThat(
            IntStream.range(1, lines.size())
                .mapToDouble(i -> lines.get(i - 1).last().distanceTo(lines.get(i).first()))
                .sum())
        .isLessThan(161);
    assertThat(workshop.tryRender("trial --plotter").err())
        .containsPattern("lifts: 300 before, \\d+ after. Travel: \\d+ units before");
  }

  @Test
  void whereNoLayerIsNamedEachColourIsAPen() throws Exception {
    sketch("stroke(frameCount == 2 ? 255 : 0, 0, 0); line(9, 9 * frameCount, 90, 9 * frameCount);");
    assertThat(elements(workshop.render("a.svg", "trial --plotter"), "g"))
        .map(pen -> pen.getAttribute("inkscape:label"))
        .containsExactly("1 #000000", "2 #ff0000");
  }

  @Test
  void anSvgOfManyPathsHasAThumbnail(@TempDir Path folder) throws IOException {
    Trial trial =
        Trial.of(
            folder,
            "noStroke(); fill(#0000FF); for (int i = 0; i < 2500; i++) circle(i % 50 * 2, i / 50 *"
                + " 2, 9);");
    trial.render("many.svg");
    PastExport export =
        PastExport.read(
                trial.workshop().file("many.svg"), SketchSource.in(trial.folder()).get(0), 20)
            .orElseThrow();
    assertThat(export.picture().getRGB(10, 10)).isEqualTo(0xFF0000FF);
  }
}
