package bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import sketchbook.recipe.Size;

/** What it costs to record a sketch as Processing saved it, timed as a whole process. */
final class PdeBench {
  private static final String STAMPS =
      """
      PImage stamp;
      public void settings() { size(800, 800); }
      public void setup() {
        stamp = createImage(64, 64, ARGB);
        for (int i = 0; i < stamp.pixels.length; i++) stamp.pixels[i] = color(i % 256, 90, 200, 120);
      }
      public void draw() {
        background(20);
        for (int i = 0; i < 500; i++) image(stamp, random(width), random(height), 90, 90);
      }
      """;

  private PdeBench() {}

  static void run(Path scratch) throws Exception {
    Path pde = scratch.resolve("Stamps.pde");
    Path java = Files.createDirectories(scratch.resolve("java")).resolve("Stamps.java");
    String asJava =
        "import processing.core.*; public class Stamps extends PApplet {" + STAMPS + "}";
    Subject.table("500 images a frame, seconds", "frame 1, just edited", "frame 1", "frame 600");
    measure(pde, STAMPS, scratch);
    measure(java, asJava, scratch);
  }

  private static void measure(Path file, String code, Path scratch) throws Exception {
    Subject subject = new Subject(file.toString(), new Size(800, 800), scratch);
    ProcessBuilder first = subject.render(scratch.resolve("still.png"), "--frame", "1");
    double edited =
        Subject.median(
            5,
            () -> {
              Files.writeString(file, code + "// " + UUID.randomUUID());
              return Subject.seconds(first);
            });
    Subject.row(
        "%s | %.2f | %.2f | %.2f",
        file.getFileName(),
        edited,
        Subject.median(5, () -> Subject.seconds(first)),
        Subject.median(5, () -> Subject.seconds(subject.render(scratch.resolve("still.png")))));
  }
}
