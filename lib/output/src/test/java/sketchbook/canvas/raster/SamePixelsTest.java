package sketchbook.canvas.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import processing.awt.PGraphicsJava2D;
import processing.core.PApplet;
import processing.core.PGraphics;
import sketchbook.testing.Trial;

/** The stage's canvas and buffers beside Processing's own renderer, on the same random drawing. */
class SamePixelsTest {
  @TempDir Path home;

  static int[] stock(int seed, boolean opaque) {
    PGraphics g = new PGraphicsJava2D();
    g.setParent(new PApplet());
    g.setSize(Scribble.WIDTH, Scribble.HEIGHT);
    g.beginDraw();
    g.background(opaque ? 0xFF405060 : 0x01405060);
    IntStream.range(0, 8)
        .forEach(run -> Scribble.draw(g, new Random(seed).nextLong() + run * 7919L));
    g.endDraw();
    return g.pixels;
  }

  static Trial sketch(Path home, int seed, boolean onCanvas) throws IOException {
    String drawing =
        "@.background(%s); for (int run = 0; run < 8; run++) %s.draw(@, %dL + run * 7919L);"
            .formatted(
                onCanvas ? "0xFF405060" : "0x01405060",
                Scribble.class.getName(),
                new Random(seed).nextLong());
    return Trial.of(
        home,
        "size(1100, 150); PGraphics b = createGraphics(1100, 150); b.beginDraw();"
            + drawing.replace("@", onCanvas ? "g" : "b")
            + "b.endDraw(); loadPixels(); saveStrings(\"pixels.txt\", str("
            + (onCanvas ? "" : "b.")
            + "pixels));");
  }

  static void assertSame(Trial trial, int[] expected) throws IOException {
    int[] ours =
        Files.readAllLines(trial.own("pixels.txt")).stream().mapToInt(Integer::parseInt).toArray();
    assertThat(
            IntStream.range(0, expected.length)
                .filter(i -> ours[i] != expected[i])
                .limit(9)
                .mapToObj(
                    i ->
                        "%d,%d is %08x and not %08x"
                            .formatted(
                                i % Scribble.WIDTH, i / Scribble.WIDTH, ours[i], expected[i])))
        .isEmpty();
  }

  static IntStream seeds() {
    return IntStream.rangeClosed(1, Integer.getInteger("seeds", 24));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyPixelIsProcessings(int seed) throws IOException {
    Trial trial = sketch(home, seed, seed % 3 > 0);
    trial.render("a.png");
    assertSame(trial, stock(seed, seed % 3 > 0));
  }
}
