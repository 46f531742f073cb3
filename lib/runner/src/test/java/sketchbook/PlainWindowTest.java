package sketchbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import processing.core.PApplet;
import sketchbook.testing.NeedsDesktop;
import sketchbook.testing.Pictures;
import sketchbook.testing.Programs;
import sketchbook.testing.Result;
import sketchbook.testing.TestFolder;

/** A Sketch in Processing's own window and its own process. */
@ExtendWith(NeedsDesktop.class)
class PlainWindowTest {
  private TestFolder files;

  @BeforeEach
  void needAWindow(@TempDir Path home) {
    files = new TestFolder(home);
  }

  /** A sketch with a moving part, which must not pile up in a plain window either. */
  public static class Moving extends Sketch {
    @Override
    public void settings() {
      size(160, 120);
      pixelDensity(1);
    }

    @Override
    public void setup() {
      background(0);
      noStroke();
    }

    @Override
    public void draw() {
      square(10 * frameCount, 0, 5);
      if (frameCount == 4) {
        save(args[0]);
        exit();
      }
    }

    @Override
    public void drawMoving() {
      square(10 * frameCount, 50, 5);
    }
  }

  private void run(Class<? extends PApplet> sketch, Object... args) throws Exception {
    Result result =
        Programs.finish(
            files.java(PApplet.class.getName(), sketch.getName(), List.of(args)).start());
    assertThat(result.status()).as(result.err()).isZero();
  }

  @Test
  void aSketchStillRunsUnderPAppletMain() throws Exception {
    run(Moving.class, files.file("a.png"));
    assertThat(
            IntStream.of(Pictures.pixels(files.file("a.png"))).filter(pixel -> pixel == 0xFFFFFFFF))
        .hasSize(4 * 25);
  }
}
