package sketchbook.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sketchbook.cli.Shell;
import sketchbook.testing.Programs;
import sketchbook.testing.Result;
import sketchbook.testing.Trial;

/** The cases of ReplacedFilesTest that need whole commands. */
class ReplacedFilesCommandTest {
  @TempDir Path home;
  private Trial trial;

  private Result render(String output, Object... words) {
    Result result =
        Shell.of(trial)
            .run("render", trial.folder(), "-o", home.resolve(output), Programs.words(words));
    result.written();
    return result;
  }

  @Test
  void theFolderIsNoPartOfTheSketch() throws IOException {
    trial = Trial.of(home, "String name = \"replaced\";");
    Shell.of(trial).write("trial/replaced/1/old/old.pde", "void draw() {}");

    assertThat(Shell.of(trial).run("list", home).out()).doesNotContain("old");
    assertThat(
            Shell.of(trial)
                .run("fork", trial.folder(), "copy")
                .written()
                .resolveSibling("replaced"))
        .doesNotExist();
    assertThat(Files.readString(Shell.of(trial).run("init", home).written().resolve(".gitignore")))
        .contains("replaced/");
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
    List<String> first = Shell.of(trial).list("trial");
    assertThat(first).hasSize(name.contains("#") ? 3 : 2);
    Shell.of(trial).run("sheet", trial.folder(), "--seeds 1..2 --frame 2").written();
    assertThat(Shell.of(trial).list("trial")).isEqualTo(first);

    assertThat(render("b.png", "--frame 3").err()).contains("exists, so the sketch's film is");
    assertThat(Shell.of(trial).list("trial"))
        .containsAll(first)
        .contains(next)
        .doesNotContain("replaced");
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

    assertThat(Shell.of(trial).run("info", first).err()).doesNotContain("has changed");
    assertThat(
            Shell.of(trial)
                .run("fork", trial.folder(), "copy")
                .written()
                .getParent()
                .toFile()
                .list())
        .containsExactlyInAnyOrder("Copy.pde", "sketch.properties");
  }
}
