package sketchbook.canvas.opengl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.awt.GraphicsEnvironment;
import java.io.File;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.canvas.CanvasOptions;
import sketchbook.compile.CompiledSketch;
import sketchbook.picture.Page;
import sketchbook.recipe.Size;
import sketchbook.source.SketchSource;
import sketchbook.stage.Composition;
import sketchbook.stage.Stage;
import sketchbook.testing.NeedsDesktop;
import sketchbook.testing.Pictures;
import sketchbook.testing.Programs;
import sketchbook.testing.Trial;
import sketchbook.testing.Workshop;

@ExtendWith(NeedsOpenGl.class)
class OpenGlTest {
  /** It never wipes, so each frame rests on all before it. */
  private static final String TUMBLE =
      """
      int side = 12;
      void setup() { size(120, 90, P3D); background(30); }
      void draw() {
        lights();
        translate(random(width), random(height), frameCount);
        rotateY(millis() / 100.0);
        fill(random(255), 150, 90);
        box(side);
      }
      """;

  private static final int RED = 0xFFFF0000;
  private static final int WHITE = 0xFFFFFFFF;

  @TempDir Path home;

  private Trial flat(String renderer, String drawing) throws IOException {
    return Trial.of(
        home,
        "void setup() { size(100, 80, "
            + renderer
            + "); }\nvoid draw() { background(255); noStroke(); "
            + drawing
            + " }");
  }

  private static long count(int[] pixels, int colour) {
    return IntStream.of(pixels).filter(pixel -> Pictures.difference(pixel, colour) < 128).count();
  }

  @ParameterizedTest
  @ValueSource(strings = {"P2D", "P3D"})
  void thePixelsAreThoseOfProcessingsOwnWindow(String renderer) throws Exception {
    assumeFalse(GraphicsEnvironment.isHeadless(), "There is no display");
    Workshop workshop = new Workshop(home);
    Path source =
        workshop.write(
            "stock/Stock.java",
            """
            import processing.core.*;
            import processing.opengl.*;
            public class Stock extends PApplet {
              PGraphics layer;
              public void settings() { size(160, 130, MODE); }
              public void setup() {
                PGraphicsOpenGL.anisoSamplingSupported &= !PGraphicsOpenGL.OPENGL_RENDERER.contains("llvmpipe");
                layer = createGraphics(40, 40, MODE);
              }
              public void handleDraw() { ((PGraphicsOpenGL) g).pgl.enableFBOLayer(); super.handleDraw(); }
              public void draw() {
                layer.beginDraw(); layer.fill(0, 200, 90, 99); layer.circle(20, 20, frameCount * 7); layer.endDraw();
                if (g.is3D()) { lights(); pushMatrix(); translate(90, 60, frameCount); rotateY(1); box(40); popMatrix(); }
                stroke(255, 99); line(0, frameCount * 9, 150, 7); image(layer, frameCount * 5, 70); text("Stock", 9, 20);
                if (frameCount == 4 && args != null) { PImage seen = get(); seen.format = RGB; seen.save(args[0]); Runtime.getRuntime().halt(0); }
              }
            }
            """
                .replace("MODE", renderer));
    String classPath =
        System.getProperty("java.class.path") + File.pathSeparator + workshop.compile(source);
    ProcessBuilder stock =
        workshop.java(
            List.of("-cp", classPath), "processing.core.PApplet Stock", workshop.file("stock.png"));
    NeedsDesktop.alone(() -> Programs.finish(stock.start()));

    assertThat(Pictures.pixels(workshop.render("ours.png", source, "--frame 4")))
        .isEqualTo(Pictures.pixels(workshop.file("stock.png")));
  }

  @Test
  void aRangeAndAResumeGiveTheFramesOfAWholeRun() throws IOException {
    Trial trial = Trial.of(home, TUMBLE);
    trial.render("whole/##.png", "--frames 1..6 --set side=20");
    trial.render("part/##.png", "--frames 4..5 --set side=20");
    trial
        .workshop()
        .render("part/##.png", trial.folder(), "--frames 4..6 --set side=20 --seed 1 --resume");

    for (String frame : List.of("04.png", "05.png", "06.png")) {
      assertThat(Pictures.pixels(home.resolve("part/" + frame)))
          .isEqualTo(Pictures.pixels(home.resolve("whole/" + frame)));
    }
    assertThat(Pictures.pixels(trial.workshop().render("again.png", home.resolve("whole/06.png"))))
        .isEqualTo(Pictures.pixels(home.resolve("whole/06.png")))
        .isNotEqualTo(trial.pixels("--frame 6"));
  }

  @Test
  void anEventLeavesTheCameraAlone() throws IOException {
    String box = "fill(255, 0, 0); translate(50, 40); rotateY(%s * 0.01); box(30);";
    int[] turned = flat("P3D", box.formatted("mouseX")).pixels("--frame 3 --mouse 40,60");
    assertThat(count(turned, RED)).isGreaterThan(900);
    assertThat(turned).isEqualTo(flat("P3D", box.formatted("40")).pixels("--frame 3"));
  }

