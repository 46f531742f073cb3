package sketchbook.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import processing.core.PApplet;
import sketchbook.canvas.CanvasOptions;
import sketchbook.compile.CompiledSketch;
import sketchbook.picture.Page;
import sketchbook.source.SketchSource;
import sketchbook.testing.Pictures;
import sketchbook.testing.Workshop;

class StageTest {
  private Workshop workshop;

  @BeforeEach
  void makeASketchbook(@TempDir Path home) {
    workshop = new Workshop(home);
  }

  private Path sketch(String setup, String draw) throws IOException {
    return workshop.sketch(
        "Trial",
        "public void settings() { size(100, 80); } public void setup() { "
            + setup
            + " }\npublic void draw() { "
            + draw
            + " }");
  }

  private int[] frame(int number, String... options) throws IOException {
    return Pictures.pixels(
        workshop.render("frame.png", "trial --force --seed 1 --frame " + number, List.of(options)));
  }

  /** Runs the same code as a plain PApplet, on Processing's own renderer. */
  private int[] stock(Path file, int frames) throws Exception {
    Path plain =
        workshop.write(
            "stock/Trial.java",
            Files.readString(file)
                .replace("extends Sketch", "extends PApplet")
                .replace("size(100, 80);", "")
                .replace(
                    "public class Trial extends PApplet {",
                    "public class Trial extends PApplet { public Trial() { g = makeGraphics(100,"
                        + " 80, JAVA2D, null, true); surface = new PSurfaceNone(g); setSize(100,"
                        + " 80); }"));

    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {workshop.compile(plain).toUri().toURL()})) {
      PApplet applet = (PApplet) loader.loadClass("trial.Trial").getConstructor().newInstance();
      for (int frame = 0; frame <= frames; frame++) {
        applet.handleDraw();
      }
      applet.loadPixels();
      return IntStream.of(applet.pixels).map(pixel -> pixel | 0xFF000000).toArray();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fill(random(255), 90); ellipse(random(100), random(80), 30, 21); line(0, 3.3f, 90,"
            + " noise(frameCount) * 70); point(5, 5);",
        "background(9, 99); translate(50, 40); rotate(frameCount); scale(2, 0.7f); shearX(0.3f);"
            + " strokeWeight(3); rect(-9, -9, 30, 20, 5);",
        "background(40); blendMode(frameCount % 2 == 0 ? DIFFERENCE : ADD); fill(200, 90, 30);"
            + " circle(50, 40, 50); blendMode(MULTIPLY); arc(30, 30, 50, 50, 0, 4, PIE);",
        "fill(0); textSize(17); textAlign(CENTER); text(\"Ivy \" + frameCount, 50, 20 *"
            + " frameCount); rect(0, 0, textWidth(\"Ivy\"), 4);",
        "PShape s = createShape(); s.beginShape(); s.fill(0, 99, 0); s.vertex(9, 9);"
            + " s.bezierVertex(90, 0, 90, 70, 20, 60); s.endShape(CLOSE); shape(s, frameCount, 0);"
            + " shape(createShape(RECT, 3, 3, 20, 20));",
        "PGraphics p = createGraphics(40, 40); p.beginDraw(); p.fill(255, 0, 0, 99); p.circle(20,"
            + " 20, 30); p.endDraw(); rect(5, 5, 50, 50); tint(255, 200); image(p, 9 * frameCount,"
            + " 9, 55, 55);",
        "circle(50, 40, 30); loadPixels(); for (int i = 0; i < 4000; i += 7) { pixels[i] = pixels[i"
            + " + 3100] ^ 0xFF00; } updatePixels(); set(3, 70, get(50, 40)); line(0, 0, 99, 79);",
        "rect(9, 9, 40, 40); filter(BLUR, 2); copy(0, 0, 50, 50, 40, 20, 60, 60); blend(0, 0, 30,"
            + " 30, 9, 40, 30, 30, DARKEST);",
        "clip(10, 10, 50, 30); fill(0, 0, 200); circle(50, 40, 60); noClip();"
            + " beginShape(TRIANGLE_STRIP); for (int i = 0; i < 6; i++) { vertex(i * 15, 50 + i % 2"
            + " * 20); } endShape();",
        "beginShape(); vertex(5, 5); vertex(95, 5); vertex(50, 75); beginContour(); vertex(40, 20);"
            + " vertex(50, 40); vertex(60, 20); endContour(); endShape(CLOSE); curve(0, 0, 9, 60,"
            + " 90, 70, 0, 9);",
        "PImage p = createImage(9, 9, new int[] {RGB, ARGB, ALPHA}[frameCount - 1]); for (int i ="
            + " 0; i < 81; i++) { p.pixels[i] = frameCount < 3 ? color(i * 3, 200, 90, frameCount <"
            + " 2 ? 255 : 150) : i * 3; } p.updatePixels(); int x = 0; for (int tint : new int[]"
            + " {-1, 0x80FFFFFF, 0xFF20A0C0, 0x9020A0C0}) { tint(tint); image(p, x += 20,"
            + " frameCount * 20, 17, 17); } noTint(); p.set(4, 4, -1); image(p, 0, frameCount *"
            + " 20);",
        "background(90); blendMode(ADD); text(\"Ivy\", 9, 20); blendMode(SUBTRACT); circle(20, 20,"
            + " 30); blendMode(BLEND); clip(0, 0, 30, 70); textSize(40); text(\"Ivy\", 9, 70);",
        "square(frameCount * 20, 9, 15); if (frameCount == 2) { noLoop(); }"
      })
  void aSketchDrawsExactlyStockProcessingsPixels(String draw) throws Exception {
    Path file = sketch("randomSeed(5); noiseSeed(5); stroke(20, 30, 120);", draw);
    assertThat(frame(3)).isEqualTo(stock(file, 3));
  }

  @Test
  void dataIsFoundFromAnyDirectory() throws IOException {
    sketch("background(unhex(loadStrings(\"colour.txt\")[0]));", "");
    workshop.write("sketches/src/trial/data/colour.txt", "FF123456");
    assertThat(frame(1)).containsOnly(0xFF123456);
  }

  @Test
  void aShapeFromDataIsDrawn() throws IOException {
    sketch("shape(loadShape(\"a.svg\"), 0, 0, 100, 80);", "");
    workshop.write(
        "sketches/src/trial/data/a.svg",
        "<svg width='9' height='9'><path d='M0 0h9v9H0z' fill='#123456'/></svg>");
    assertThat(frame(1)).containsOnly(0xFF123456);
  }

  @Test
  void timeComesFromTheFrameNumber() throws IOException {
    sketch("frameRate(20);", "background(millis() / 10, frameRate, frameCount);");
    assertThat(frame(21)).containsOnly(new Color(100, 20, 21).getRGB());
  }

  @Test
  void neighbouringSeedsStartUnalike() throws IOException {
    CompiledSketch program =
        CompiledSketch.compile(
            SketchSource.ofFile(sketch("background(random(255), noise(0.5f) * 255, 0);", "")));
    List<Color> colours =
        LongStream.rangeClosed(1, 20)
            .mapToObj(
                seed ->
                    new Color(
                        new Stage(
                                Composition.of(program, seed),
                                size -> Page.scaled(size, 1),
                                CanvasOptions.PLAIN)
                            .lastPicture()
                            .image()
                            .getRGB(0, 0)))
            .toList();
    assertThat(colours)
        .anyMatch(colour -> colour.getRed() < 64)
        .anyMatch(colour -> colour.getRed() > 192);
    assertThat(colours.stream().map(Color::getGreen).distinct().count()).isGreaterThan(12);
  }

  @Test
  void aSizeScalesTheDrawingAndAnotherShapeWidensTheCanvas() throws IOException {
    sketch("background(0); noStroke();", "fill(width, height, 0); rect(10, 10, 0.5f, 1);");
    int[] pixels = frame(1, "--size", "800x320");
    assertThat(pixels[41 * 800 + 41]).isEqualTo(new Color(200, 80, 0).getRGB());
    assertThat(IntStream.of(pixels).filter(pixel -> pixel != 0xFF000000)).hasSize(2 * 4);
  }

  @Test
  void withNoDurationAClipEndsAtNoLoopOrAfterTenSeconds() throws IOException {
    sketch("", "background(frameCount); if (frameCount == 4) { noLoop(); }");
    workshop.render("stops/##.png", "trial");
    assertThat(workshop.list("stops")).hasSize(4);
    assertThat(frame(50)).containsOnly(0xFF040404);

    sketch("frameRate(3);", "");
    workshop.render("runs/##.png", "trial");
    assertThat(workshop.list("runs")).hasSize(30);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public void setup() { size(9, 9, PDF); }     | --seed 1       | only in settings()
          @Param long count = 1;                       | --seed 1       | cannot be a long
          @Param static int count = 1;                 | --seed 1       | neither static nor final
          """)
  void whatCannotWorkIsExplained(String members, String options, String cure) throws IOException {
    workshop.sketch("Trial", members);
    workshop.tryRender("trial", options).assertFails(2, cure);
  }
}
