package sketchbook.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.EventQueue;
import java.awt.Window;
import java.awt.event.WindowEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import processing.awt.PSurfaceAWT;
import processing.core.PApplet;
import processing.core.PConstants;
import sketchbook.Sketch;
import sketchbook.cli.Shell;
import sketchbook.source.text.SourceFiles;

/** Plain Processing, in its own window and its own process. */
class FrameExporterTest {
  private Shell shell;

  @BeforeEach
  void needAWindow(@TempDir Path home) {
    Shell.needDisplay();
    shell = new Shell(home);
  }

  /** Records ten greys, and exits without closing. */
  public static class Plain extends PApplet {
    private FrameExporter exporter;

    @Override
    public void settings() {
      size(160, 120, args[0]);
      pixelDensity(1);
    }

    @Override
    public void setup() {
      exporter = FrameExporter.open(this, args[1], 30);
    }

    @Override
    public void draw() {
      background(20 * frameCount);
      noStroke();
      fill(255, 0, 0);
      rect(0, 0, 160, 40);
      exporter.addFrame();
      if (frameCount == 10) {
        exit();
      }
    }
  }

  /** Records until it is stopped, and says when it is under way. */
  public static class Endless extends PApplet {
    private FrameExporter exporter;

    @Override
    public void settings() {
      size(160, 120);
      pixelDensity(1);
    }

    @Override
    public void setup() {
      exporter = FrameExporter.replace(this, args[0], 30);
    }

    @Override
    public void draw() {
      background(frameCount);
      exporter.addFrame();
      if (frameCount == 30) {
        saveStrings("under way", new String[0]);
      }
      if (frameCount == 40 && args[1].equals("close")) {
        Window window = ((PSurfaceAWT.SmoothCanvas) surface.getNative()).getFrame();
        EventQueue.invokeLater(
            () -> window.dispatchEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSING)));
      }
    }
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
    Shell.Result result =
        Shell.finish(shell.java(PApplet.class.getName(), sketch.getName(), List.of(args)).start());
    assertThat(result.status()).as(result.err()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {PConstants.JAVA2D, PConstants.P3D})
  void anyPAppletRecordsEveryFrameTheRightWayUp(String renderer) throws Exception {
    run(Plain.class, renderer, "clip.mp4");
    List<int[]> frames = Pictures.frames(shell.file("clip.mp4"), 160, 120);
    assertThat(frames).hasSize(10);
    for (int i = 0; i < 10; i++) {
      assertThat(Pictures.difference(frames.get(i)[10 * 160 + 80], 0xFFFF0000))
          .isLessThanOrEqualTo(3);
      assertThat(
              Pictures.difference(frames.get(i)[100 * 160 + 80], 0xFF000000 | 0x141414 * (i + 1)))
          .isLessThanOrEqualTo(3);
    }
  }

  @Test
  void aSketchStillRunsUnderPAppletMain() throws Exception {
    run(Moving.class, shell.file("a.png"));
    assertThat(
            IntStream.of(Pictures.pixels(shell.file("a.png"))).filter(pixel -> pixel == 0xFFFFFFFF))
        .hasSize(4 * 25);
  }

  /** Processing's Stop button ends Java as a kill does. */
  @ParameterizedTest
  @CsvSource({
    "kill, film.mp4",
    "kill, film.gif",
    "term, film.mp4",
    "term, film.gif",
    "close, film.mp4"
  })
  void aSketchThatIsStoppedLeavesItsFilmUnderItsNameBesideItself(String how, String name)
      throws Exception {
    Path film = shell.write("sketch/" + name, "the last film");
    Process process =
        shell
            .java(
                PApplet.class.getName(),
                List.of("--sketch-path=" + film.getParent(), Endless.class.getName(), name, how))
            .start();
    try {
      Shell.await("frame 30", () -> Files.exists(film.resolveSibling("under way")));
    } finally {
      if (how.equals("kill")) {
        process.toHandle().destroyForcibly();
      } else if (how.equals("term")) {
        process.toHandle().destroy();
      }
      process.waitFor();
    }

    Shell.await(
        "the film's name",
        () -> shell.list("sketch").equals(List.of(name, "replaced", "under way")));
    assertThat(Pictures.frames(film, 160, 120).size()).isGreaterThanOrEqualTo(20);
    assertThat(SourceFiles.in(film.resolveSibling("replaced"), 2, ""))
        .map(SourceFiles::read)
        .containsExactly("the last film");
  }
}
