package sketchbook.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import sketchbook.ffmpeg.Ffmpeg;
import sketchbook.recipe.Size;

/** Reads our files back, with decoders that are not ours. */
public final class Pictures {
  private Pictures() {}

  /** The ARGB pixels of a PNG. */
  public static int[] pixels(Path png) throws IOException {
    BufferedImage image = ImageIO.read(png.toFile());
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  public static Size size(Path png) throws IOException {
    BufferedImage image = ImageIO.read(png.toFile());
    return new Size(image.getWidth(), image.getHeight());
  }

  /** The ARGB pixels of each frame of a video, in the colours that its tags ask for. */
  public static List<int[]> frames(Path video, int width, int height) throws IOException {
    // Only libvpx reads the alpha of VP9.
    Ffmpeg ffmpeg =
        new Ffmpeg(
            Ffmpeg.arguments(
                video.toString().endsWith(".webm") ? "-c:v libvpx-vp9 -i" : "-i",
                video,
                "-vf settb=1,setpts=N -r 1 -sws_flags accurate_rnd+full_chroma_int -pix_fmt argb -f"
                    + " rawvideo pipe:1"));
    IntBuffer all = ByteBuffer.wrap(ffmpeg.output().readAllBytes()).asIntBuffer();
    ffmpeg.stop();
    List<int[]> frames = new ArrayList<>();
    while (all.hasRemaining()) {
      frames.add(new int[width * height]);
      all.get(frames.get(frames.size() - 1));
    }
    return frames;
  }

  /** The largest difference in any channel, from 0 to 255. */
  public static int difference(int a, int b) {
    int most = 0;
    for (int shift = 0; shift < 32; shift += 8) {
      most = Math.max(most, Math.abs((a >> shift & 255) - (b >> shift & 255)));
    }
    return most;
  }

  /** The share of pixels that differ plainly: by more than two rasterisers' edges do. */
  public static double unlike(int[] a, int[] b) {
    assertThat(b.length).isEqualTo(a.length);
    return (double) IntStream.range(0, a.length).filter(i -> difference(a[i], b[i]) > 64).count()
        / a.length;
  }
}
