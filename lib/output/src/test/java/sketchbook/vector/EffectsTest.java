package sketchbook.vector;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Font;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import processing.core.PFont;
import sketchbook.canvas.opengl.NeedsOpenGl;
import sketchbook.testing.Pictures;
import sketchbook.testing.Programs;
import sketchbook.testing.Workshop;

/** Images, gradients, blend modes and pixels in SVG and PDF, as other programs show them. */
class EffectsTest {
  private static final String PHOTO =
      """
      PImage photo(int format) {
        PImage photo = createImage(40, 30, format);
        for (int i = 0; i < 1200; i++) {
          int alpha = format == RGB ? 255 : 255 - i / 40 * 8;
          photo.pixels[i] = format == ALPHA ? alpha : color(i % 40 * 6, i / 5, 200 - i % 40 * 4, alpha);
        }
        return photo;
      }
      void paint(Paint paint) {
        PGraphicsJava2D java2d = (PGraphicsJava2D) g;
        java2d.fillGradient = true;
        java2d.fillGradientObject = paint;
      }
      float[] stops = {0.1f, 0.4f, 0.9f};
      Color[] colours = {Color.RED, new Color(0, 200, 0, 60), Color.BLUE};
      """;

  private Workshop workshop;

  @BeforeEach
  void makeASketchbook(@TempDir Path home) {
    workshop = new Workshop(home);
  }

  private void sketch(String draw) throws IOException {
    workshop.sketch(
        "Trial",
        (PHOTO
                + "public void settings() { size(100, 100); } public void setup() { duration(3); }"
                + " public void draw() { background(250, 240, 200); "
                + draw
                + " }")
            .replaceAll(
                "\\b(Color|(Linear|Radial|Multiple)?(Gradient|Texture)?Paint|BasicStroke|Graphics2D)\\b",
                "java.awt.$1")
            .replace("PImage", "processing.core.PImage")
            .replace("PGraphicsJava2D", "processing.awt.PGraphicsJava2D"));
  }

  /** Returns what the user was told about the SVG. */
  private String assertLooksLikeThePng(int width, int height, String layout) throws Exception {
    String choices = "trial --seed 1 " + layout;
    int[] png = Pictures.pixels(workshop.render("a.png", choices));
    String told = workshop.tryRender(choices + " -o", workshop.file("a.svg")).err();
    Programs.tool(
        "rsvg-convert -w " + width + " -h " + height + " -o",
        workshop.file("svg.png"),
        workshop.file("a.svg"));
    Programs.tool(
        "pdftoppm -png -singlefile -scale-to-x " + width + " -scale-to-y " + height,
        workshop.render("a.pdf", choices),
        workshop.file("pdf"));
    assertThat(Pictures.unlike(png, Pictures.pixels(workshop.file("svg.png"))))
        .as("SVG")
        .isLessThan(0.008);
    assertThat(Pictures.unlike(png, Pictures.pixels(workshop.file("pdf.png"))))
        .as("PDF")
        .isLessThan(0.015);
    return told;
  }

  private String assertLooksLikeThePng() throws Exception {
    return assertLooksLikeThePng(400, 500, "--paper 4x5in --margin 0.25in --dpi 100");
  }

