package sketchbook.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import processing.opengl.PGraphicsOpenGL;
import sketchbook.canvas.opengl.NeedsOpenGl;
import sketchbook.picture.Picture;
import sketchbook.picture.Resampling;
import sketchbook.recipe.Size;
import sketchbook.testing.Pictures;
import sketchbook.testing.Programs;
import sketchbook.testing.Trial;

/** Buffers, reads, filters and written pixels at four times a sketch's size. */
class SharpTest {
  private static final int SIDE = 60;
  private static final String DISC = "noStroke(); fill(0); circle(30, 30, 41);";
  private static final String IN_BUFFER =
      "PGraphics a = createGraphics(60, 60%s); a.beginDraw(); a.noStroke(); a.fill(0); a.circle(30,"
          + " 30, 41); a.endDraw();";
  private static final String GRAIN =
      "loadPixels(); for (int i = 0; i < pixels.length; i++) pixels[i] ="
          + " color(brightness(pixels[i]) + random(-9, 9)); updatePixels();";

  @TempDir Path home;

  private Trial sketch(String renderer, String draw) throws IOException {
    return Trial.of(
        home,
        "void setup() { size(60, 60"
            + renderer
            + "); }\nvoid draw() { background(255); "
            + draw
            + " }");
  }

  private static int[] large(Trial trial) throws IOException {
    return trial.pixels("--frame 2 --size 240x240");
  }

  /** The share of the pixels whose green is more than some levels apart. */
  private static double apart(int[] a, int[] b, int levels) {
    return IntStream.range(0, a.length)
            .filter(i -> Math.abs((a[i] >> 8 & 255) - (b[i] >> 8 & 255)) > levels)
            .count()
        / (double) a.length;
  }

  private static int[] reduced(int[] large, int side) {
    return Resampling.resized(
            Picture.of(large, 4 * SIDE, new Rectangle(4 * SIDE, 4 * SIDE)), new Size(side, side))
        .pixels();
  }

  static Stream<String> waysToDrawADisc() {
    String buffer = IN_BUFFER.formatted("");
    return Stream.of(
        buffer + "image(a, 0, 0);",
        buffer
            + "PGraphics b = createGraphics(70, 70); b.beginDraw(); b.image(a, 5, 5); b.image(b, 0,"
            + " 0); b.endDraw(); image(b, -5, -5);",
        buffer + "image(a.get(2, 2, 56, 56), 2, 2);",
        buffer + "copy(a, 0, 0, 60, 60, 0, 0, 60, 60);",
        buffer + "blend(a, 0, 0, 60, 60, 0, 0, 60, 60, MULTIPLY);",
        buffer + "a.filter(INVERT); a.beginDraw(); a.endDraw(); tint(0); image(a, 0, 0); noTint();",
        buffer.replace("a.fill(0);", "a.background(0);")
            + "PImage photo = createImage(60, 60, RGB); photo.mask(a); image(photo, 0, 0);",
        DISC + "get(3, 3);",
        DISC + "PImage all = get(); background(0); set(0, 0, all);",
        DISC + "PImage all = get(); all.filter(INVERT); image(all, 0, 0); filter(INVERT);",
        DISC + "filter(GRAY); copy(0, 0, 60, 60, 0, 0, 60, 60);",
        DISC + GRAIN,
        DISC
            + "for (int i = 0; i < 3600; i++) set(i % 60, i / 60, color(brightness(get(i % 60, i /"
            + " 60)) + random(-9, 9)));",
        "background(0); noStroke(); fill(255); circle(30, 30, 41); loadPixels(); for (int i = 0; i"
            + " < 3600; i++) pixels[i] ^= 0xFFFFFF; updatePixels();",
        "stroke(0); line(0, 9, 60, 50); loadPixels(); java.util.Arrays.fill(pixels, #FFFFFF);"
            + " updatePixels();"
            + DISC);
  }

  @ParameterizedTest
  @MethodSource("waysToDrawADisc")
  void itIsAsSharpAsIfDrawnOnTheCanvas(String draw) throws IOException {
    int[] direct = large(sketch("", DISC));
    Trial trial = sketch("", draw);
    assertThat(apart(large(trial), direct, 64)).isLessThan(0.0005);
    assertThat(trial.render("a.png", "--frame 2 --size 240x240")).doesNotContain("enlarged");
  }

