package sketchbook.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sketchbook.compile.CompiledSketch;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Settings;
import sketchbook.recipe.Take;
import sketchbook.source.SketchSource;
import sketchbook.source.text.SourceFiles;
import sketchbook.stage.Composition;
import sketchbook.support.AtomicFile;
import sketchbook.support.Fingerprint;
import sketchbook.testing.Pictures;
import sketchbook.testing.Workshop;

/**
 * A history folder and a frame of a sequence, as a release wrote them. The fixtures never change.
 */
class ReleasedHistoryTest {
  /**
   * The sketch's name in the fixture's studio/ and exports/, which is a fingerprint of where it
   * lay.
   */
  private static final String KEY = "26f48b99b96c2786";

  private Workshop workshop;
  private Path frame;
  private Path sketch;

  @BeforeEach
  void putThemBack(@TempDir Path home) throws Exception {
    workshop = new Workshop(home);
    Path released = Path.of(getClass().getResource("released").toURI());
    frame = Files.copy(released.resolve("f-03.png"), workshop.file("f-03.png"));
    sketch = workshop.file("moths/moths.pde");
    Path history = released.resolve("version-1");
    for (Path file : SourceFiles.in(history, 3, "")) {
      String name =
          history
              .relativize(file)
              .toString()
              .replace(KEY, new Fingerprint().add(sketch.toString()).toString());
      AtomicFile.write(History.folder().resolve(name), draft -> Files.copy(file, draft));
    }
  }

  @Test
  void theCodeTheDataAndTheTakeOfAnExportGiveItsPicture() throws IOException {
    assertThat(Pictures.pixels(workshop.render("again.png", frame, "--original")))
        .isEqualTo(Pictures.pixels(frame));
  }

  @Test
  void theStudioGoesOnWhereItWasAndKnowsTheExports() throws IOException {
    workshop.write("moths/moths.pde", "int count = 4; void draw() { point(mouseX, count); }");
    SketchSource source = SketchSource.ofFile(sketch);
    Composition last =
        Bookmarks.last(Composition.of(CompiledSketch.compile(source), 1), note -> {}).orElseThrow();

    assertThat(last.changes()).isEqualTo(Map.of("count", "2"));
    assertThat(last.usedSettings())
        .isEqualTo(
            SettingValues.of(Settings.SEED, 8L)
                .with(Settings.FRAME, 706)
                .with(Settings.PLOTTER, true)
                .with(Settings.HATCH, true)
                .with(Settings.PEN, 1.0)
                .with(Settings.SHUTTER, 90.0)
                .with(Settings.INPUT, Take.resting("5,6")));
    assertThat(History.exportsOf(source)).singleElement().asString().endsWith("f-##.png");
  }
}
