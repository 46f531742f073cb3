package sketchbook.canvas.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import processing.awt.PGraphicsJava2D;
import processing.core.PApplet;
import processing.core.PConstants;
import processing.core.PGraphics;
import sketchbook.cli.Shell;
import sketchbook.stage.Trial;

/** The stage's canvas and buffers beside Processing's own renderer, on the same random drawing. */
public class SamePixelsTest {
  private static final int[] MODES = {
    PConstants.BLEND,
    PConstants.ADD,
    PConstants.SUBTRACT,
    PConstants.DARKEST,
    PConstants.LIGHTEST,
    PConstants.DIFFERENCE,
    PConstants.EXCLUSION,
    PConstants.MULTIPLY,
    PConstants.SCREEN,
    PConstants.OVERLAY,
    PConstants.HARD_LIGHT,
    PConstants.SOFT_LIGHT,
    PConstants.DODGE,
    PConstants.BURN,
    PConstants.REPLACE
  };
  private static final int WIDTH = 1100;
  private static final int HEIGHT = 150;

  @TempDir Path home;

  /** Draws one run of like marks with random settings. Sketches call it, so it is public. */
  public static void scribble(PGraphics g, long seed) {
    Random random = new Random(seed);
    g.blendMode(random.nextBoolean() ? PConstants.BLEND : MODES[random.nextInt(MODES.length)]);
    g.strokeCap(
        new int[] {PConstants.ROUND, PConstants.ROUND, PConstants.SQUARE, PConstants.PROJECT}
            [random.nextInt(4)]);
    g.strokeJoin(
        new int[] {PConstants.MITER, PConstants.BEVEL, PConstants.ROUND}[random.nextInt(3)]);
    g.strokeWeight(
        random.nextBoolean() ? random.nextInt(13) / 4f : (float) Math.pow(random.nextDouble(2), 3));
    g.pushMatrix();
    switch (random.nextInt(8)) {
      case 0 -> g.translate(random.nextFloat(50), random.nextInt(20));
      case 1 -> g.rotate(random.nextFloat(0.2f));
      case 2 -> g.scale(random.nextInt(1, 9) / 3f);
      case 3 -> g.scale(random.nextFloat(2), random.nextFloat(2));
      case 4 -> g.clip(random.nextFloat(50), 9, 900, 100);
      default -> {}
    }
    int kind = random.nextInt(7);
    boolean onGrid = random.nextBoolean();
    for (int i = 0; i < (kind == 6 ? 4 : 700); i++) {
      g.fill(random.nextInt() | (i % 5 == 0 ? 0xFF000000 : 0x1000000));
      g.stroke(random.nextInt() | (i % 7 == 0 ? 0xFF000000 : 0x1000000));
      float[] n = new float[4];
      for (int k = 0; k < 4; k++) {
        n[k] = random.nextFloat(-8, k == 0 ? WIDTH + 8 : k == 1 ? HEIGHT + 8 : 8);
        n[k] = onGrid ? Math.round(2 * n[k]) / 2f : n[k];
      }
      switch (kind) {
        case 0 -> g.point(n[0], n[1]);
        case 1, 2 -> g.line(n[0], n[1], n[0] + n[2], n[1] + n[3]);
        case 3 -> g.circle(n[0], n[1], 2 * n[2]);
        case 4 -> g.rect(n[0], n[1], n[2], 5);
        case 5 -> g.triangle(n[0], n[1], n[0] + n[2], n[1] + 9, n[0] + 9, n[1] + n[3]);
        default -> g.rect(n[2], n[3], n[0], n[1]);
      }
    }
    g.noClip();
    g.popMatrix();
  }

  private static int[] stock(int seed, boolean opaque) {
    PGraphics g = new PGraphicsJava2D();
    g.setParent(new PApplet());
    g.setSize(WIDTH, HEIGHT);
    g.beginDraw();
    g.background(opaque ? 0xFF405060 : 0x01405060);
    IntStream.range(0, 8).forEach(run -> scribble(g, new Random(seed).nextLong() + run * 7919L));
    g.endDraw();
    return g.pixels;
  }

  private Trial sketch(int seed, boolean onCanvas) throws IOException {
    String drawing =
        "@.background(%s); for (int run = 0; run < 8; run++) %s.scribble(@, %dL + run * 7919L);"
            .formatted(
                onCanvas ? "0xFF405060" : "0x01405060",
                SamePixelsTest.class.getName(),
                new Random(seed).nextLong());
    return Trial.of(
        home,
        "size(1100, 150); PGraphics b = createGraphics(1100, 150); b.beginDraw();"
            + drawing.replace("@", onCanvas ? "g" : "b")
            + "b.endDraw(); loadPixels(); saveStrings(\"pixels.txt\", str("
            + (onCanvas ? "" : "b.")
            + "pixels));");
  }

  private static void assertSame(Trial trial, int[] expected) throws IOException {
    int[] ours =
        Files.readAllLines(trial.own("pixels.txt")).stream().mapToInt(Integer::parseInt).toArray();
    assertThat(
            IntStream.range(0, expected.length)
                .filter(i -> ours[i] != expected[i])
                .limit(9)
                .mapToObj(
                    i ->
                        "%d,%d is %08x and not %08x"
                            .formatted(i % WIDTH, i / WIDTH, ours[i], expected[i])))
        .isEmpty();
  }

  static IntStream seeds() {
    return IntStream.rangeClosed(1, Integer.getInteger("seeds", 24));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyPixelIsProcessings(int seed) throws IOException {
    Trial trial = sketch(seed, seed % 3 > 0);
    trial.render("a.png");
    assertSame(trial, stock(seed, seed % 3 > 0));
  }

  @Test
  void alsoWithNoVmOptions() throws Exception {
    Trial trial = sketch(100, true);
    assertThat(
            Shell.finish(trial.shell().process("render", trial.folder(), "-o a.png").start())
                .status())
        .isZero();
    assertSame(trial, stock(100, true));
  }
}
