package bench;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import sketchbook.recipe.Size;
import sketchbook.studio.StudioBench;

/**
 * A light P3D scene at 1080p, beside Processing's own window and saveFrame, each as a whole
 * process.
 */
final class OpenGlBench {
  private static final int FRAMES = 240;
  private static final String SCENE =
      """
      public class Boxes extends processing.core.PApplet {
        public void settings() { size(1920, 1080, P3D); SMOOTHING }
        public void setup() { frameRate(1000); noStroke(); }
        public void draw() {
          background(20, 24, 40);
          lights();
          translate(width / 2f, height / 2f);
          for (int i = 0; i < 12; i++) {
            rotateY(frameCount * 0.002f); rotateZ(TWO_PI / 12);
            pushMatrix(); translate(330, 0); fill(250, 20 * i, 90); box(110); popMatrix();
          }
          if (args != null) {
            saveFrame(args[0]);
            if (frameCount == Integer.parseInt(args[1])) exit();
          }
        }
      }
      """;

  private OpenGlBench() {}

  static void run(Path scratch) throws Exception {
    Subject.table("P3D, 1920x1080", "our fps", "saveFrame fps", "ratio");
    for (String smoothing : List.of("", "noSmooth();")) {
      Path source =
          Files.writeString(scratch.resolve("Boxes.java"), SCENE.replace("SMOOTHING", smoothing));
      String classPath = System.getProperty("java.class.path");
      ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString());
      Path frames = scratch.resolve("frames/####.png");
      ProcessBuilder our =
          new Subject(source.toString(), new Size(1920, 1080), scratch)
              .render(frames, "--frames", "1.." + FRAMES);
      ProcessBuilder stock =
          new ProcessBuilder(
              Subject.JAVA,
              "-cp",
              classPath + File.pathSeparator + scratch,
              "processing.core.PApplet",
              "Boxes",
              frames.toString(),
              "" + FRAMES);
      double ours = FRAMES / Subject.seconds(onLargeScreen(our));
      double theirs = FRAMES / Subject.seconds(onLargeScreen(stock));
      Subject.row(
          "%s | %.1f | %.1f | %.1fx",
          smoothing.isEmpty() ? "smooth" : "noSmooth()", ours, theirs, ours / theirs);
    }
    StudioBench.restarts("starter3d", scratch);
  }

  /** The benchmark's own virtual screen is too small for the window. */
  private static ProcessBuilder onLargeScreen(ProcessBuilder command) {
    List<String> words = new ArrayList<>(command.command());
    if (String.valueOf(System.getenv("XAUTHORITY")).contains("xvfb-run")) {
      words.addAll(0, List.of("xvfb-run", "-a", "-s", "-screen 0 2048x1200x24"));
    }
    return command.command(words);
  }
}
