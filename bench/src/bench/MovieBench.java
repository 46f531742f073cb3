package bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import sketchbook.ffmpeg.Ffmpeg;
import sketchbook.recipe.Size;

/**
 * A sketch that plays a 1080p movie, recorded to MP4, beside ffmpeg converting that movie alone.
 */
final class MovieBench {
  private static final String PLAYER =
      """
      import processing.video.*;
      Movie clip;
      void setup() { size(1920, 1080); frameRate(30); clip = new Movie(this, "clip.mp4"); clip.play(); }
      void movieEvent(Movie next) { next.read(); }
      void draw() { image(clip, 0, 0); }
      """;

  private MovieBench() {}

  static void run(Path scratch) throws Exception {
    Path clip = Files.createDirectories(scratch.resolve("Player/data")).resolve("clip.mp4");
    Path sketch = Files.writeString(scratch.resolve("Player/Player.pde"), PLAYER);
    ffmpeg(
        "-f lavfi -i testsrc2=s=1920x1080:r=30:d=20,noise=alls=6:allf=t -f lavfi -i sine=d=20"
            + " -preset veryfast -crf 24 -pix_fmt yuv420p",
        clip);
    Path out = scratch.resolve("out.mp4");
    Subject subject = new Subject(sketch.toString(), new Size(1920, 1080), scratch);
    double ours = Subject.median(3, () -> Subject.seconds(subject.render(out)));
    double same =
        Subject.median(
            3,
            () ->
                Subject.seconds(
                    () -> ffmpeg("-i", clip, "-preset ultrafast -qp 18 -b:a 256k", out)));
    double usual = Subject.seconds(() -> ffmpeg("-i", clip, out));
    Subject.table(
        "20 s at 30 fps", "the sketch, s", "ffmpeg with our settings, s", "with its defaults, s");
    Subject.row(
        "Movie 1920x1080 | %.1f | %.1f (%.1fx) | %.1f (%.1fx)",
        ours, same, ours / same, usual, ours / usual);
  }

  private static void ffmpeg(Object... arguments) throws IOException {
    new Ffmpeg(Ffmpeg.arguments(arguments)).finish();
  }
}
