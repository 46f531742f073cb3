package sketchbook.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.cli.Shell;
import sketchbook.cli.Sketchbook;
import sketchbook.format.FileEnds;
import sketchbook.format.Recipes;
import sketchbook.recipe.FrameRange;
import sketchbook.recipe.Settings;
import sketchbook.testing.Pictures;
import sketchbook.testing.Programs;
import sketchbook.testing.Result;
import sketchbook.testing.Soak;

/** Each fault happens to a real process, and what was written must stay. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It needs signals and a POSIX shell")
class SafetyTest {
  private Shell shell;
  private Process render;

  @BeforeEach
  void makeASketchbook(@TempDir Path home) throws IOException {
    shell = new Shell(home);
    shell.sketch(
        "Busy",
        """
        @Param int failAt = 0;
        public void settings() { size(160, 120); }
        public void setup() { duration(1_000_000); }
        public void draw() {
          if (frameCount == failAt) { throw new IllegalStateException("out of ink"); }
          if (frameCount == 300) { saveStrings("running", new String[0]); }
          fill(random(255), random(255), random(255));
          circle(random(width), random(height), 60);
        }
        """);
  }

  @AfterEach
  void leaveNoProcess() throws InterruptedException {
    if (render != null) {
      render.destroyForcibly().waitFor();
    }
  }

  /** Starts an endless render, and returns its encoders once it is well under way. */
  private List<ProcessHandle> start(String output) throws Exception {
    render = shell.process("render busy --seed 1 -o", output).start();
    Programs.await("frame 300", () -> Files.exists(shell.file("sketches/src/busy/running")));
    return render.descendants().toList();
  }

  private static void signal(String name, List<ProcessHandle> processes) throws Exception {
    String ids =
        processes.stream().map(process -> " " + process.pid()).collect(Collectors.joining());
    assertThat(new ProcessBuilder("sh", "-c", "kill -" + name + ids).start().waitFor()).isZero();
  }

  /** A process that has ended, and that no parent has collected yet, has no command. */
  private static void awaitEnd(List<ProcessHandle> processes) throws Exception {
    Programs.await(
        "the encoder's end",
        () ->
            processes.stream()
                .noneMatch(each -> each.isAlive() && each.info().command().isPresent()));
  }

  private void assertPartialPlays(String extension, int leastFrames) throws IOException {
    assertThat(shell.list("out")).containsExactly("a.partial." + extension);
    assertThat(Pictures.frames(shell.file("out/a.partial." + extension), 160, 120).size())
        .isGreaterThanOrEqualTo(leastFrames);
  }

  @ParameterizedTest
  @CsvSource({"TERM, mp4", "TERM, gif", "KILL, mp4", "KILL, webm", "KILL, mov", "KILL, gif"})
  void aKilledRenderLeavesAPlayableVideoAndNoEncoder(String signal, String extension)
      throws Exception {
    List<ProcessHandle> encoders = start("out/a." + extension);
    signal(signal, List.of(render.toHandle()));
    render.waitFor();
    awaitEnd(encoders);
    // A GIF has every second frame.
    assertPartialPlays(extension, extension.equals("gif") ? 100 : 200);
  }

  /** A terminal sends it to the encoder too, which may hear of it first. */
  @ParameterizedTest
  @ValueSource(strings = {"mp4", "webm"})
  void ctrlCKeepsTheVideoAndExitsWith130(String extension) throws Exception {
    assumeTrue(
        Programs.finish(new ProcessBuilder("sh", "-c", "kill -INT $$").start()).status() != 0,
        "A background job ignores Ctrl-C");
    List<ProcessHandle> encoders = start("out/a." + extension);
    signal("INT", encoders);
    signal("INT", List.of(render.toHandle()));
    Result result = Programs.finish(render);
    result.assertFails(130, "a.partial." + extension);
    assertThat(result.err()).doesNotContain("Error");
    awaitEnd(encoders);
    assertPartialPlays(extension, 150);
    assertThat(Recipes.read(shell.file("out/a.partial." + extension)).settings().get(Settings.SEED))
        .contains(1L);
  }

  @Test
  void aKilledSequenceHasNoTornFrameAndResumesWithNoLitter() throws Exception {
    start("out/####.png");
    render.destroyForcibly().waitFor();
    List<String> frames = shell.list("out").stream().filter(name -> name.endsWith(".png")).toList();
    for (String name : frames) {
      assertThat(Pictures.pixels(shell.file("out/" + name))).hasSize(160 * 120);
    }
    shell.render("out/####.png", "busy --resume --frames 1.." + (frames.size() + 5));
    assertThat(shell.list("out"))
        .hasSize(frames.size() + 5)
        .allMatch(name -> name.endsWith(".png"));
  }

  @Test
  void aDyingEncoderIsAnError() throws Exception {
    List<ProcessHandle> encoders = start("out/a.mp4");
    Programs.await("some video", () -> Files.size(shell.file("out/a.partial.mp4")) > 100_000);
    signal("KILL", encoders);
    Programs.finish(render).assertFails(1, "ffmpeg exited with status 137", "a.partial.mp4");
    assertPartialPlays("mp4", 30);
  }

  @Test
  void aMissingEncoderIsNamed() throws Exception {
    ProcessBuilder command = shell.process("render busy");
    command.environment().put("SKETCHBOOK_FFMPEG", shell.file("no-ffmpeg").toString());
    Programs.finish(command.start()).assertFails(1, "Cannot start ffmpeg", "no-ffmpeg");
  }

  @Test
  void aSketchThatThrowsShowsItsOwnLineAndKeepsItsFrames() throws IOException {
    shell
        .run("render busy --set failAt=500 -o", shell.file("out/a.mp4"))
        .assertFails(1, "at frame 500", "out of ink", "Busy.java:6");
    assertPartialPlays("mp4", 499);
    assertThat(ProcessHandle.current().children()).isEmpty();
  }

  /** A limit on the size of files fails a write as a full disk does, and needs no rights to set. */
  private Result withRoomFor(int kilobytes, String command) throws Exception {
    shell.render("unpacks-ffmpeg.mp4", "busy --frames 1..1");
    ProcessBuilder limited = shell.process(command);
    return Programs.finish(
        limited
            .command(
                Stream.concat(
                        Stream.of(
                            "sh", "-c", " ulimit -f " + 2 * kilobytes + "; exec \"$@\"", "sh"),
                        limited.command().stream())
                    .toList())
            .start());
  }

  @Test
  void aFullDiskEndsAVideoAndKeepsItsStart() throws Exception {
    withRoomFor(300, "render busy -o out/a.mp4")
        .assertFails(1, "The encoder stopped", "a.partial.mp4");
    assertPartialPlays("mp4", 30);
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, disabledReason = "It needs /dev/full")
  void aDiskWithNoRoomAtAllIsNamed() throws IOException {
    Files.createSymbolicLink(shell.file("a.partial.mp4"), Path.of("/dev/full"));
    shell.run("render busy --force -o", shell.file("a.mp4")).assertFails(1, "No space left");
  }

  @Test
  void aFullDiskEndsASequenceWithItsFramesWhole() throws Exception {
    withRoomFor(8, "render busy --seed 1 -o out/##.png").assertFails(1, "File too large");
    assertThat(shell.list("out"))
        .isNotEmpty()
        .allMatch(name -> FileEnds.isWhole(shell.file("out/" + name)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.mp4", "a.png", "##.png", "a.svg"})
  void aFolderThatCannotBeWrittenFailsBeforeTheDrawing(String name) throws IOException {
    shell
        .run("render busy -o", shell.write("file", "").resolve(name))
        .assertFails(1, "Cannot write in", "is in the way");
    assertThat(shell.file("sketches/src/busy/running")).doesNotExist();
  }

  @Test
  @Soak
  void tenThousandFullHdFramesFitInASmallHeap() throws Exception {
    Result result =
        Programs.finish(
            shell
                .java(
                    "-Xmx256m",
                    Sketchbook.class.getName(),
                    "render busy --size 1920x1080 --frames 1..10000 --quality draft -o a.mp4")
                .start());
    assertThat(
            Recipes.read(shell.file(result.written().toString())).settings().get(Settings.FRAMES))
        .contains(new FrameRange(1, 10_000));
  }
}
