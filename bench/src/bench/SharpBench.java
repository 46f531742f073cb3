package bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** What a buffer or grain costs on an A2 print, beside the same shapes drawn on the canvas. */
final class SharpBench {
  private static final String RING =
      "@.noFill(); @.circle(150 + 60 * cos(frameCount / 5.0), 150 + 60 * sin(frameCount / 5.0),"
          + " 140);";
  private static final String DISCS =
      "size(300, 300); background(235, 225, 205); noStroke(); for (int i = 0; i < 12; i++) {"
          + " fill(random(200), 60, 90); circle(random(width), random(height), random(30, 120)); }";
  private static final String GRAIN =
      " loadPixels(); for (int i = 0; i < pixels.length; i++) pixels[i] = lerpColor(pixels[i],"
          + " color(random(255)), 0.08); updatePixels();";

  private record Cost(double seconds, double megabytes) {}

  private SharpBench() {}

  static void run(Path scratch) throws Exception {
    Subject.table("A2 at 300 dpi", "s", "peak MB", "on the canvas, s", "peak MB");
    compare(
        "buffered",
        scratch,
        "PGraphics art; void setup() { size(300, 300); art = createGraphics(width, height);"
            + " art.beginDraw(); art.background(250); art.endDraw(); } void draw() {"
            + " art.beginDraw(); "
            + RING.replace("@", "art")
            + " art.endDraw(); image(art, 0, 0); }",
        "void setup() { size(300, 300); background(250); } void draw() { "
            + RING.replace("@", "g")
            + " }");
    compare("grainy", scratch, DISCS + GRAIN, DISCS);
  }

  private static void compare(String name, Path scratch, String code, String plain)
      throws Exception {
    Cost with = cost(scratch.resolve(name + ".pde"), code);
    Cost without = cost(scratch.resolve(name + "Plain.pde"), plain);
    Subject.row(
        "%s | %.1f (%.1fx) | %.0f (%.1fx) | %.1f | %.0f",
        name,
        with.seconds,
        with.seconds / without.seconds,
        with.megabytes,
        with.megabytes / without.megabytes,
        without.seconds,
        without.megabytes);
  }

  private static Cost cost(Path file, String code) throws Exception {
    Path sketch =
        Files.writeString(
            Files.createDirectories(file.resolveSibling("sharp-" + file.getFileName() + "-folder"))
                .resolve(file.getFileName()),
            code);
    ProcessBuilder render =
        new ProcessBuilder(
            "./sketch",
            "render",
            sketch.toString(),
            "--seed",
            "1",
            "--paper",
            "A2",
            "--force",
            "-o",
            file + ".png");
    long[] peak = {0};
    double seconds =
        Subject.median(
            3,
            () ->
                Subject.seconds(
                    () -> {
                      Process process =
                          render
                              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                              .redirectError(ProcessBuilder.Redirect.INHERIT)
                              .start();
                      while (!process.waitFor(10, TimeUnit.MILLISECONDS)) {
                        peak[0] = Math.max(peak[0], Subject.kilobytes(process.pid(), "VmHWM"));
                      }
                    }));
    return new Cost(seconds, peak[0] / 1024.0);
  }
}
