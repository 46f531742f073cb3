package sketchbook.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sketchbook.cli.Shell;
import sketchbook.format.Recipes;
import sketchbook.recipe.Sources;
import sketchbook.support.Folders;
import sketchbook.testing.Pictures;
import sketchbook.testing.Programs;
import sketchbook.testing.Result;
import sketchbook.testing.Trial;

/** The cases of HistoryTest that need whole commands. */
class HistoryCommandTest {
  private Shell shell;
  private Trial trial;
  private Path first;

  @BeforeEach
  void export(@TempDir Path home) throws IOException {
    // The store outlives a test, so each has code of its own.
    trial =
        Trial.of(
            home,
            "// "
                + UUID.randomUUID()
                + """

                void draw() {
                  background(int(loadStrings("red.txt")[0]), int(loadStrings("tones/green.txt")[0]), blue());
                  saveStrings("out/" + frameCount + ".txt", new String[0]);
                  noLoop();
                }
                """);
    shell = Shell.of(trial);
    shell.write("trial/Blue.pde", "int blue() { return 30; }");
    shell.write("trial/data/red.txt", "10");
    shell.write("trial/tones/green.txt", "20");
    first = shell.render("first.png", trial.folder());
  }

  private Result alone(String history, Object... words) throws Exception {
    return Programs.finish(start(history, words));
  }

  private Process start(String history, Object... words) throws IOException {
    ProcessBuilder process = shell.process(words);
    process.environment().put("XDG_DATA_HOME", shell.file(history).toString());
    process.environment().put("XDG_CACHE_HOME", shell.file("cache").toString());
    return process.start();
  }

  @Test
  void theOriginalOutlivesItsSketch() throws IOException {
    Folders.delete(trial.folder());
    shell
        .run("render", first, "-o", shell.file("now.png"))
        .assertFails(2, "not here", "--original");
    Path again = shell.render("again.png", first, "--original");
    assertThat(Pictures.pixels(again)).isEqualTo(Pictures.pixels(first)).contains(0xFF0A141E);
    assertThat(Recipes.read(again).sources().original())
        .isEqualTo(Recipes.read(first).sources().original());
    shell.run("sheet", first, "--original --seeds 1..2").written();
    shell.run("fork", first, "revived --original").written();
    assertThat(Pictures.pixels(shell.render("fork.png", "revived")))
        .isEqualTo(Pictures.pixels(first));
  }

  @Test
  void aJavaSketchAndItsFileParameterOutliveTheCache() throws Exception {
    Path source =
        shell.sketch(
            "Grey",
            "@Param java.nio.file.Path tone; public void draw() {"
                + " background(parseInt(loadStrings(tone.toString())[0])); }");
    alone("history", "render grey --frame 1 -o a.png --set tone=" + shell.write("tone.txt", "77"))
        .written();
    Files.writeString(source, "rewritten");
    Files.delete(shell.file("tone.txt"));
    Folders.delete(shell.file("cache"));
    alone("history", "render a.png --original -o b.png").written();
    assertThat(Pictures.pixels(shell.file("b.png"))).containsOnly(0xFF4D4D4D);
    alone("a stranger's", "render a.png --original -o c.png")
        .assertFails(2, "stays on the machine that made it");
  }

  @Test
  void firstRendersThatStartTogetherAllSucceedWithNoNote() throws Exception {
    List<Process> renders = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      renders.add(start("new history", "render trial --seed 1 --no-own-files -o " + i + ".mp4"));
    }
    for (Process render : renders) {
      Result result = Programs.finish(render);
      assertThat(result.err()).isEmpty();
      assertThat(shell.file(result.written().toString())).isNotEmptyFile();
    }
  }

  @Test
  void aStoreThatCannotBeWrittenCostsOnlyANote() throws Exception {
    shell.write("blocked", "a file");
    Result result = alone("blocked", "render trial -o a.png");
    assertThat(shell.file(result.written().toString())).exists();
    assertThat(result.err()).contains("cannot be kept");
  }

  @Test
  void codeThatAStrangersPicturePointsToRunsOnlyOnceItIsTrusted() throws Exception {
    shell.write(
        "trial/Loud.pde", "import sketchbook.*; @Param int loud = 1; { println(\"it runs\"); }");
    Path theirs = shell.render("theirs.png", trial.folder());
    for (String command : List.of("render", "run", "sheet", "fork")) {
      Result refused = alone("mine", command, theirs, command.equals("fork") ? "copy" : "");
      refused.assertFails(2, trial.own("trial.pde").toString(), "--trust");
      assertThat(refused.err()).doesNotContain("it runs");
    }
    Result info = alone("mine", "info", theirs);
    assertThat(info.out()).contains("\"loud\": 1");
    assertThat(info.err()).doesNotContain("it runs", "Running");

    assertThat(alone("mine", "render --trust -o a.png", theirs).err()).contains("it runs");
    assertThat(alone("mine", "render -o b.png", theirs).err()).contains("it runs");
  }

  @Test
  void aFingerprintNeverBecomesAPathAndCodeNeverTravels() throws IOException {
    String json = shell.run("info", first).out();
    assertThat(new String(Files.readAllBytes(first), StandardCharsets.ISO_8859_1))
        .doesNotContain("loadStrings");
    Sources sources = Recipes.read(first).sources();
    for (String fingerprint : List.of(sources.original(), sources.code().fingerprint())) {
      shell
          .run(
              "render",
              shell.write("forged.json", json.replace(fingerprint, "../../../trial")),
              "--original")
          .assertFails(2, "16 hex digits");
    }
    shell.run("render", trial.folder(), "--original").assertFails(2, "Name an export");
  }
}
