package sketchbook.format.png;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import sketchbook.picture.Picture;
import sketchbook.recipe.Size;

class PngTest {
  /** Runs, noise, stripes and repeats of the row above, in a rectangle. */
  private static void scribble(int[] pixels, Size size, Random random) {
    int left = random.nextInt(size.width());
    int top = random.nextInt(size.height());
    int right = left + random.nextInt(size.width() - left);
    int bottom = top + random.nextInt(size.height() - top);
    int kind = random.nextInt(4);
    int flat = random.nextInt();
    for (int y = top; y <= bottom; y++) {
      for (int x = left; x <= right; x++) {
        int at = y * size.width() + x;
        pixels[at] =
            switch (kind) {
              case 0 -> flat;
              case 1 -> random.nextInt();
              case 2 -> flat * ((x + y) % 5);
              default -> pixels[Math.max(0, at - size.width() - 1)];
            };
      }
    }
  }

  @Property(seed = "1", tries = 60)
  void everyFrameOfAChangingPictureDecodesExactly(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 600) int width,
      @ForAll @IntRange(min = 1, max = 40) int height,
      @ForAll boolean alpha)
      throws IOException {
    assertDecodes(new Size(width, height), alpha, 12, new Random(seed));
  }

  @Test
  void rowsLongerThanDeflatesWindowAndClipsLongerThanACodeDecodeExactly() throws IOException {
    assertDecodes(new Size(11_000, 14), false, 4, new Random(1));
    assertDecodes(new Size(350, 25), true, 130, new Random(2));
  }

  private static void assertDecodes(Size size, boolean alpha, int frames, Random random)
      throws IOException {
    PngEncoder png = new PngEncoder(size, alpha, 0);
    Picture picture = new Picture(size);
    int[] pixels = picture.pixels();
    for (int frame = 0; frame < frames; frame++) {
      scribble(pixels, size, random);
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      picture.touch();
      png.write(picture, "", file);
      BufferedImage read = ImageIO.read(new ByteArrayInputStream(file.toByteArray()));
      assertThat(read.getRGB(0, 0, size.width(), size.height(), null, 0, size.width()))
          .isEqualTo(
              IntStream.of(pixels).map(pixel -> alpha ? pixel : pixel | 0xFF000000).toArray());
      assertThat(inflated(file.toByteArray()))
          .hasSize(size.height() * (1 + size.width() * (alpha ? 4 : 3)));
    }
  }

  /** ImageIO stops at the last pixel. zlib reads on, and checks the checksum. */
  private static byte[] inflated(byte[] png) throws IOException {
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    ByteBuffer chunks = ByteBuffer.wrap(png);
    for (int at = 8; at < png.length; at += 12 + chunks.getInt(at)) {
      if (new String(png, at + 4, 4, StandardCharsets.US_ASCII).equals("IDAT")) {
        stream.write(png, at + 8, chunks.getInt(at));
      }
    }
    return new InflaterInputStream(new ByteArrayInputStream(stream.toByteArray())).readAllBytes();
  }
}
