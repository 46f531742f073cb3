package sketchbook.studio;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import sketchbook.canvas.opengl.NeedsOpenGl;
import sketchbook.source.SketchSource;
import sketchbook.studio.session.Preview;
import sketchbook.testing.NeedsDesktop;
import sketchbook.testing.Trial;

@ExtendWith(NeedsOpenGl.class)
@ExtendWith(NeedsDesktop.class)
class ShaderStudioTest {
  private static final String SHADER = "void main() {\n  gl_FragColor = vec4(COLOUR, 1.0);\n}\n";

  @Test
  void savingAShaderReloadsItAndAnErrorShowsOverTheLastPicture(@TempDir Path home)
      throws Exception {
    Trial trial =
        Trial.of(
            home,
            """
            PShader ink;
            void setup() { size(80, 80, P2D); ink = loadShader("ink.glsl"); }
            void draw() { filter(ink); }
            """);
    Files.writeString(trial.own("ink.glsl"), SHADER.replace("COLOUR", "1.0, 0.0, 0.0"));
    Studio studio = Window.open(home, SketchSource.in(trial.folder()).get(0), 3);
    try {
      Hands hands = new Hands(studio);
      Preview preview = studio.session.preview;
      Files.writeString(trial.own("ink.glsl"), SHADER.replace("COLOUR", "oops"));
      hands.await("the error", () -> String.valueOf(preview.error()).startsWith("ink.glsl:2: "));
      assertThat(preview.shown().picture().pixels()).containsOnly(0xFFFF0000);

      Files.writeString(trial.own("ink.glsl"), SHADER.replace("COLOUR", "0.0, 0.0, 1.0"));
      assertThat(hands.awaitShot(shot -> shot.picture().pixels()[0] == 0xFF0000FF).frame())
          .isEqualTo(3);
      hands.await("the error to go", () -> preview.error() == null);
    } finally {
      Window.close(studio);
    }
  }
}
