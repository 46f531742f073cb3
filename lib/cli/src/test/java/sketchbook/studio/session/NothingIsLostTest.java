package sketchbook.studio.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sketchbook.book.Thumbnails;
import sketchbook.cli.Shell;
import sketchbook.history.StoredRecipe;
import sketchbook.recipe.Input;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Settings;
import sketchbook.recipe.Size;
import sketchbook.source.SketchSource;
import sketchbook.source.text.SourceFiles;
import sketchbook.stage.EveryRoad;
import sketchbook.testing.Programs;
import sketchbook.testing.Result;
import sketchbook.testing.Trial;

/**
 * An artist's folder goes through every command and every action of the studio in a seeded order,
 * with kills among them. After each, all that was in it is still there.
 */
class NothingIsLostTest {
  private interface Action {
    void run() throws Exception;
  }

  /**
   * {@code runs} is how many times it may write what the sketch writes: 0, 1, or null for either.
   */
  private record Step(String name, Integer runs, Action action) {}

  @TempDir Path home;
  private Random chance;
  private Shell shell;
  private Path folder;
  private Path export;
  private int made;

  /** The artist's files. Those under the sketch's own names hold text that nothing else has. */
  private void addWork() throws IOException {
    for (String name : EveryRoad.FILES) {
      if (made == 0 || chance.nextBoolean()) {
        shell.write("trial/" + name, "the artist's " + name + " " + chance.nextLong());
      }
    }
  }