  private long count(String text) throws IOException {
    return Files.readString(workshop.file("a.svg")).split(text, -1).length - 1;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "circle(30, 30, 50); rotate(0.2f); image(photo(RGB), 20, 10, 120, 60); circle(60, 60, 30);",
        "fill(0); circle(50, 50, 60); image(photo(ARGB), 10, 10, 80, 70);",
        "tint(255, 120, 0, 160); image(photo(ARGB), 5, 5); image(photo(RGB), 50, 50);",
        "PImage tiny = createImage(2, 2, RGB); tiny.pixels = new int[] {0xffff0000, 0xff0000ff,"
            + " 0xff00ff00, 0xff000000}; image(tiny, 9, 9, 80, 80);",
        "tint(0, 90, 200, 200); image(photo(ALPHA), 5, 5, 80, 80);",
        "tint(255, 99); clip(0, 0, 70, 99); image(photo(RGB), 10, 10, 80, 80, 30, 5, 10, 25);",
        "paint(new GradientPaint(0, 9, Color.ORANGE, 0, 70, Color.MAGENTA)); rect(5, 5, 80, 80);",
        "paint(new GradientPaint(20, 9, Color.BLACK, 30, 20, Color.CYAN, true)); rotate(0.3f);"
            + " scale(1.5f, 1); circle(40, 30, 60);",
        "paint(new LinearGradientPaint(0, 0, 90, 0, stops, colours)); rect(5, 5, 90, 80);",
        "paint(new RadialGradientPaint(50, 50, 30, 45, 50, stops, colours,"
            + " MultipleGradientPaint.CycleMethod.REFLECT)); rect(5, 5, 90, 80);",
        "strokeWeight(9); PGraphicsJava2D j = (PGraphicsJava2D) g; j.strokeGradient = true;"
            + " j.strokeGradientObject = new GradientPaint(0, 0, Color.RED, 99, 0, Color.BLUE);"
            + " circle(50, 50, 70);",
        "((Graphics2D) g.getNative()).setStroke(new BasicStroke(3, 0, 0, 9, new float[] {9}, 0));"
            + " fill(0, 50); rect(9, 9, 70, 70);"
      })
  void imagesAndGradientsNeedNoPixelsOfTheCanvas(String draw) throws Exception {
    sketch(draw);
    assertThat(assertLooksLikeThePng()).doesNotContain("no vector form");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MULTIPLY",
        "SCREEN",
        "DARKEST",
        "LIGHTEST",
        "DIFFERENCE",
        "EXCLUSION",
        "OVERLAY",
        "HARD_LIGHT",
        "DODGE"
      })
  void aBlendReachesOtherLayersAndTheBackground(String mode) throws Exception {
    sketch(
        "blendMode(BLEND); noStroke(); fill(40, 130, 90); rect(0, 20, 60, 90); layer(\"top\");"
            + " blendMode("
            + mode
            + "); strokeWeight(8); stroke(9, 99, 250); fill(200, 90, 160, 200); circle(60, 60, 90);"
            + " image(photo(RGB), 0, 0);");
    assertThat(assertLooksLikeThePng()).doesNotContain("no vector form");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          blendMode(ADD); fill(90, 0, 90); circle(60, 50, 60); blendMode(BLEND);     | blendMode(ADD)
              blendMode(BURN); fill(90, 0, 190); circle(60, 50, 60); blendMode(BLEND);   | blendMode(BURN)
          paint(new TexturePaint(new java.awt.image.BufferedImage(1, 1, 1), new java.awt.Rectangle(9, 9))); rect(9, 9, 40, 40); ((PGraphicsJava2D) g).fillGradient = false; | a paint of its own
          ((Graphics2D) g.getNative()).fillRect(50, 5, 40, 40);                      | Graphics2D
          """)
  void whatHasNoVectorFormIsAnImageAtThePrintsResolution(String draw, String name)
      throws Exception {
    sketch("fill(0, 99, 0); circle(40, 40, 60); " + draw + " fill(255, 0, 0); circle(50, 80, 20);");
    assertThat(assertLooksLikeThePng()).contains("has an image, under any later shapes", name);
    assertThat(count("<image")).isOne();
    assertThat(count("fill=\"#ff0000\"")).isOne();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "filter(INVERT);",
        "loadPixels(); for (int i = 0; i < 4000; i++) pixels[i] = color(i % 100 * 2, 0, 99);"
            + " updatePixels();",
        "for (int i = 0; i < 900; i++) set(i % 30, i / 30, color(0));",
        "copy(0, 0, 50, 50, 50, 0, 50, 50);"
      })
  void workOnPixelsLiesUnderTheLaterShapes(String work) throws Exception {
    sketch(
        "noStroke(); fill(0, 99, 0); circle(40, 40, 60); "
            + work
            + " fill(255, 0, 0, 128); rect(20, 50, 60, 30);");
    assertThat(assertLooksLikeThePng(100, 100, "")).contains("no vector form");
    assertThat(count("<path")).isOne();
  }

  @Test
  void anImageIsStoredOnceHoweverItIsDrawn() throws Exception {
    sketch(
        "for (int i = 0; i < 20; i++) { tint(255 - i / 2 * 9, 255, 255, 255 - i); image(photo(RGB),"
            + " i, i); }");
    workshop.render("a.svg", "trial");
    assertThat(count("<image")).isOne();
    assertThat(count("<use")).isEqualTo(20);
    assertThat(
            new String(
                Files.readAllBytes(workshop.render("a.pdf", "trial")), StandardCharsets.ISO_8859_1))
        .containsOnlyOnce("/Subtype /Image");
  }

  @Test
  void closelyRuledLinesStayApartAtTheSketchsOwnSize() throws Exception {
    sketch("for (int x = 10; x < 90; x += 2) line(x, 10, x, 90);");
    Programs.tool("rsvg-convert -o", workshop.file("svg.png"), workshop.render("a.svg", "trial"));
    assertThat(
            Pictures.unlike(
                Pictures.pixels(workshop.render("a.png", "trial")),
                Pictures.pixels(workshop.file("svg.png"))))
        .isZero();
  }

  @Test
  void aLargePhotographStillOpens() throws Exception {
    sketch(
        "PImage photo = createImage(2000, 1600, RGB); for (int i = 0; i < photo.pixels.length; i++)"
            + " photo.pixels[i] = (int) random(1 << 24); image(photo, 0, 0, 100, 100);");
    Programs.tool(
        "rsvg-convert -w 20 -o",
        workshop.file("svg.png"),
        workshop.render("a.svg", "trial --frame 1"));
    assertThat(Files.size(workshop.file("a.svg"))).isGreaterThan(10_000_000);
    assertThat(
            Pictures.unlike(
                Pictures.pixels(workshop.file("svg.png")),
                IntStream.generate(() -> 0xFF808080).limit(400).toArray()))
        .isZero();
  }

  @Test
  @ExtendWith(NeedsOpenGl.class)
  void aTextureIsAnImageThatNoHiddenFaceIsDrawnOver() throws Exception {
    workshop.sketch(
        "Trial",
        """
        public void settings() { size(200, 200, P3D); }
        public void draw() {
          background(255);
          image(createImage(5, 5, RGB), 0, 0, 100, 200);
          translate(120, 100);
          rotateY(0.5f);
          fill(255, 200, 0);
          box(90);
        }\
        """);
    assertThat(assertLooksLikeThePng(200, 200, "--frame 1")).contains("has an image", "textures");
  }

  @Test
  @ExtendWith(NeedsOpenGl.class)
  void shapesOverATextureStayVectorsInAPrint() throws Exception {
    workshop.sketch(
        "Trial",
        "public void settings() { size(100, 100, P2D); } public void draw() { background(255);"
            + " image(createImage(5, 5, RGB), 0, 0, 50, 99); fill(255, 0, 0); circle(50, 50, 60);"
            + " }");
    assertLooksLikeThePng(400, 500, "--frame 1 --paper 4x5in --margin 0.25in --dpi 100");
    assertThat(count("fill=\"#ff0000\"")).isOne();
  }

  @Test
  void textInABitmapFontIsThere() throws Exception {
    try (OutputStream out = Files.newOutputStream(workshop.file("a.vlw"))) {
      new PFont(new Font(Font.SERIF, Font.BOLD, 160), true, "Ab".toCharArray()).save(out);
    }
    sketch(
        "fill(150, 0, 0); textFont(loadFont(\""
            + workshop.file("a.vlw").toString().replace('\\', '/')
            + "\"), 40); text(\"AbbA\", 0, 60);");
    assertThat(assertLooksLikeThePng()).doesNotContain("no vector form");
    assertThat(count("<use")).isEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "stroke(0); for (int x = 0; x < 100; x++) line(x, 0, x, 100);",
        "stroke(0); strokeWeight(3); for (int y = 99; y >= 0; y -= 3) line(0, y, 100, y);",
        "noStroke(); fill(0); for (int i = 0; i < 100; i++) rect(i % 10 * 10, i / 10 * 10, 10, 10);"
      })
  void whatAbutsShowsNoSeamsAtAnyZoom(String draw) throws Exception {
    sketch(draw);
    Path svg = workshop.render("a.svg", "trial --size 200x200");
    for (int side : new int[] {100, 137, 333}) {
      Programs.tool("rsvg-convert -w " + side + " -o", workshop.file("svg.png"), svg);
      int[] pixels = Pictures.pixels(workshop.file("svg.png"));
      assertThat(
              IntStream.range(0, pixels.length)
                  .filter(i -> i % side < side - 1 && i / side < side - 1)
                  .map(i -> pixels[i] >> 16 & 255)
                  .max()
                  .orElseThrow())
          .isLessThan(16);
    }
  }
}
