package sketchbook.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sketchbook.BadInputException;
import sketchbook.compile.CompiledSketch;
import sketchbook.files.Writes;
import sketchbook.format.Destination;
import sketchbook.format.Format;
import sketchbook.format.encoding.OutputFile;
import sketchbook.options.Timing;
import sketchbook.recipe.FrameRange;
import sketchbook.recipe.Size;
import sketchbook.source.SketchSource;
import sketchbook.stage.Composition;
import sketchbook.testing.Choices;
import sketchbook.testing.TestFolder;

@Tag("unit")
class PlannerTest {
  @TempDir static Path home;
  private static Composition sketch;

  @BeforeAll
  static void compile() throws IOException {
    Path code = new TestFolder(home).write("a/a.pde", "void draw() { point(1, 1); }");
    sketch = Composition.of(CompiledSketch.compile(SketchSource.ofFile(code)), 1);
  }

  /** {@code stored} are the options of a preset or a recipe, and {@code given} the user's. */
  private static Plan plan(String name, String stored, String given) {
    return Planner.plan(
        sketch.with(new Choices(stored).settings()),
        new Choices(given).settings(),
        new Destination(home.resolve(name), OutputFile.Existing.REFUSE),
        Writes.SCRATCH);
  }

  @ParameterizedTest
  @CsvSource({
    "'', MP4",
    "--frames 1..9, MP4",
    "--frame 3, PNG",
    "--hatch, SVG",
    "--frame 3 --plotter, SVG"
  })
  void withNoFileTheOptionsChooseTheFormat(String options, Format format) {
    assertThat(Planner.usualFormat(new Choices(options).settings())).isEqualTo(format);
  }

  @ParameterizedTest
  @CsvSource({
    "a.mp4, --transparent, no alpha",
    "a.svg, --shutter 180, blurs pixels",
    "a.png, --shutter 180 --hatch, a plot has none",
    "a.mp4, --plotter, one frame",
    "a.gif, --paper A6 --bleed 3mm, for a print",
    "a.png, --frames 1..3, holds one frame",
    "a.mp4, --frame 2 --duration 1s, Give one of"
  })
  void whatAnOutputCannotDoIsRefused(String name, String options, String cause) {
    assertThatThrownBy(() -> plan(name, "", options))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aStoredSettingThatDoesNotFitIsLeftOutInSilence() {
    Plan plan = plan("a.mp4", "--transparent --hatch", "");
    assertThat(plan.output().file().transparent()).isFalse();
    assertThat(plan.output().isPlot()).isFalse();
    assertThat(plan.notes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "a.gif, '', --quality best, --quality",
    "a.png, '', --fps 12, --fps",
    "a.mp4, '', --dpi 72, --dpi",
    "a.png, --max-file 1MB, '', --max-file"
  })
  void anOptionWithNoEffectIsNamedAndSoIsAStoredLimit(
      String name, String stored, String given, String option) {
    assertThat(plan(name, stored, given).notes())
        .singleElement()
        .asString()
        .startsWith(option + " does nothing");
  }

  @Test
  void anOptionWinsOverWhatIsStored() {
    Plan plan = plan("a.png", "--paper A4 --frame 3", "--size 30x20");
    assertThat(plan.output().inPixels(new Size(3, 2)).pixels()).isEqualTo(new Size(30, 20));
    assertThat(plan.timing().frame()).isEqualTo(3);
  }

  @Test
  void oneFrameOfAClipIsARangeOfOne() {
    Timing timing = plan("a.mp4", "", "--frame 4").timing();
    assertThat(timing.range()).isEqualTo(new FrameRange(4, 4));
    assertThat(timing.frame()).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "a.svg, --plotter, true",
    "a.png, --plotter, false",
    "a.png, --hatch, true",
    "f-##.png, --hatch, false"
  })
  void aStoredPlotStaysOneWhereItCan(String name, String stored, boolean isPlot) {
    assertThat(plan(name, stored, "").output().isPlot()).isEqualTo(isPlot);
  }

  @Test
  void inputThatTheSketchNeverReadsGetsANote() {
    assertThat(plan("a.png", "--mouse 1,1", "").notes())
        .anyMatch(note -> note.contains("reads neither"));
  }

  @Test
  void anExportIsNamedForItsSketchAndSeed() {
    assertThat(FileNames.ofExport(sketch.withSeed(-7))).isEqualTo("a--7");
  }
}
