package sketchbook.stage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.PATH;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sketchbook.source.text.SourceFiles;
import sketchbook.testing.Pictures;
import sketchbook.testing.Programs;
import sketchbook.testing.Result;
import sketchbook.testing.Trial;

/** What a sketch replaces is kept, and only the run that was asked for writes. */
class ReplacedFilesTest {
  @TempDir Path home;
  private Trial trial;

  private Result render(String output, Object... words) {
    Result result =
        trial
            .workshop()
            .tryRender(trial.folder(), "-o", home.resolve(output), Programs.words(words));
    result.written();
    return result;
  }

  private List<Path> replaced() {
    return SourceFiles.in(trial.own("replaced"), 9, "");
  }

  @Test
  void aFileIsKeptUnlessItsBytesStayOrTheRenderIsForced() throws IOException {
    trial = Trial.of(home, "circle(random(100), 50, 9); save(\"out/final.png\");");
    trial.workshop().write("trial/out/final.png", "mine");

    assertThat(render("a.png", "--seed 1").err())
        .contains("The earlier final.png is kept as " + replaced().get(0));
    assertThat(replaced())
        .singleElement(PATH)
        .hasContent("mine")
        .endsWith(Path.of("out", "final.png"));
    assertThat(trial.workshop().list("trial/replaced"))
        .singleElement()
        .asString()
        .matches("\\d{4}-\\d\\d-\\d\\d-\\d{6}");

    assertThat(render("b.png", "--seed 1").err()).doesNotContain("kept");
    render("c.png", "--seed 2 --force");
    assertThat(replaced()).hasSize(1);
    assertThat(trial.workshop().list("trial/replaced")).hasSize(1);
  }

  @Test
  void aFileThatCannotBeKeptIsNotReplaced() throws IOException {
    trial = Trial.of(home, "saveStrings(\"a.txt\", new String[0]);");
    trial.workshop().write("trial/a.txt", "mine");
    trial.workshop().write("trial/replaced", "in the way");

    trial.workshop().tryRender(trial.folder(), "--frame 1").assertFails(1, "a.txt", "replaced");
    assertThat(trial.own("a.txt")).hasContent("mine");
  }

  /** Each of these runs the sketch a second time, after the first has written. */
  @ParameterizedTest
  @CsvSource({"a.png, --size 200x200", "a.svg, --paper A6", "a.png, --animate shade=0..9 --force"})
  void aSketchThatCountsItsRunsCountsOneAndDrawsThatNumber(String output, String options)
      throws Exception {
    trial =
        Trial.of(
            home,
            """
            int shade = 0;
            int count;
            void setup() {
              count = int(loadStrings("count.txt")[0]) + 1;
              saveStrings("count.txt", new String[] {"" + count});
              println(shade);
            }
            void draw() { background(count); filter(INVERT); fill(get(0, 0)); noStroke(); rect(0, 0, 100, 50); }
            """);
    trial.workshop().write("trial/count.txt", "5");
    render(output, "--frame 2", options);
    if (output.endsWith("svg")) {
      Programs.tool("rsvg-convert -o", home.resolve("a.png"), home.resolve(output));
    }

    assertThat(trial.own("count.txt")).hasContent("6");
    assertThat(Pictures.pixels(home.resolve("a.png")))
        .contains(0xFFF9F9F9)
        .doesNotContain(0xFFF8F8F8);
  }

  @Test
  void aTemporaryFileIsWhereAnotherProgramLooksForIt() throws IOException {
    trial =
        Trial.of(
            home,
            """
            try {
              File file = File.createTempFile("words", ".txt");
              saveStrings(file, new String[] {"ivy"});
              println(file.toURI().toURL().openStream().read());
              file.delete();
            } catch (IOException e) { throw new Error(e); }
            """);
    assertThat(render("a.png", "--seed 1 --no-own-files").err())
        .isEqualToIgnoringWhitespace("" + (int) 'i');
    assertThat(render("b.png", "--seed 1").err()).isEqualToIgnoringWhitespace("" + (int) 'i');
  }

  @Test
  void aFilmOfASketchThatFailsDoesNotTakeItsName() throws IOException {
    trial =
        Trial.of(
            home,
            """
            sketchbook.export.FrameExporter film;
            void setup() { film = sketchbook.export.FrameExporter.replace(this, "film.mp4", 30); }
            void draw() { film.addFrame(); if (frameCount == 5) throw new Error("no ink"); }
            """);
    trial.workshop().write("trial/film.mp4", "whole");
    trial.workshop().write("trial/film.partial.mp4", "stopped");
    trial
        .workshop()
        .tryRender(trial.folder(), "--frame 9")
        .assertFails(1, "no ink", "film-2.partial.mp4");

    assertThat(trial.own("film.mp4")).hasContent("whole");
    assertThat(trial.own("film.partial.mp4")).hasContent("stopped");
    assertThat(Pictures.frames(trial.own("film-2.partial.mp4"), 100, 100)).hasSize(5);
  }
}
