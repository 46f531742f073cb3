package bench;

import com.pngencoder.PngEncoder;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import javax.imageio.ImageIO;
import processing.core.PApplet;
import sketchbook.picture.Picture;
import sketchbook.stage.Stage;

/**
 * PNG sequences. We are timed on the whole clip, as a whole process and once warm. The others are
 * spared their start-up, and are timed on frames spread evenly over the clip, since they would take
 * an hour.
 */
final class PngBench {
  private static final int SAMPLES = 24;

  /** A file this much larger than ours still counts as of like size. */
  private static final double LIKE_SIZE = 1.25;

  private PngBench() {}

  /** Something else that writes PNGs, and its totals so far. */
  private static final class Rival {
    final String name;
    final BiConsumer<BufferedImage, Path> writer;
    double seconds;
    long bytes;

    Rival(String name, BiConsumer<BufferedImage, Path> writer) {
      this.name = name;
      this.writer = writer;
    }
  }

  static void run(List<Subject> subjects) throws Exception {
    Subject.table(
        "PNG sequence",
        "our fps",
        "once warm",
        "saveFrame fps",
        "ratio",
        "once warm",
        "our file size",
        "same pixels",
        "PngEncoder fps",
        "ratio",
        "its setting");
    for (Subject subject : subjects) {
      measure(subject);
    }
  }

  private static void measure(Subject subject) throws Exception {
    Path folder = subject.scratch().resolve("frames");
    Stage stage = subject.stage();
    double ours = stage.length() / Subject.seconds(subject.render(folder.resolve("####.png")));
    double warm = stage.length() / subject.warmSeconds(folder.resolve("####.png"));
    Picture picture = new Picture(subject.size());
    BufferedImage image = picture.image();
    List<Rival> rivals = rivals(picture);
    double drawing = 0;
    long ourBytes = 0;
    boolean same = true;
    for (int sample = 0; sample < SAMPLES; sample++) {
      int frame = (2 * sample + 1) * stage.length() / (2 * SAMPLES);
      stage.advanceTo(frame - 1);
      stage.paint(picture);
      drawing +=
          Subject.seconds(
              () -> {
                stage.advanceTo(frame);
                stage.paint(picture);
              });
      for (Rival rival : rivals) {
        Path file = folder.resolve(rival.name + ".png");
        if (sample == 0) {
          rival.writer.accept(image, file);
        }
        rival.seconds += Subject.seconds(() -> rival.writer.accept(image, file));
        rival.bytes += Files.size(file);
      }
      Path our = folder.resolve(String.format(Locale.ROOT, "%04d.png", frame));
      ourBytes += Files.size(our);
      same &= Arrays.equals(pixels(our), pixels(folder.resolve("saveFrame.png")));
    }
    Rival stock = rivals.get(0);
    double limit = ourBytes * LIKE_SIZE;
    Rival library =
        rivals.stream()
            .skip(1)
            .min(
                Comparator.<Rival>comparingDouble(rival -> Math.max(limit, rival.bytes))
                    .thenComparingDouble(rival -> rival.seconds))
            .orElseThrow();
    double stockRate = SAMPLES / (drawing + stock.seconds);
    double libraryRate = SAMPLES / (drawing + library.seconds);
    Subject.row(
        "%s | %.0f | %.0f | %.1f | %.1fx | %.1fx | %.2fx | %s | %.0f | %.1fx | %s",
        subject,
        ours,
        warm,
        stockRate,
        ours / stockRate,
        warm / stockRate,
        (double) ourBytes / stock.bytes,
        same ? "yes" : "NO",
        libraryRate,
        ours / libraryRate,
        library.name);
    Subject.delete(folder);
  }

  private static List<Rival> rivals(Picture picture) {
    BufferedImage image = picture.image();
    PApplet stock = BareFrame.applet(image.getWidth(), image.getHeight());
    stock.g.image = image;
    List<Rival> rivals =
        new ArrayList<>(
            List.of(new Rival("saveFrame", (same, file) -> stock.saveFrame(file.toString()))));
    // The library writes no alpha for an RGB image, and neither do we.
    BufferedImage rgb = picture.opaque();
    for (int level : new int[] {1, 2, 4}) {
      for (boolean predictor : new boolean[] {false, true}) {
        PngEncoder encoder =
            new PngEncoder().withCompressionLevel(level).withPredictorEncoding(predictor);
        rivals.add(
            new Rival(
                "level " + level + (predictor ? ", predictor" : ""),
                (same, file) -> encoder.withBufferedImage(rgb).toFile(file)));
      }
    }
    return rivals;
  }

  private static int[] pixels(Path png) throws IOException {
    BufferedImage image = ImageIO.read(png.toFile());
    return image.getRaster().getPixels(0, 0, image.getWidth(), image.getHeight(), (int[]) null);
  }
}