  private Map<Path, String> contents() throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    for (Path file : SourceFiles.in(folder, Integer.MAX_VALUE, "")) {
      contents.put(folder.relativize(file), Files.readString(file, StandardCharsets.ISO_8859_1));
    }
    return contents;
  }

  private List<String> words(String command) {
    String line = command.replace("SEED", "" + (1 + chance.nextInt(1000)));
    made++;
    return Stream.of(line.split(" "))
        .map(
            word ->
                switch (word) {
                  case "IT" -> folder.toString();
                  case "EXPORT" -> export.toString();
                  case "HOME" -> home.toString();
                  default ->
                      word.replace("OUT", home.resolve("out/" + made).toString())
                          .replace("NEW", "copy" + made);
                })
        .toList();
  }

  private Step command(int runs, String command) {
    return new Step(
        command,
        runs,
        () -> {
          Result result = shell.run(words(command));
          assertThat(result.status()).as(result.err()).isZero();
        });
  }

  /** The kill comes soon after the sketch has begun to write. */
  private Step killed(String name, Callable<ProcessBuilder> command) {
    return new Step(
        "killed " + name,
        null,
        () -> {
          long logged = Files.size(folder.resolve("log.txt"));
          Process process = command.call().start();
          try {
            Programs.await(
                "its first write", () -> folder.resolve("log.txt").toFile().length() > logged);
            Thread.sleep(chance.nextInt(700));
          } finally {
            List<ProcessHandle> encoders = process.descendants().toList();
            process.destroyForcibly().waitFor();
            encoders.forEach(ProcessHandle::destroyForcibly);
          }
        });
  }

  private List<Step> steps() {
    return List.of(
        command(1, "render IT --seed SEED -o OUT.mp4"),
        command(1, "render IT --seed SEED --size 64x48 -o OUT.png"),
        command(1, "render IT --seed SEED --frame 4 -o OUT.svg"),
        command(1, "render IT --seed SEED --shutter 180 --retime 0.2s -o OUT/##.png"),
        command(1, "render IT --seed SEED --animate tone=10..90 --frames 1..3 -o OUT.gif"),
        command(1, "render EXPORT -o OUT.jpg"),
        command(0, "render IT --seed SEED --no-own-files -o OUT.png"),
        command(0, "render EXPORT --original -o OUT.png"),
        command(0, "render IT --seeds 1..2 --plotter -o OUT-{n}.svg"),
        command(0, "render IT --kept --resume -o OUT-{n}.png"),
        command(0, "sheet IT --seeds 1..2 -o OUT.png"),
        command(0, "info IT"),
        command(0, "info EXPORT"),
        command(0, "list HOME"),
        command(0, "fork IT NEW"),
        command(0, "fork EXPORT NEW"),
        command(0, "new NEW"),
        command(0, "init HOME"),
        new Step(
            "the wall",
            0,
            () -> {
              try (Thumbnails wall = new Thumbnails(true)) {
                assertThat(wall.of(SketchSource.in(folder).get(0)).picture()).isNotNull();
              }
            }),
        new Step("the studio", 1, this::useStudio),
        killed(
            "render", () -> shell.process(words("render IT --seed SEED --size 64x48 -o OUT.mp4"))),
        killed("studio", () -> shell.java(Headless.class.getName(), words("IT SEED"))));
  }

  private void useStudio() throws Exception {
    try (Headless studio = new Headless(home, folder, 1 + chance.nextInt(1000))) {
      studio.await(shown -> shown.frame() >= 8);
      Exports exports =
          new Exports(studio.session, System.err, () -> {}, () -> {}, chance::nextBoolean);
      List<Consumer<Session>> actions =
          new ArrayList<>(
              List.of(
                  session -> session.seek(1 + chance.nextInt(8)),
                  Session::togglePlay,
                  session -> session.stepSeed(1),
                  session -> session.set("tone", "" + chance.nextInt(200)),
                  session -> session.set(Settings.SHUTTER, "180"),
                  session -> session.setSize("4:5"),
                  session -> session.state.resize(new Size(64, 48)),
                  session -> session.keys.toggle(session.composition().parameters().get(0)),
                  session ->
                      session.state.post(new Input.Key(0, Input.KeyAction.PRESS, 's', 'S', 0)),
                  Session::clearTake,
                  Session::reset,
                  session -> session.state.undo(),
                  session -> session.state.redo(),
                  session -> session.stars.toggleShown(),
                  session ->
                      session.stars.toggle(
                          session
                              .composition()
                              .reset()
                              .withOnly(SettingValues.of(Settings.SEED, 2000L))),
                  session -> List.of("mine", "mine").forEach(session::savePreset),
                  session -> session.loadPreset("mine"),
                  session -> session.reopen(StoredRecipe.read(export, note -> {})),
                  session -> exports.start(Exports.Kind.STILL),
                  session -> exports.start(Exports.Kind.PLOT)));
      Collections.shuffle(actions, chance);
      int reloadAt = chance.nextInt(actions.size());
      for (Consumer<Session> action : actions) {
        studio.act(action);
        studio.await(shown -> !exports.isBusy());
        if (action == actions.get(reloadAt)) {
          studio.edit(code -> code + "// saved\n");
        }
      }
      studio.act(chance.nextBoolean() ? Session::fork : session -> session.openOriginal(export));
      studio.await(shown -> !shown.composition().source().folder().equals(folder));
    }
  }

  private void check(Step step) throws Exception {
    addWork();
    shell.write("trial/presets/kept/2000.json", "{\"seed\": 2000} // " + chance.nextLong());
    Map<Path, String> before = contents();
    step.action.run();
    Map<Path, String> after = contents();
    before.forEach(
        (file, bytes) ->
            assertThat(after.values().stream().anyMatch(now -> now.startsWith(bytes)))
                .as("the bytes of %s after %s", file, step.name)
                .isTrue());
    Path log = Path.of("log.txt");
    if (step.runs == null) {
      assertThat(after.get(log)).as(step.name).isIn(before.get(log), before.get(log) + "ran\n");
    } else if (step.runs == 0) {
      assertThat(after.keySet()).as(step.name).isEqualTo(before.keySet());
      assertThat(after.keySet())
          .as(step.name)
          .allMatch(file -> after.get(file).equals(before.get(file)));
    } else {
      assertThat(after.get(log)).as(step.name).isEqualTo(before.get(log) + "ran\n");
      assertThat(after.get(Path.of("random.txt"))).as(step.name).startsWith("made ");
      assertThat(after.keySet()).as(step.name).doesNotContain(Path.of("deleted.txt"));
    }
  }

  /** -Dorders=20 tries more orders. */
  static LongStream seeds() {
    return LongStream.rangeClosed(1, Long.getLong("orders", 1));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  @Timeout(600)
  void whateverIsDoneInWhateverOrder(long seed) throws Exception {
    chance = new Random(seed);
    Trial trial = Trial.of(home, EveryRoad.CODE);
    shell = Shell.of(trial);
    folder = trial.folder();
    shell.write("trial/log.txt", "the artist's log\n");
    shell.write("trial/presets/mine.json", "{\"seed\": 7}");
    addWork();
    export = shell.render("first.png", folder, "--seed 1 --no-own-files");
    List<Step> steps = new ArrayList<>(steps());
    Collections.shuffle(steps, chance);
    for (Step step : steps) {
      check(step);
    }
  }
}
