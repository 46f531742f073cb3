package sketchbook.canvas.opengl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import sketchbook.cli.Shell;
import sketchbook.cli.Sketchbook;
import sketchbook.testing.Programs;
import sketchbook.testing.Result;
import sketchbook.testing.Trial;

/** OpenGL as a new process finds it, or fails to. */
@ExtendWith(NeedsOpenGl.class)
class OpenGlProcessTest {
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

  @Test
  void aMachineWithNoOpenGlIsToldWhatToInstallAndJava2dNeedsNone() throws Exception {
    assumeTrue(Platform.isLinux(), "Only Linux can hide its drivers");
    Trial trial = flat("P3D", "");
    ProcessBuilder bare =
        Shell.of(trial)
            .java(
                "-Xlog:class+load:file=classes.txt",
                Sketchbook.class.getName(),
                "render",
                trial.folder(),
                "--seed 1 --frame 1 -o a.png");
    bare.environment().put("DISPLAY", "");
    bare.environment().put("__EGL_VENDOR_LIBRARY_FILENAMES", home.resolve("none.json").toString());
    Result result = Programs.finish(bare.start());
    result.assertFails(2, "libegl-mesa0");
    assertThat(result.err()).hasLineCount(1);

    flat("JAVA2D", "");
    Programs.finish(bare.start()).written();
    assertThat(Files.readString(home.resolve("classes.txt")))
        .doesNotContain("jogamp", "com.sun.jna", "stage.opengl");
  }

  @Test
  void aFailureToStartGivesItsCause() throws Exception {
    Trial trial = Trial.of(home, TUMBLE);
    Programs.finish(
            Shell.of(trial)
                .java(
                    "-Djogamp.gluegen.UseTempJarCache=false",
                    Sketchbook.class.getName(),
                    "render trial")
                .start())
        .assertFails(2, "need OpenGL", "UnsatisfiedLinkError");
  }

  @Test
  void aSketchChoosesItsProfileAndSoftwareGetsNoAnisotropicFilter() throws Exception {
    Trial trial =
        Trial.of(
            home,
            "void settings() { size(9, 9, P3D); PJOGL.profile = 3; } void setup() { var gl ="
                + " (PJOGL) beginPGL(); println(gl.gl.getGLProfile().getName(),"
                + " PGraphicsOpenGL.anisoSamplingSupported &&"
                + " PGraphicsOpenGL.OPENGL_RENDERER.contains(\"llvmpipe\")); endPGL(); }");
    assertThat(Programs.finish(Shell.of(trial).process("render trial").start()).err())
        .containsPattern("GL(2GL3|[34](bc)?) false");
  }
}
