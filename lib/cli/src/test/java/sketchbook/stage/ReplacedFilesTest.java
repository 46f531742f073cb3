package sketchbook.stage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.PATH;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sketchbook.cli.Shell;
import sketchbook.export.Pictures;
import sketchbook.source.text.SourceFiles;

/** What a sketch replaces is kept, and only the run that was asked for writes. */
class ReplacedFilesTest {
  @TempDir Path home;
  private Trial trial;

  private Shell.Result render(String output, Object... words) {
    Shell.Result result =
        trial.shell().run("render", trial.folder(), "-o", home.resolve(output), Shell.words(words));
    result.written();
    return result;
  }

  private List<Path> replaced() {
    return SourceFiles.in(trial.own("replaced"), 9, "");
  }

  @Test
  void aFileIsKeptUnlessItsBytesStayOrTheRenderIsForced() throws IOException {
    trial = Trial.of(home, "circle(random(100), 50, 9); save(\"out/final.png\");");
    trial.shell().write("trial/out/final.png", "mine");

    assertThat(render("a.png", "--seed 1").err())
        .contains("The earlier final.png is kept as " + replaced().get(0));
    assertThat(replaced())
        .singleElement(PATH)
        .hasContent("mine")
        .endsWith(Path.of("out", "final.png"));
    assertThat(trial.shell().list("trial/replaced"))
        .singleElement()
        .asString()
        .matches("\\d{4}-\\d\\d-\\d\\d-\\d{6}");

    assertThat(render("b.png", "--seed 1").err()).doesNotContain("kept");
    render("c.png", "--seed 2 --force");
    assertThat(replaced()).hasSize(1);
    assertThat(trial.shell().list("trial/replaced")).hasSize(1);
  }

  @Test
  void theFolderIsNoPartOfTheSketch() throws IOException {
    trial = Trial.of(home, "String name = \"replaced\";");
    trial.shell().write("trial/replaced/1/old/old.pde", "void draw() {}");

    assertThat(trial.shell().run("list", home).out()).doesNotContain("old");
    assertThat(
            trial.shell().run("fork", trial.folder(), "copy").written().resolveSibling("replaced"))
        .doesNotExist();
    assertThat(Files.readString(trial.shell().run("init", home).written().resolve(".gitignore")))
        .contains("replaced/");
  }

  @Test
  void aFileThatCannotBeKeptIsNotReplaced() throws IOException {
    trial = Trial.of(home, "saveStrings(\"a.txt\", new String[0]);");
    trial.shell().write("trial/a.txt", "mine");
    trial.shell().write("trial/replaced", "in the way");

    trial.shell().run("render", trial.folder(), "--frame 1").assertFails(1, "a.txt", "replaced");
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
    trial.shell().write("trial/count.txt", "5");
    render(output, "--frame 2", options);
    if (output.endsWith("svg")) {
      Shell.tool("rsvg-convert -o", home.resolve("a.png"), home.resolve(output));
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

  @ParameterizedTest
  @CsvSource({"film.mp4, film-2.mp4", "f-##.png, f-03-2.png"})
  void aFilmThatMustReplaceNothingTakesTheNextName(String name, String next) throws IOException {
    trial =
        Trial.of(
            home,
            """
            sketchbook.export.FrameExporter film;
            void setup() { film = sketchbook.export.FrameExporter.open(this, "NAME"); }
            void draw() { background(9 * frameCount); film.addFrame(); }
            """
                .replace("NAME", name));
    render("a.png", "--frame 2 --size 200x200");
    List<String> first = trial.shell().list("trial");
    assertThat(first).hasSize(name.contains("#") ? 3 : 2);
    trial.shell().run("sheet", trial.folder(), "--seeds 1..2 --frame 2").written();
    assertThat(trial.shell().list("trial")).isEqualTo(first);

    assertThat(render("b.png", "--frame 3").err()).contains("exists, so the sketch's film is");
    assertThat(trial.shell().list("trial"))
        .containsAll(first)
        .contains(next)
        .doesNotContain("replaced");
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
    trial.shell().write("trial/film.mp4", "whole");
    trial.shell().write("trial/film.partial.mp4", "stopped");
    trial
        .shell()
        .run("render", trial.folder(), "--frame 9")
        .assertFails(1, "no ink", "film-2.partial.mp4");

    assertThat(trial.own("film.mp4")).hasContent("whole");
    assertThat(trial.own("film.partial.mp4")).hasContent("stopped");
    assertThat(Pictures.frames(trial.own("film-2.partial.mp4"), 100, 100)).hasSize(5);
  }

  @Test
  void whatASketchWritesIsNoInputOfItsExports() throws IOException {
    trial =
        Trial.of(
            home,
            """
            sketchbook.export.FrameExporter film = sketchbook.export.FrameExporter.replace(this, "film.gif", 9);
            film.addFrame();
            try (var log = new java.io.FileWriter(sketchPath("log.txt"), true)) { log.write("ran"); }
            catch (IOException e) { throw new Error(e); }
            """);
    Path first = render("a.png", "--seed 1").written();

    assertThat(trial.shell().run("info", first).err()).doesNotContain("has changed");
    assertThat(
            trial.shell().run("fork", trial.folder(), "copy").written().getParent().toFile().list())
        .containsExactlyInAnyOrder("Copy.pde", "sketch.properties");
  }
}
