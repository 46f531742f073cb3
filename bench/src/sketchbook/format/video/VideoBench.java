package sketchbook.format.video;

import bench.Subject;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import sketchbook.ffmpeg.Ffmpeg;
import sketchbook.options.FileOptions;
import sketchbook.picture.Picture;
import sketchbook.stage.Stage;

/** MP4, on whole clips. We are timed as a whole process, and the others without their start-up. */
public final class VideoBench {
  private VideoBench() {}

  public static void run(List<Subject> subjects) throws Exception {
    Subject.table("MP4", "by", "fps", "we are", "MB", "SSIM", "times the floor");
    for (Subject subject : subjects) {
      Path folder = Files.createDirectories(subject.scratch().resolve("video"));
      measure(subject, folder);
      Subject.delete(folder);
    }
  }

  private static void measure(Subject subject, Path folder) throws Exception {
    Path video = folder.resolve("video.mp4");
    Path ready = folder.resolve("ready.yuv");
    int frames = subject.stage().length();
    // The ready frames come from the PNGs, by ffmpeg's conversion and not by ours.
    Subject.seconds(subject.render(folder.resolve("####.png")));
    new Ffmpeg(
            Ffmpeg.arguments(
                "-i",
                folder.resolve("%04d.png"),
                "-vf scale=out_color_matrix=bt709:flags=area+accurate_rnd -pix_fmt yuv420p -f"
                    + " rawvideo",
                ready))
        .finish();
    String raw = "-f rawvideo -pix_fmt yuv420p -framerate 60 -s " + subject.size() + " -i";
    String ourSettings = Codec.H264.encoder(FileOptions.USUAL);
    double before = childSeconds();
    new Ffmpeg(Ffmpeg.arguments(raw, ready, ourSettings, video)).finish();
    double encoding = childSeconds() - before;
    double floor =
        (encoding + Math.min(drawing(subject), drawing(subject)))
            / Runtime.getRuntime().availableProcessors();
    double ours = Subject.seconds(subject.render(video));
    Subject.row(
        "%s | us | %.0f | | %.1f | %.4f | %.1f",
        subject, frames / ours, Files.size(video) / 1e6, ssim(video, raw, ready), ours / floor);
    for (String settings :
        List.of(ourSettings, "-c:v libx264 -preset medium -crf 15 -pix_fmt yuv420p")) {
      double theirs = Subject.seconds(() -> piped(subject, settings, video));
      Subject.row(
          "| pipe, %s | %.1f | %.1fx | %.1f | %.4f |",
          settings.equals(ourSettings) ? "our settings" : "medium",
          frames / theirs,
          theirs / ours,
          Files.size(video) / 1e6,
          ssim(video, raw, ready));
    }
  }

  /** The processor time of painting every frame, on one thread. */
  private static double drawing(Subject subject) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long start = threads.getCurrentThreadCpuTime();
    try (Stage stage = subject.stage()) {
      Picture picture = new Picture(subject.size());
      for (int frame = 1; frame <= stage.length(); frame++) {
        stage.advanceTo(frame);
        stage.paint(picture);
      }
    }
    return (threads.getCurrentThreadCpuTime() - start) / 1e9;
  }

  /** The processor time of the child processes that have ended. Only Linux tells it. */
  private static double childSeconds() {
    try {
      String[] fields =
          Files.readString(Path.of("/proc/self/stat")).replaceFirst(".*\\) ", "").split(" ");
      return (Long.parseLong(fields[13]) + Long.parseLong(fields[14])) / 100.0;
    } catch (IOException unknown) {
      return Double.NaN;
    }
  }

  /** The usual way: loadPixels(), three bytes a pixel, and ffmpeg's own conversion. */
  private static void piped(Subject subject, String settings, Path file) throws IOException {
    Stage stage = subject.stage();
    Picture picture = new Picture(subject.size());
    BufferedImage image = picture.image();
    int[] pixels = new int[picture.pixels().length];
    byte[] rgb = new byte[3 * pixels.length];
    Ffmpeg ffmpeg =
        new Ffmpeg(
            Ffmpeg.arguments(
                VideoWriter.rawInput("rgb24", subject.size(), 60),
                "-vf scale=out_color_matrix=bt709",
                settings,
                file));
    for (int frame = 1; frame <= stage.length(); frame++) {
      stage.advanceTo(frame);
      stage.paint(picture);
      image.getRaster().getDataElements(0, 0, image.getWidth(), image.getHeight(), pixels);
      for (int i = 0; i < pixels.length; i++) {
        rgb[3 * i] = (byte) (pixels[i] >> 16);
        rgb[3 * i + 1] = (byte) (pixels[i] >> 8);
        rgb[3 * i + 2] = (byte) pixels[i];
      }
      ffmpeg.feed(rgb, rgb.length);
    }
    ffmpeg.finish();
  }

  private static double ssim(Path video, String raw, Path reference) throws IOException {
    Ffmpeg ffmpeg =
        new Ffmpeg(
            Ffmpeg.arguments(
                "-i",
                video,
                raw,
                reference,
                "-lavfi [0]settb=1/60,setpts=N[a];[1]settb=1/60,setpts=N[b];[a][b]ssim=stats_file=-"
                    + " -f null -"));
    String frames = new String(ffmpeg.output().readAllBytes(), StandardCharsets.US_ASCII);
    ffmpeg.finish();
    return Pattern.compile("All:(\\S+)")
        .matcher(frames)
        .results()
        .mapToDouble(frame -> Double.parseDouble(frame.group(1)))
        .average()
        .orElseThrow();
  }
}
