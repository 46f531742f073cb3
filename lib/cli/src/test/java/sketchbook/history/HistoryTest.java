package sketchbook.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.cli.Shell;
import sketchbook.compile.CompiledSketch;
import sketchbook.export.Pictures;
import sketchbook.format.Recipes;
import sketchbook.recipe.Sources;
import sketchbook.source.SketchSource;
import sketchbook.stage.Trial;
import sketchbook.support.AtomicFile;
import sketchbook.support.Fingerprint;
import sketchbook.support.Folders;

/** Exports keep their code. */
class HistoryTest {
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
    shell = trial.shell();
    shell.write("trial/Blue.pde", "int blue() { return 30; }");
    shell.write("trial/data/red.txt", "10");
    shell.write("trial/tones/green.txt", "20");
    first = shell.render("first.png", trial.folder());
  }

  private Shell.Result alone(String history, Object... words) throws Exception {
    return Shell.finish(start(history, words));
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

  @ParameterizedTest
  @ValueSource(strings = {"Blue.pde", "data/red.txt", "tones/green.txt"})
  void anEditOfAnyFileGetsANoteThatNamesTheOption(String file) throws IOException {
    assertThat(shell.run("render", first, "--no-own-files -o", shell.file("same.png")).err())
        .isEmpty();
    Files.writeString(trial.own(file), Files.readString(trial.own(file)).replace("0", "1"));
    assertThat(shell.run("render", first, "-o", shell.file("now.png")).err())
        .contains("has changed", "--original");
    assertThat(Pictures.pixels(shell.render("then.png", first, "--original")))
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
  void aDamagedFileIsNeverUsedAndTheNextExportMendsIt() throws IOException {
    String fingerprint = new Fingerprint().add(trial.own("trial.pde")).toString();
    Files.writeString(History.file(fingerprint), "void draw() {");
    shell.run("render", first, "--original").assertFails(2, "trial.pde", "damaged");
    shell.render("second.png", trial.folder());
    assertThat(Pictures.pixels(shell.render("then.png", first, "--original")))
        .isEqualTo(Pictures.pixels(first));
  }

  @Test
  void rendersAtOnceLeaveOneWholeCopy() throws Exception {
    List<CompletableFuture<List<Path>>> keepers = new ArrayList<>();
    shell.write("trial/data/large.txt", UUID.randomUUID().toString().repeat(100_000));
    OriginalFiles original =
        new OriginalFiles(CompiledSketch.compile(SketchSource.in(trial.folder()).get(0)));
    for (int i = 0; i < 6; i++) {
      keepers.add(
          CompletableFuture.supplyAsync(
              () ->
                  assertDoesNotThrow(
                      () -> {
                        return original.keep();
                      }),
              work -> new Thread(work).start()));
    }
    keepers.forEach(keeper -> assertThat(keeper.join()).isEmpty());
    assertThat(History.file(new Fingerprint().add(trial.own("data/large.txt")).toString()))
        .hasSameBinaryContentAs(trial.own("data/large.txt"));
  }

  @Test
  void firstRendersThatStartTogetherAllSucceedWithNoNote() throws Exception {
    List<Process> renders = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      renders.add(start("new history", "render trial --seed 1 --no-own-files -o " + i + ".mp4"));
    }
    for (Process render : renders) {
      Shell.Result result = Shell.finish(render);
      assertThat(result.err()).isEmpty();
      assertThat(shell.file(result.written().toString())).isNotEmptyFile();
    }
  }

  @Test
  void aFileThatIsOpenIsReplacedOnceItIsClosedAndAtOnceIfItIsTheSame() throws Exception {
    Path file = shell.write("held.txt", "old");
    CompletableFuture<Void> replaced;
    try (InputStream held = new FileInputStream(file.toFile())) {
      AtomicFile.write(file, draft -> Files.writeString(draft, "old"));
      replaced =
          CompletableFuture.runAsync(
              () ->
                  assertDoesNotThrow(
                      () -> AtomicFile.write(file, draft -> Files.writeString(draft, "new"))));
      Thread.sleep(200);
      assertThat(held).hasContent("old");
    }
    replaced.join();
    assertThat(file).hasContent("new");
  }

  @Test
  void aStoreThatCannotBeWrittenCostsOnlyANote() throws Exception {
    shell.write("blocked", "a file");
    Shell.Result result = alone("blocked", "render trial -o a.png");
    assertThat(shell.file(result.written().toString())).exists();
    assertThat(result.err()).contains("cannot be kept");
  }

  @Test
  void dataOverTheLimitIsUsedWhereItLies() throws IOException {
    try (RandomAccessFile film = new RandomAccessFile(trial.own("data/film.raw").toFile(), "rw")) {
      film.setLength(OriginalFiles.MAX_BYTES + 1);
    }
    assertThat(trial.render("large.png")).contains("256 MB", "film.raw");
    assertThat(History.file(new Fingerprint().add(trial.own("data/film.raw")).toString()))
        .doesNotExist();
    Files.delete(trial.own("data/film.raw"));
    shell
        .run("render", shell.file("large.png"), "--original")
        .assertFails(2, "film.raw", "too large");
  }

  @Test
  void codeThatAStrangersPicturePointsToRunsOnlyOnceItIsTrusted() throws Exception {
    shell.write(
        "trial/Loud.pde", "import sketchbook.*; @Param int loud = 1; { println(\"it runs\"); }");
    Path theirs = shell.render("theirs.png", trial.folder());
    for (String command : List.of("render", "run", "sheet", "fork")) {
      Shell.Result refused = alone("mine", command, theirs, command.equals("fork") ? "copy" : "");
      refused.assertFails(2, trial.own("trial.pde").toString(), "--trust");
      assertThat(refused.err()).doesNotContain("it runs");
    }
    Shell.Result info = alone("mine", "info", theirs);
    assertThat(info.out()).contains("\"loud\": 1");
    assertThat(info.err()).doesNotContain("it runs", "Running");

    assertThat(alone("mine", "render --trust -o a.png", theirs).err()).contains("it runs");
    assertThat(alone("mine", "render -o b.png", theirs).err()).contains("it runs");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Blue.pde", "data/red.txt", "tones/green.txt"})
  void resumeRefusesToGoOnAfterAnEditOfAnyFile(String file) throws IOException {
    shell.render("clip/##.png", trial.folder(), "--frames 1..2");
    Files.writeString(trial.own(file), Files.readString(trial.own(file)).replace("0", "1"));
    shell
        .run("render", trial.folder(), "--frames 1..4 --resume -o", shell.file("clip/##.png"))
        .assertFails(2, "another recipe");
    assertThat(shell.list("clip")).hasSize(2);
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
