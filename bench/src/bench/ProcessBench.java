package bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import processing.core.PApplet;
import sketchbook.runtime.ClassLocation;

/** What a whole process costs: for one still, and for ten times the frames. */
final class ProcessBench {
  private ProcessBench() {}

  static void stills(List<Subject> subjects) throws Exception {
    Subject.table("Finished still", "our seconds", "bare JVM's", "ratio");
    for (Subject subject : subjects) {
      Path file = subject.scratch().resolve("still.png");

      String classPath =
          ClassLocation.codeOf(BareFrame.class).orElseThrow()
              + File.pathSeparator
              + ClassLocation.codeOf(PApplet.class).orElseThrow();
      ProcessBuilder bare =
          new ProcessBuilder(
              Subject.JAVA,
              "-Djava.awt.headless=true",
              "-cp",
              classPath,
              BareFrame.class.getName(),
              "" + subject.size().width(),
              "" + subject.size().height(),
              file.toString());
      double ours = Subject.median(5, () -> Subject.seconds(subject.render(file)));
      double theirs = Subject.median(5, () -> Subject.seconds(bare));
      Subject.row("%s | %.2f | %.2f | %.1fx", subject, ours, theirs, ours / theirs);
    }
  }

  static void lengths(List<Subject> subjects) throws Exception {
    Subject.table(
        "MP4, 256 MB heap",
        "480 frames, seconds",
        "4,800 frames",
        "ratio",
        "peak MB, 480",
        "peak MB, 4,800");
    for (Subject subject : subjects) {
      Cost few = cost(subject, 480);
      Cost many = cost(subject, 4800);
      Subject.row(
          "%s | %.1f | %.1f | %.1fx | %d | %d",
          subject,
          few.seconds,
          many.seconds,
          many.seconds / few.seconds,
          few.megabytes,
          many.megabytes);
    }
  }

  /** 100 stills in one command and in 100, and the memory of ten times as many. */
  static void edition(Path scratch) throws Exception {
    Subject.table(
        "koch, 1000x1000",
        "100 commands, seconds",
        "--seeds 1..100",
        "share",
        "peak MB",
        "peak MB, 1,000 seeds");
    Function<String, ProcessBuilder> render =
        seeds ->
            new ProcessBuilder(
                "./sketch",
                "render",
                "koch",
                seeds,
                "--size",
                "1000x1000",
                "--force",
                "-o",
                scratch.resolve("edition/{n}.png").toString());
    double apart = 0;
    for (int seed = 1; seed <= 100; seed++) {
      apart += Subject.seconds(render.apply("--seed=" + seed));
    }
    Cost hundred = cost(render.apply("--seeds=1..100"));
    Subject.row(
        "stills | %.1f | %.1f | %.2f | %d | %d",
        apart,
        hundred.seconds,
        hundred.seconds / apart,
        hundred.megabytes,
        cost(render.apply("--seeds=1..1000")).megabytes);
  }

  private record Cost(double seconds, long megabytes) {}

  private static Cost cost(Subject subject, int frames) throws Exception {
    return cost(subject.render(subject.scratch().resolve("long.mp4"), "--frames", "1.." + frames));
  }

  private static Cost cost(ProcessBuilder command) throws Exception {
    command.environment().put("JAVA_TOOL_OPTIONS", "-Xmx256m");
    AtomicLong peak = new AtomicLong();
    double seconds =
        Subject.seconds(
            () -> {
              Process process =
                  command
                      .redirectErrorStream(true)
                      .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                      .start();
              while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
                peak.accumulateAndGet(Subject.kilobytes(process.pid(), "VmHWM"), Math::max);
              }
              if (process.exitValue() != 0) {
                throw new IOException(command.command() + " failed");
              }
            });
    return new Cost(seconds, peak.get() / 1024);
  }

  /** Two seconds from the middle of the clip, as PNG frames. */
  static void blur(List<Subject> subjects) throws Exception {
    Subject.table("120 frames", "sharp, seconds", "8 samples", "ratio");
    for (Subject subject : subjects) {
      Path frames = subject.scratch().resolve("blur/###.png");
      double sharp = Subject.seconds(subject.render(frames, "--frames", "121..240"));
      double blurred =
          Subject.seconds(subject.render(frames, "--frames", "121..240", "--shutter", "180"));
      Subject.row("%s | %.1f | %.1f | %.1fx", subject, sharp, blurred, blurred / sharp);
    }
  }
}
