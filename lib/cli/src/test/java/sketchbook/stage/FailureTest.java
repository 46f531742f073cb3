package sketchbook.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.cli.Shell;
import sketchbook.testing.Programs;
import sketchbook.testing.Result;
import sketchbook.testing.Sounds;
import sketchbook.testing.Trial;

/** Sketches that fail, files that are damaged, and renders that are killed. */
class FailureTest {
  @TempDir Path home;

  private Result render(Trial trial) {
    return Shell.of(trial).run("render", trial.folder(), "--frame 9 -o", home.resolve("a.png"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fail();",
        "thread(\"fail\");",
        "thread(\"fail\"); try { new java.util.concurrent.CountDownLatch(1).await(); } catch"
            + " (Exception e) {}",
        "thread(\"fail\"); while (true) delay(5);",
        "java.util.concurrent.Executors.newFixedThreadPool(2).execute(this::fail);",
        "new java.util.Timer().schedule(new java.util.TimerTask() { public void run() { fail(); }"
            + " }, 9);"
      })
  void anErrorOnAnyThreadIsNamedAndEndsThemAll(String call) throws Exception {
    Trial trial =
        Trial.of(
            home,
            "void fail() {\n throw new Error(\"on purpose\"); }\n"
                + "void idler() { while (true) delay(100); } void setup() { thread(\"idler\"); }\n"
                + "void draw() { if (frameCount == 3) { "
                + call
                + " } }");
    render(trial).assertFails(1, "on purpose", "trial.pde:2");
    Programs.await(
        "the thread to end",
        () ->
            Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().equals("idler")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"kept.add(new int[1000000]);", "while (kept != null) kept.add(new int[2]);"})
  void runningOutOfMemoryIsNamed(String hoard) throws Exception {
    Trial trial =
        Trial.of(
            home,
            "java.util.List kept = new java.util.LinkedList();\nvoid draw() { " + hoard + " }");
    Programs.finish(
            Shell.of(trial)
                .java("-Xmx100m -XX:+UseSerialGC sketchbook.cli.Sketchbook render trial")
                .start())
        .assertFails(1, "out of memory", "trial.pde:2");
  }

  private ProcessBuilder withOwnCache(Shell shell, Object... words) {
    ProcessBuilder process = shell.process(words);
    process.environment().put("XDG_CACHE_HOME", home.resolve("cache").toString());
    return process;
  }

  private List<Path> filesIn(Path folder, String names) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> Files.isRegularFile(file) && file.getFileName().toString().matches(names))
          .toList();
    }
  }

  @Test
  void whatIsCutShortInTheCacheIsMadeAgain() throws Exception {
    Shell shell = Shell.of(Trial.of(home, "void draw() {}"));
    Sounds.write(home.resolve("tone.wav"), "sin(2000*t)", 0.3, 8000);
    Path whole =
        Programs.finish(
                withOwnCache(shell, "render trial --seed 1 --audio tone.wav -o a.mov").start())
            .written();
    List<Path> cached = filesIn(home.resolve("cache"), ".*\\.(au|zip)|jave.*(?<!made)");
    assertThat(cached).hasSize(3);
    for (Path file : cached) {
      try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
        channel.truncate(channel.size() / 2);
      }
    }
    Path again =
        Programs.finish(
                withOwnCache(shell, "render trial --seed 1 --audio tone.wav -o b.mov").start())
            .written();
    assertThat(home.resolve(again)).hasSameBinaryContentAs(home.resolve(whole));
  }

  @Test
  void whatAKilledRenderLeavesGoesWithALaterOneButNotWhileItRuns() throws Exception {
    Shell shell = Shell.of(Trial.of(home, "void draw() { background(frameCount % 256); }"));
    Process first = withOwnCache(shell, "render trial --duration 2h -o a.gif").start();
    String temporary = "sketchbook\\d+\\.nut";
    try {
      Programs.await(
          "the render to start",
          () -> shell.list("").stream().anyMatch(name -> name.matches(temporary)));
      Programs.finish(withOwnCache(shell, "render trial --frame 1").start()).written();
      assertThat(shell.list("")).anyMatch(name -> name.matches(temporary));
    } finally {
      List<ProcessHandle> encoders = first.descendants().toList();
      first.destroyForcibly().waitFor();
      encoders.forEach(ProcessHandle::destroyForcibly);
      encoders.forEach(encoder -> encoder.onExit().join());
    }
    Programs.finish(withOwnCache(shell, "render trial --frame 1").start()).written();
    assertThat(filesIn(home, temporary + "|.*\\.draft")).isEmpty();
  }
}
