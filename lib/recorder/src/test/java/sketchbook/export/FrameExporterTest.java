package sketchbook.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.EventQueue;
import java.awt.Window;
import java.awt.event.WindowEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import processing.awt.PSurfaceAWT;
import processing.core.PApplet;
import processing.core.PConstants;
import processing.core.PSurfaceNone;
import sketchbook.testing.NeedsDesktop;
import sketchbook.testing.Pictures;
import sketchbook.testing.Programs;
import sketchbook.testing.Result;
import sketchbook.testing.TestFolder;

/** Plain Processing in its own process, with its own window and with no display. */
class FrameExporterTest {
  private TestFolder files;

  @BeforeEach
  void makeAFolder(@TempDir Path home) {
    files = new TestFolder(home);
  }

  /** A PApplet that can also run with no display, on Processing's own surface for that. */
  public abstract static class Windowless extends PApplet {
    /** The arguments are the sketch's name, and then its own. */
    public static void main(String[] words) {
      Windowless sketch = words[0].equals(Plain.class.getName()) ? new Plain() : new Endless();
      sketch.args = Arrays.copyOfRange(words, 1, words.length);
      sketch.sketchPath();
      sketch.g = sketch.makeGraphics(160, 120, JAVA2D, null, true);
      sketch.surface = new PSurfaceNone(sketch.g);
      sketch.surface.initOffscreen(sketch);
      sketch.surface.setSize(160, 120);
      sketch.surface.startThread();
    }
  }

  /** Records ten greys, and exits without closing. */
  public static class Plain extends Windowless {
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
  public static class Endless extends Windowless {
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

  private ProcessBuilder withNoDisplay(Class<? extends Windowless> sketch, String... args) {
    return files.java(
        "-Djava.awt.headless=true", Windowless.class.getName(), sketch.getName(), List.of(args));
  }

  @ParameterizedTest
  @ValueSource(strings = {PConstants.JAVA2D, PConstants.P3D})
  @ExtendWith(NeedsDesktop.class)
  void anyPAppletRecordsEveryFrameTheRightWayUp(String renderer) throws Exception {
    assertRecordsTenGreys(
        files.java(PApplet.class.getName(), Plain.class.getName(), renderer, "clip.mp4"));
  }

  @Test
  void soDoesOneWithNoDisplay() throws Exception {
    assertRecordsTenGreys(withNoDisplay(Plain.class, PConstants.JAVA2D, "clip.mp4"));
  }

  private void assertRecordsTenGreys(ProcessBuilder sketch) throws Exception {
    Result result = Programs.finish(sketch.start());
    assertThat(result.status()).as(result.err()).isZero();
    List<int[]> frames = Pictures.frames(files.file("clip.mp4"), 160, 120);
    assertThat(frames).hasSize(10);
    for (int i = 0; i < 10; i++) {
      assertThat(Pictures.difference(frames.get(i)[10 * 160 + 80], 0xFFFF0000))
          .isLessThanOrEqualTo(3);
      assertThat(
              Pictures.difference(frames.get(i)[100 * 160 + 80], 0xFF000000 | 0x141414 * (i + 1)))
          .isLessThanOrEqualTo(3);
    }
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
  @ExtendWith(NeedsDesktop.class)
  void aSketchThatIsStoppedLeavesItsFilmUnderItsNameBesideItself(String how, String name)
      throws Exception {
    assertLeavesItsFilm(
        files.java(
            PApplet.class.getName(),
            List.of("--sketch-path=" + files.file("sketch"), Endless.class.getName(), name, how)),
        how,
        name);
  }

  @ParameterizedTest
  @CsvSource({"kill, film.mp4", "kill, film.gif", "term, film.mp4", "term, film.gif"})
  void soDoesOneThatIsStoppedWithNoDisplay(String how, String name) throws Exception {
    assertLeavesItsFilm(
        withNoDisplay(Endless.class, name, how).directory(files.file("sketch").toFile()),
        how,
        name);
  }

  private void assertLeavesItsFilm(ProcessBuilder sketch, String how, String name)
      throws Exception {
    Path film = files.write("sketch/" + name, "the last film");
    Process process = sketch.start();
    try {
      Programs.await("frame 30", () -> Files.exists(film.resolveSibling("under way")));
    } finally {
      if (how.equals("kill")) {
        process.toHandle().destroyForcibly();
      } else if (how.equals("term")) {
        process.toHandle().destroy();
      }
      process.waitFor();
    }

    Programs.await(
        "the film's name",
        () -> files.list("sketch").equals(List.of(name, "replaced", "under way")));
    assertThat(Pictures.frames(film, 160, 120).size()).isGreaterThanOrEqualTo(20);
    try (Stream<Path> kept = Files.walk(film.resolveSibling("replaced"), 2)) {
      assertThat(kept.filter(Files::isRegularFile))
          .map(Files::readString)
          .containsExactly("the last film");
    }
  }
}
