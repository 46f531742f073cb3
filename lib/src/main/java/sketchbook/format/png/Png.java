package sketchbook.format.png;

import java.awt.image.BufferedImage;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import sketchbook.format.encoding.ClipSettings;
import sketchbook.format.encoding.Encoding;
import sketchbook.format.encoding.FrameWriter;
import sketchbook.recipe.RecipeReader;

/** PNG: a file for each frame, with the recipe in a text chunk. */
public final class Png implements Encoding.Pixels {
  @Override
  public boolean isVideo() {
    return false;
  }

  @Override
  public FrameWriter open(ClipSettings settings) {
    return new PngSequence(settings);
  }

  @Override
  public boolean recognises(String head) {
    return head.startsWith(PngEncoder.SIGNATURE);
  }

  @Override
  public Optional<String> recipe(Path file) throws IOException {
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      return recipe(in);
    }
  }

  @Override
  public BufferedImage picture(Path file, int side) throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      reader.setInput(in, true, true);
      int step = Math.max(1, Math.max(reader.getWidth(0), reader.getHeight(0)) / side);
      ImageReadParam some = reader.getDefaultReadParam();
      some.setSourceSubsampling(step, step, 0, 0);
      return reader.read(0, some);
    } finally {
      reader.dispose();
    }
  }

  private static Optional<String> recipe(DataInputStream in) throws IOException {
    in.skipNBytes(PngEncoder.SIGNATURE.length());
    while (true) {
      long length = Integer.toUnsignedLong(in.readInt());
      String type = new String(in.readNBytes(4), StandardCharsets.US_ASCII);
      if (type.equals("IEND")) {
        return Optional.empty();
      }
      // An optimiser may have compressed the text.
      boolean text = type.equals("tEXt") || type.equals("zTXt");
      byte[] data = in.readNBytes(text ? (int) Math.min(length, 2L * RecipeReader.MOST_BYTES) : 0);
      if (new String(data, StandardCharsets.ISO_8859_1).startsWith(PngEncoder.KEYWORD)) {
        InputStream json = new ByteArrayInputStream(data, PngEncoder.KEYWORD.length(), data.length);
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
  public static boolean isWhole(Path file) {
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
