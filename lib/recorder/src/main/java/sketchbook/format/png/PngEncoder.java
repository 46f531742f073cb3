package sketchbook.format.png;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import sketchbook.picture.Picture;
import sketchbook.recipe.Paper;
import sketchbook.recipe.Size;

/** Writes PNG files: any number of pictures of one size, on one thread. */
public final class PngEncoder {
  static final String SIGNATURE = "\u0089PNG\r\n\u001a\n";

  /** The start of the text chunk that holds the recipe. */
  static final String KEYWORD = "sketchbook\0";

  private final Size size;
  private final boolean alpha;
  private final int dpi;
  private final TiledDeflater deflater;

  /** A dpi of 0 leaves the resolution out of the file. */
  public PngEncoder(Size size, boolean alpha, int dpi) {
    this.size = size;
    this.alpha = alpha;
    this.dpi = dpi;
    deflater = new TiledDeflater(size, alpha);
  }

  /** An empty recipe is left out of the file. */
  public void write(Picture picture, String recipe, OutputStream out) throws IOException {
    out.write(SIGNATURE.getBytes(StandardCharsets.ISO_8859_1));
    chunk(
        out,
        "IHDR",
        ByteBuffer.allocate(13)
            .putInt(size.width())
            .putInt(size.height())
            .put((byte) 8)
            .put((byte) (alpha ? 6 : 2))
            .array());
    // 0 is the perceptual intent.
    chunk(out, "sRGB", new byte[] {0});
    if (dpi > 0) {
      int perMetre = (int) Math.round(dpi * 1000 / Paper.MM_PER_INCH);
      chunk(
          out,
          "pHYs",
          ByteBuffer.allocate(9).putInt(perMetre).putInt(perMetre).put((byte) 1).array());
    }
    if (!recipe.isEmpty()) {
      chunk(out, "tEXt", (KEYWORD + recipe).getBytes(StandardCharsets.ISO_8859_1));
    }
    deflater.write(picture, piece -> chunk(out, "IDAT", piece));
    chunk(out, "IEND", new byte[0]);
  }

  private static void chunk(OutputStream out, String type, byte[] data) throws IOException {
    byte[] name = type.getBytes(StandardCharsets.US_ASCII);
    CRC32 crc = new CRC32();
    crc.update(name);
    crc.update(data);
    DataOutputStream chunk = new DataOutputStream(out);
    chunk.writeInt(data.length);
    chunk.write(name);
    chunk.write(data);
    chunk.writeInt((int) crc.getValue());
  }
}