  @Test
  void stagesOnManyThreadsAgree() throws IOException {
    Trial trial = Trial.of(home, TUMBLE);
    Composition composition =
        Composition.of(CompiledSketch.compile(SketchSource.in(trial.folder()).get(0)), 1);
    int[] alone = trial.pixels("--frame 8");

    assertThat(
            IntStream.range(0, 6)
                .parallel()
                .mapToObj(
                    run -> {
                      try (Stage stage =
                          new Stage(
                              composition, size -> Page.scaled(size, 1), CanvasOptions.PLAIN)) {
                        stage.advanceTo(4);
                        System.gc();
                        stage.advanceTo(8);
                        return stage.lastPicture().pixels();
                      }
                    })
                .toList())
        .allSatisfy(pixels -> assertThat(pixels).isEqualTo(alone));
  }

  @ParameterizedTest
  @CsvSource({"P2D, 150, 120", "P3D, 150, 120", "P3D, 333, 201", "P2D, 400, 320", "P3D, 50, 40"})
  void anySizeIsTheSameDrawing(String renderer, int width, int height) throws IOException {
    String drawing =
        "fill(255, 0, 0); rect(10, 10, 30, 20); stroke(0); strokeWeight(6); strokeCap(SQUARE);"
            + " line(10, 50, 90, 50); clip(60, 10, 20, 20); noStroke(); rect(50, 0, 50, 40);"
            + " noClip();";
    String size = "--frame 2 --size " + width + "x" + height;

    assertThat(
            Pictures.unlike(
                flat(renderer, drawing).pixels(size), flat("JAVA2D", drawing).pixels(size)))
        .isLessThan(width < 100 ? 0.05 : 0.02);
  }

  @Test
  void aMarginIsLeftToTheBackground() throws IOException {
    int[] pixels =
        flat("P3D", "fill(255, 0, 0); rect(-50, -50, 300, 300);")
            .pixels("--frame 1 --paper 100x80mm --margin 10mm --dpi 127");

    assertThat(count(pixels, RED)).isEqualTo(400 * 300);
    assertThat(pixels[49 * 500 + 50]).isEqualTo(WHITE);
    assertThat(pixels[50 * 500 + 50]).isEqualTo(RED);
  }

