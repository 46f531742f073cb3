package sketchbook.export.video;

import bench.Subject;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import sketchbook.media.Ffmpeg;
import sketchbook.recipe.OutputOptions;
import sketchbook.stage.Picture;
import sketchbook.stage.Stage;

/** MP4, on whole clips. We are timed as a whole process, and the others without their start-up. */
public final class VideoBench {
  private VideoBench() {}

  public static void run(List<Subject> subjects) throws Exception {
    Subject.table(
        "MP4",
        "our fps",
        "rgb24 to x264 medium, fps",
        "ratio",
        "SSIM",
        "our encoder alone, fps",
        "our share of it");
    for (Subject subject : subjects) {
      Path folder = Files.createDirectories(subject.scratch().resolve("video"));
      Path ours = folder.resolve("ours.mp4");
      Path ready = folder.resolve("ready.yuv");
      int frames = subject.stage().length();
      double ourRate = frames / Subject.seconds(subject.render(ours));
      double pipedRate =
          frames / Subject.seconds(() -> piped(subject, folder.resolve("piped.mp4")));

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
      double aloneRate =
          frames
              / Subject.seconds(
                  () ->
                      new Ffmpeg(
                              Ffmpeg.arguments(
                                  raw,
                                  ready,
                                  Codec.H264.encoder(OutputOptions.UNSAID),
                                  folder.resolve("alone.mp4")))
                          .finish());
      Subject.row(
          "%s | %.0f | %.1f | %.1fx | %.4f | %.0f | %.0f%%",
          subject,
          ourRate,
          pipedRate,
          ourRate / pipedRate,
          ssim(ours, raw, ready),
          aloneRate,
          100 * ourRate / aloneRate);
      Subject.delete(folder);
    }
  }

  /** The usual way: loadPixels(), three bytes a pixel, and x264's medium preset. */
  private static void piped(Subject subject, Path file) throws IOException {
    Stage stage = subject.stage();
    Picture picture = new Picture(subject.size());
    BufferedImage image = picture.image();
    int[] pixels = new int[picture.pixels().length];
    byte[] rgb = new byte[3 * pixels.length];
    Ffmpeg ffmpeg =
        new Ffmpeg(
            Ffmpeg.arguments(
                VideoWriter.rawInput("rgb24", subject.size(), 60),
                "-c:v libx264 -preset medium -crf 15 -pix_fmt yuv420p",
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