  @ExtendWith(NeedsOpenGl.class)
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {", P2D | , P2D", ", P3D | , P3D", ", P2D | , JAVA2D"})
  void soIsABufferInOpenGl(String canvas, String buffer) throws IOException {
    int[] direct = large(sketch(canvas, DISC));
    String draw = IN_BUFFER.formatted(buffer) + "if (a.pixelWidth == 60) image(a, 0, 0);";
    assertThat(apart(large(sketch(canvas, draw)), direct, 128)).isLessThan(0.005);
    int[] own = sketch(canvas, draw).pixels("--frame 2");
    assertThat(apart(reduced(large(sketch(canvas, draw + "fill(a.get(30, 30));")), SIDE), own, 96))
        .isLessThan(0.01);
  }

  @ExtendWith(NeedsOpenGl.class)
  @ParameterizedTest
  @MethodSource("waysToDrawADisc")
  void soItIsInOpenGl(String draw) throws IOException {
    int[] direct = large(sketch(", P2D", DISC));
    Trial trial = sketch(", P2D", draw);
    assertThat(apart(large(trial), direct, 140)).isLessThan(0.002);
    assertThat(trial.render("a.png", "--frame 2 --size 240x240")).doesNotContain("enlarged");
  }

  @ExtendWith(NeedsOpenGl.class)
  @ParameterizedTest
  @ValueSource(strings = {", P2D", ", P3D"})
  void anOpenGlSketchReadsTheSamePixelsAtAnySizeAndInVectors(String renderer) throws IOException {
    String marks =
        "@.fill(90); @.text(\"Read\", 9, 30); @.stroke(0, 99); @.strokeWeight(3); @.triangle(3, 24,"
            + " 50, 29, 20, 55);";
    String sum = "@.loadPixels(); println(java.util.Arrays.hashCode(@.pixels));";
    Trial trial =
        sketch(
            renderer,
            "PGraphics a = createGraphics(60, 60"
                + renderer
                + "); a.beginDraw();"
                + (marks + "a.endDraw();" + sum).replace("@", "a")
                + ("image(a, 3, 3);" + marks + sum).replace("@", "g"));
    List<String> own = lastTwoSums(trial.render("a.png", "--frame 1"));

    assertThat(own).hasSize(2);
    assertThat(lastTwoSums(trial.render("a.png", "--frame 1 --size 250x250"))).isEqualTo(own);
    assertThat(lastTwoSums(trial.render("a.svg", "--frame 1"))).isEqualTo(own);
  }

  private static List<String> lastTwoSums(String printed) {
    List<String> sums = printed.lines().filter(line -> line.matches("-?\\d+")).toList();
    return sums.subList(Math.max(0, sums.size() - 2), sums.size());
  }

  @ExtendWith(NeedsOpenGl.class)
  @ParameterizedTest
  @ValueSource(
      strings = {
        "lights(); translate(30, 30); rotateX(1); rotateY(1); box(25);",
        "clip(10, 10, 30, 25); fill(0); textSize(30); text(\"Ag\", 9, 30); noClip();",
        "PShape s = createShape(SPHERE, 20); s.setFill(#208040); shape(s, 30, 30);"
      })
  void readingAnOpenGlCanvasChangesNothingInTheLargePicture(String draw) throws IOException {
    int[] direct = large(sketch(", P3D", draw));
    assertThat(large(sketch(", P3D", draw + "get(3, 3);"))).isEqualTo(direct);
  }

  @ExtendWith(NeedsOpenGl.class)
  @ParameterizedTest
  @CsvSource({"g, at its own size", "a, those buffers are enlarged"})
  void whatMustStillBeEnlargedInOpenGlHasItsCallNamed(String on, String note) throws IOException {
    Trial trial =
        sketch(
            ", P2D",
            IN_BUFFER.formatted(", P2D")
                + on
                + ".get(1, 1);"
                + on
                + ".filter(loadShader(\"shift.glsl\"));");
    Files.writeString(
        trial.own("shift.glsl"),
        "uniform sampler2D texture; uniform vec2 texOffset; varying vec4 vertTexCoord;\n"
            + "void main() { gl_FragColor = texture2D(texture, vertTexCoord.st + texOffset); }");
    assertThat(trial.render("a.png", "--frame 1 --size 240x240")).contains("texOffset", note);
  }

  private static String anyStep(Random chance) {
    String on = List.of("g", "g", "a", "b").get(chance.nextInt(4));
    String from = List.of("a", "b", "seen").get(chance.nextInt(3));
    String place = chance.nextInt(-10, 30) + ", " + chance.nextInt(-10, 30);
    String box = chance.nextInt(20) + ", " + chance.nextInt(20) + ", 35, 30";
    List<String> steps =
        List.of(
            "@.fill(random(255), random(255), random(255), random(100, 255)); @.circle(random(60),"
                + " random(60), random(10, 50));",
            "@.fill(random(255), random(255), 90); @.triangle("
                + place
                + ", random(60), 60, 60, random(60));",
            "@.fill(seen.get(30, 30) ^ 0xFFFFFF); @.ellipse(random(60), random(60), 30, 14);",
            "@.image(" + from + ", " + place + ");",
            "@.tint(255, 200, 100, 160); @.image(" + from + ", " + place + "); @.noTint();",
            "@.blendMode(MULTIPLY); @.image(" + from + ", " + place + "); @.blendMode(BLEND);",
            "@.clip(" + box + "); @.image(" + from + ", " + place + "); @.noClip();",
            "@.copy("
                + (from.equals(on) ? "seen" : from)
                + ", "
                + box
                + ", "
                + place
                + ", 35, 30);",
            "@.copy(" + box + ", " + place + ", 35, 30);",
            "@.set(" + place + ", " + from + ".get(" + box + "));",
            "@.filter(BLUR, " + chance.nextInt(1, 4) + ");",
            "@.filter(" + List.of("GRAY", "INVERT").get(chance.nextInt(2)) + ");",
            "@.loadPixels(); for (int i = 0; i < 3600; i++) @.pixels[i] = lerpColor(@.pixels[i],"
                + " color(random(255)), 0.1); @.updatePixels();",
            "@.loadPixels(); java.util.Arrays.sort(@.pixels, 900, 1800); @.updatePixels();",
            "for (int i = 0; i < "
                + chance.nextInt(200)
                + "; i++) @.set(int(random(60)), int(random(60)), #30C080);",
            on.equals("g") ? "" : "@.background(0); @.image(@, 3, -2);",
            "@.background(random(255), 120, 60);");
    String step = steps.get(chance.nextInt(steps.size()));
    // In OpenGL, Processing cannot read the canvas while a buffer is being drawn on.
    return (step.contains("seen") ? "seen = get(); " : "")
        + (on.equals("g") ? step : "@.beginDraw(); @.noStroke(); " + step + " @.endDraw();")
            .replace("@", on)
        + "\n";
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16})
  void anyLargePictureReducedIsThePictureAtItsOwnSize(int seed) throws IOException {
    assertReducesToItsOwnSize(seed, "", "");
  }

  @ExtendWith(NeedsOpenGl.class)
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void soIsAnyInOpenGl(int seed) throws IOException {
    String renderer = seed % 2 == 0 ? ", P2D" : ", P3D";
    // Mesa's anisotropic filtering blurs an image that is drawn at its own size.
    sketch(renderer, "").pixels("--frame 1");
    boolean filters = PGraphicsOpenGL.anisoSamplingSupported;
    PGraphicsOpenGL.anisoSamplingSupported = false;
    try {
      assertReducesToItsOwnSize(seed, renderer, seed % 3 == 0 ? "" : renderer);
    } finally {
      PGraphicsOpenGL.anisoSamplingSupported = filters;
    }
  }

  private void assertReducesToItsOwnSize(int seed, String canvas, String buffers)
      throws IOException {
    Random chance = new Random(seed);
    String steps = Stream.generate(() -> anyStep(chance)).limit(14).collect(Collectors.joining());
    Trial trial =
        Trial.of(
            home,
            "PGraphics a, b; PImage seen;\n"
                + "PGraphics make() { PGraphics p = createGraphics(60, 60"
                + buffers
                + "); p.beginDraw();"
                + " p.background(200); p.endDraw(); return p; }\n"
                + "void setup() { size(60, 60"
                + canvas
                + "); noStroke(); a = make(); b = make(); }\n"
                + "void draw() {\n"
                + steps
                + "image(a, 30, 30); }");
    int[] large = trial.pixels("--frame 3 --size 240x240");
    assertThat(apart(reduced(large, SIDE), trial.pixels("--frame 3"), 24))
        .as(steps)
        .isLessThan(0.02);
    trial.render("f-##.png", "--frames 1..3 --size 240x240");
    assertThat(Pictures.pixels(home.resolve("f-03.png"))).as(steps).isEqualTo(large);
  }

  @Test
  void aBlursRadiusScales() throws IOException {
    Trial trial = sketch("", DISC + "filter(BLUR, 4);");
    assertThat(apart(reduced(large(trial), SIDE), trial.pixels("--frame 2"), 5)).isZero();
  }

  @Test
  void pixelArtKeepsItsBlocksAndReplacedPixelsGetANote() throws IOException {
    Trial art =
        Trial.of(
            home,
            "size(60, 60); noSmooth(); background(255);PGraphics a = createGraphics(6, 6);"
                + " a.beginDraw(); a.fill(0); a.circle(3, 3, 5); a.endDraw(); image(a, 0, 0, 60,"
                + " 60);");
    int[] large = large(art);
    assertThat(
            IntStream.range(0, large.length)
                .allMatch(i -> large[i] == large[i / 9600 * 9600 + i % 240 / 40 * 40]))
        .isTrue();
    assertThat(
            sketch(
                    "",
                    "loadPixels(); for (int i = 0; i < 3600; i++) pixels[i] = color(random(255));"
                        + " updatePixels();")
                .render("a.png", "--frame 1 --size 240x240"))
        .contains("pixels[]", "enlarged");
  }

  @Test
  void pointsThatTileLeaveNoMeshAndScatteredOnesStayRound() throws IOException {
    Trial tiled = sketch("", "stroke(0); for (int i = 0; i < 3600; i++) point(i % 60, i / 60);");
    int own = tiled.pixels("--frame 1")[1830];
    assertThat(
            apart(
                tiled.pixels("--frame 1 --size 250x250"),
                IntStream.range(0, 62500).map(i -> own).toArray(),
                2))
        .isZero();
    int[] dot =
        sketch("", "stroke(0); point(30, 30); point(31, 30);").pixels("--frame 1 --size 1200x1200");
    assertThat(new int[] {dot[600 * 1200 + 600], dot[608 * 1200 + 610]})
        .containsExactly(0xFF000000, -1);
  }

  @Test
  void vectorsAndPlotsHoldABuffersShapesPlacedAndClipped() throws Exception {
    Trial trial =
        sketch(
            "", IN_BUFFER.formatted("").replace("60, 60", "30, 60") + "image(a, 10, 5, 45, 45);");
    trial.render("a.svg", "--frame 2");
    assertThat(Files.readString(home.resolve("a.svg"))).doesNotContain("<image");
    Programs.tool("rsvg-convert", home.resolve("a.svg"), "-w 240 -o", home.resolve("svg.png"));
    assertThat(apart(Pictures.pixels(home.resolve("svg.png")), large(trial), 128))
        .isLessThan(0.003);
    Trial kept =
        Trial.of(
            home,
            "PGraphics a; void setup() { size(60, 60); a = createGraphics(30, 60); }\n"
                + "void draw() { a.beginDraw(); a.line(0, frameCount * 5, 60, frameCount * 5);"
                + " a.endDraw(); image(a, 10, 0); }");
    assertThat(kept.render("b.svg", "--frame 4 --plotter")).contains("for 120 units of line");
  }

  @Test
  void aDashedLineIsPlottedDashedAndPensAreNumbered() throws IOException {
    String dashed =
        "((java.awt.Graphics2D) g.getNative()).setStroke(new java.awt.BasicStroke(1, 0, 0, 4, new"
            + " float[] {5, 5}, 0)); line(10, 9, 50, 9);";
    for (String option : List.of("--plotter", "--hide-lines")) {
      assertThat(sketch("", dashed).render("a.svg", "--frame 1", option))
          .contains("4 after", "for 20 units of line");
    }
    sketch("", "stroke(#ff0000); line(0, 9, 50, 9); stroke(#62834f); line(0, 19, 50, 19);")
        .render("b.svg", "--frame 1 --plotter");
    assertThat(Files.readString(home.resolve("b.svg")))
        .contains("label=\"1 #ff0000\"", "label=\"2 #62834f\"", "id=\"layer2\"");
  }

  @ExtendWith(NeedsOpenGl.class)
  @ParameterizedTest
  @ValueSource(
      strings = {
        "noStroke(); translate(30, 30); rotateX(-0.5); rotateY(0.6); fill(#E6003C); box(40, 9, 9);"
            + " fill(#3CC8E6); box(12, 33, 18);",
        "noStroke(); translate(30, 30); fill(0); sphere(15); translate(12, 0); rotateY(1);"
            + " fill(150); box(20);",
        "hint(ENABLE_STROKE_PERSPECTIVE); strokeWeight(8); line(18, 30, 24, 126, 30, -180);"
      })
  void facesThatCrossAndStrokesThatTaperAreInTheSvgAsInThePng(String draw) throws Exception {
    Trial trial = sketch(", P3D", draw);
    trial.render("a.svg", "--frame 2");
    Programs.tool("rsvg-convert", home.resolve("a.svg"), "-w 240 -o", home.resolve("svg.png"));
    assertThat(apart(Pictures.pixels(home.resolve("svg.png")), large(trial), 140))
        .isLessThan(0.012);
  }
}
