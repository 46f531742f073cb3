package sketchbook.format.jpeg;

import java.awt.image.BufferedImage;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import processing.core.PConstants;
import processing.core.PImage;

/** Reads the JPEGs of print shops, which have four inks. Processing cannot. */
public final class CmykJpeg {
  private static final int START = 0xFFD8;

  private CmykJpeg() {}

  /**
   * Whether a file is one, by the count of channels in its frame header. {@code file} may be null.
   */
  public static boolean isIn(InputStream file) {
    try (DataInputStream in =
        new DataInputStream(
            new BufferedInputStream(file != null ? file : InputStream.nullInputStream()))) {
      for (boolean isJpeg = in.readUnsignedShort() == START; isJpeg; ) {
        int marker = in.readUnsignedShort();
        if (marker >= 0xFFC0 && marker <= 0xFFC2) {
          in.skipNBytes(7);
          return in.read() == 4;
        }
        in.skipNBytes(in.readUnsignedShort() - 2);
        isJpeg = marker > 0xFF00;
      }
      return false;
    } catch (IOException forProcessingToExplain) {
      return false;
    }
  }

  /** Its colours in sRGB, through its own profile if it has one. */
  public static PImage read(InputStream file) throws IOException {
    // TwelveMonkeys, which the runner brings, has put its reader in front of Java's, which would
    // ignore the profile.
    BufferedImage read = ImageIO.read(new MemoryCacheImageInputStream(file));
    PImage image = new PImage(read.getWidth(), read.getHeight(), PConstants.RGB);
    read.getRGB(0, 0, image.width, image.height, image.pixels, 0, image.width);
    return image;
  }
}
