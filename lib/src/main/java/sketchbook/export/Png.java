package sketchbook.export;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.InflaterInputStream;
import sketchbook.recipe.Paper;
import sketchbook.recipe.RecipeReader;
import sketchbook.recipe.Size;
import sketchbook.stage.Picture;

/** The PNG container. One of these writes any number of pictures of one size, on one thread. */
final class Png {
  static final String SIGNATURE = "\u0089PNG\r\n\u001a\n";

  /** The start of the text chunk that holds the recipe. */
  private static final String KEYWORD = "sketchbook\0";

  private final Size size;
  private final boolean alpha;
  private final int dpi;
  private final Mosaic mosaic;

  /** A dpi of 0 is none. */
  Png(Size size, boolean alpha, int dpi) {
    this.size = size;
    this.alpha = alpha;
    this.dpi = dpi;
    mosaic = new Mosaic(size, alpha);
  }

  void write(Picture picture, String recipe, OutputStream out) throws IOException {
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
    mosaic.write(picture, piece -> chunk(out, "IDAT", piece));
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

  /** The recipe in a PNG, if it has one. */
  static Optional<String> recipe(DataInputStream in) throws IOException {
    in.skipNBytes(SIGNATURE.length());
    while (true) {
      long length = Integer.toUnsignedLong(in.readInt());
      String type = new String(in.readNBytes(4), StandardCharsets.US_ASCII);
      if (type.equals("IEND")) {
        return Optional.empty();
      }
      // An optimiser may have compressed the text.
      boolean text = type.equals("tEXt") || type.equals("zTXt");
      byte[] data = in.readNBytes(text ? (int) Math.min(length, 2L * RecipeReader.MOST_BYTES) : 0);
      if (new String(data, StandardCharsets.ISO_8859_1).startsWith(KEYWORD)) {
        InputStream json = new ByteArrayInputStream(data, KEYWORD.length(), data.length);
        if (type.equals("zTXt")) {
          json.skipNBytes(1);
          json = new InflaterInputStream(json);
        }
        return Optional.of(
            new String(json.readNBytes(RecipeReader.MOST_BYTES + 1), StandardCharsets.ISO_8859_1));
      }
      in.skipNBytes(length - data.length + 4);
    }
  }

  /** Whether a file runs to a PNG's last chunk. One that was cut short in a copy does not. */
  static boolean isWhole(Path file) {
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      byte[] type = new byte[4];
      in.seek(in.length() - 8);
      in.readFully(type);
      return new String(type, StandardCharsets.US_ASCII).equals("IEND");
    } catch (IOException tooShort) {
      return false;
    }
  }
}