  @Test
  void aSizePastTheDriversLimitIsRefusedWithTheLargest() throws IOException {
    Trial trial = Trial.of(home, "void setup() { size(1000, 10, P2D); } void draw() {}");

    trial
        .workshop()
        .tryRender(trial.folder(), "--size 40000x400 -o", home.resolve("a.png"))
        .assertFails(2, "cannot draw 40000x400", "The largest");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "loadPixels(); for (int i = 0; i < pixels.length / 2; i++) pixels[i] = #FF0000;"
            + " updatePixels();",
        "fill(0, 255, 255); rect(0, 0, 100, 40); fill(0); rect(0, 40, 100, 40); filter(INVERT);",
        "PImage half = createImage(100, 80, RGB); java.util.Arrays.fill(half.pixels, 0, 4000,"
            + " #FF0000); background(half);",
        "fill(255, 0, 0); rect(0, 0, 50, 40); copy(0, 0, 50, 40, 50, 0, 50, 40);"
      })
  void workOnPixelsCoversTheSamePlaceAtAnySize(String drawing) throws IOException {
    Trial trial = flat("P2D", drawing);

    assertThat(count(trial.pixels("--frame 2 --size 250x200"), RED)).isEqualTo(250 * 100);
  }

  @Test
  void transparencyKeepsColoursAndDoesNotPileUp() throws IOException {
    Trial trial =
        Trial.of(
            home,
            """
            void setup() { size(40, 40, P3D); background(255); noStroke(); fill(255, 0, 0, 128); rect(0, 0, 20, 40); rect(0, 0, 10, 40); }
            void draw() {}
            """);
    int[] pixels = trial.pixels("--frame 5 --transparent");

    assertThat(Pictures.difference(pixels[5], 0xC0FF0000)).isLessThan(2);
    assertThat(Pictures.difference(pixels[15], 0x80FF0000)).isLessThan(2);
    assertThat(pixels[30]).isZero();
  }

  @ParameterizedTest
  @CsvSource({"'', '', 1", "noSmooth();, '', 1", "'', loadPixels();, 2"})
  void whatMovesLeavesNeitherColourNorDepth(String smoothing, String read, int scale)
      throws IOException {
    Workshop workshop = new Workshop(home);
    workshop.sketch(
        "Tip",
        "public void settings() { size(100, 40, P3D); "
            + smoothing
            + " }"
            + """
            public void setup() { background(255); noStroke(); }
            public void draw() { fill(0); rect(frameCount * 10, 10, 10, 20); READ }
            public void drawMoving() { fill(255, 0, 0); translate(0, 0, 1); rect(frameCount * 10 + 10, 10, 10, 20); }
            """
                .replace("READ", read));
    String size = "--size " + 100 * scale + "x" + 40 * scale;
    workshop.render("clip/##.png", "tip --frames 1..5", size);

    assertThat(Pictures.pixels(home.resolve("clip/05.png")))
        .isEqualTo(Pictures.pixels(workshop.render("a.png", "tip --frame 5", size)));
    assertThat(count(Pictures.pixels(home.resolve("a.png")), RED) / scale / scale)
        .isBetween(190L, 240L);
  }

  @Test
  void aSketchSavesItsCanvasAndItsBuffersAndMayResize() throws IOException {
    Trial trial =
        flat(
            "P2D",
            """
            if (frameCount == 1) windowResize(60, 60);
            background(255, 0, 0); saveFrame("own-#.png"); save("last.png");
            PGraphics layer = createGraphics(8, 8, P3D); layer.beginDraw(); layer.background(255); layer.endDraw(); layer.save("layer.png");
            """);
    trial.render("a.png", "--frame 3 --size 120x120");

    assertThat(Pictures.pixels(trial.own("last.png"))).hasSize(120 * 120).containsOnly(RED);
    assertThat(Pictures.pixels(trial.own("layer.png"))).hasSize(64).containsOnly(WHITE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "shader(half); rect(0, 0, width, height);",
        "filter(half);",
        "PGraphics b = createGraphics(100, 80, P2D); b.beginDraw(); b.noStroke(); b.shader(half);"
            + " b.rect(0, 0, 100, 80); b.endDraw(); image(b, 0, 0);"
      })
  void aShaderSeesTheSketchsUnitsAtAnySize(String drawing) throws IOException {
    Trial trial = flat("P2D", "PShader half = loadShader(\"half.glsl\"); " + drawing);
    Files.createDirectories(trial.own("data"));
    Files.writeString(
        trial.own("data/half.glsl"),
        "void main() {\r\n"
            + " gl_FragColor = vec4(gl_FragCoord.x < 50.0 ? 1.0 : 0.0, 0.0, 0.0, 1.0);\r\n"
            + "}",
        StandardCharsets.UTF_16);

    assertThat(trial.render("a.png", "--frame 1 --size 300x240")).doesNotContain("own size");
    assertThat(count(Pictures.pixels(home.resolve("a.png")), RED)).isEqualTo(150 * 240);
  }

  @ParameterizedTest
  @CsvSource({"'// plain', 100x80", "'// plain', 200x160", "#version 150, 200x160"})
  void aShadersErrorNamesItsFileAndLine(String head, String size) throws IOException {
    Trial trial = flat("P2D", "shader(loadShader(\"bad.frag\"));");
    Object[] choices = {trial.folder(), "--size", size, "-o", home.resolve("a.png")};
    trial.workshop().tryRender(choices).assertFails(2, "There is no shader bad.frag");

    Files.writeString(
        trial.own("bad.frag"), head + "\nvoid main() {\n  float x = gl_FragCoord.x + nothing;\n}");
    trial.workshop().tryRender(choices).assertFails(2, "bad.frag:3: ", "nothing");
  }

  @Test
  void aBufferThatWasReadIsCollectedOnceTheSketchDropsIt() throws IOException {
    Trial trial =
        Trial.of(
            home,
            """
            java.lang.ref.Reference first;
            void setup() { size(40, 40, P2D); }
            void draw() {
              PGraphics a = createGraphics(40, 40, P2D); a.beginDraw(); a.endDraw(); a.get(1, 1);
              if (frameCount == 1) first = new java.lang.ref.WeakReference(a);
              System.gc();
              if (frameCount == 6) println(first.get() == null ? "collected" : "kept");
            }
            """);
    assertThat(trial.render("a.png", "--frame 6 --size 160x160")).contains("collected");
  }

  @Test
  void aClosedRunIsCollected() throws Exception {
    Trial trial =
        Trial.of(
            home,
            TUMBLE.replace(
                "background(30);",
                "System.getProperties().put(\"run\", new java.lang.ref.WeakReference(this));"));
    trial.render("a.png", "--frame 2");
    WeakReference<?> sketch = (WeakReference<?>) System.getProperties().remove("run");

    Programs.await(
        "the sketch to be collected",
        () -> {
          System.gc();
          return sketch.get() == null;
        });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "final int SIDE = 60; size(SIDE, SIDE / 2, P3D); println(width, height, g.is3D());",
        "int side = 60; String mode = P3D; size(side, side / 2, mode); println(width, height,"
            + " g.is3D());",
        "void setup() { final int H = 30, W = max(H, 60); size(W, H, P3D); println(width, height,"
            + " g.is3D()); }",
        "PImage photo; void setup() { photo = createImage(60, 30, RGB); size(photo.width,"
            + " photo.height, P3D); println(width, height, g.is3D()); }"
      })
  void sizeTakesConstantsAndVariablesBesideARenderer(String code) throws IOException {
    Trial trial = Trial.of(home, code);
    assertThat(trial.render("a.png", "--frame 1").lines()).containsExactly("60 30 true");
    assertThat(Pictures.size(trial.workshop().file("a.png"))).isEqualTo(new Size(60, 30));
  }
}
