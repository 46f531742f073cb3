package sketchbook.picture;

import java.awt.Color;
import java.util.Arrays;

/** An immutable image. Two are equal if their pixels are, so a file can store each only once. */
public final class Bitmap {
  private final Picture picture;
  private final int hash;
  private final Color mean;

  private Bitmap(Picture picture) {
    this.picture = picture;
    hash = Arrays.hashCode(picture.pixels());
    mean = mean(picture.pixels());
  }

  /**
   * Keeps the picture without copying it. If {@code alpha} is false, it is made opaque in place.
   */
  public static Bitmap of(Picture picture, boolean alpha) {
    int[] pixels = picture.pixels();
    Arrays.setAll(pixels, i -> alpha ? pixels[i] : pixels[i] | 0xFF000000);
    return new Bitmap(picture);
  }

  /** The mean of some ARGB colours, channel by channel. */
  public static Color mean(int[] colours) {
    long alpha = 0;
    long red = 0;
    long green = 0;
    long blue = 0;
    for (int colour : colours) {
      alpha += colour >>> 24;
      red += colour >> 16 & 255;
      green += colour >> 8 & 255;
      blue += colour & 255;
    }
    int count = colours.length;
    return new Color(
        (int) (red / count), (int) (green / count), (int) (blue / count), (int) (alpha / count));
  }

  public Picture picture() {
    return picture;
  }

  Color mean() {
    return mean;
  }

  public boolean isOpaque() {
    return mean.getAlpha() == 255;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Bitmap that
        && hash == that.hash
        && picture.size().equals(that.picture.size())
        && Arrays.equals(picture.pixels(), that.picture.pixels());
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
