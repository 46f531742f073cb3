package sketchbook.format.video;

import java.awt.Rectangle;
import java.util.Arrays;
import sketchbook.picture.Picture;
import sketchbook.recipe.Size;

/**
 * Converts frames to BT.709 limited-range yuv420p. It converts only what differs from the frame
 * before, and the result is three eighths the size of the pixels, so the pipe is quicker too.
 */
final class Yuv420 {
  /** Pixels that are converted together once one of them has changed. It must be even. */
  private static final int SPAN = 64;

  private final Size size;
  private final Size padded;
  private final byte[] planes;
  private final Picture previous;
  private boolean first = true;

  Yuv420(Size size) {
    this.size = size;
    padded = padded(size);
    planes = new byte[padded.width() * padded.height() * 3 / 2];
    previous = new Picture(size);
  }

  /** Colour is stored for 2x2 blocks, so an odd side repeats its last pixel. */
  static Size padded(Size size) {
    return new Size(size.width() + 1 & ~1, size.height() + 1 & ~1);
  }

  /** The three planes, in an array that the next call uses again. */
  byte[] convert(Picture picture) {
    for (Rectangle strip : picture.changedStrips(previous)) {
      for (int y = strip.y; y < strip.y + strip.height; y += 2) {
        convertRows(picture.pixels(), y, strip.x, strip.x + strip.width);
      }
    }
    previous.copy(picture);
    first = false;
    return planes;
  }

  private void convertRows(int[] pixels, int y, int left, int right) {
    int upper = y * size.width();
    int lower = Math.min(y + 1, size.height() - 1) * size.width();
    int upperChange = -1;
    int lowerChange = -1;
    for (int x = left; x < right; ) {
      upperChange = upperChange < x ? nextChange(pixels, upper, x, right) : upperChange;
      lowerChange = lowerChange < x ? nextChange(pixels, lower, x, right) : lowerChange;
      int change = Math.min(upperChange, lowerChange);
      if (change == right) {
        return;
      }
      int from = change & ~1;
      x = Math.min(right, from + SPAN);
      convertSpan(pixels, upper, lower, y, from, x);
    }
  }

  private int nextChange(int[] pixels, int row, int x, int right) {
    int same =
        first
            ? 0
            : Arrays.mismatch(
                pixels, row + x, row + right, previous.pixels(), row + x, row + right);
    return same < 0 ? right : x + same;
  }

  private void convertSpan(int[] pixels, int upper, int lower, int y, int from, int to) {
    int stride = padded.width();
    int area = stride * padded.height();
    int flat = 0;
    boolean wasFlat = false;
    for (int x = from; x < to; x += 2) {
      int next = Math.min(x + 1, to - 1);
      int a = pixels[upper + x];
      int b = pixels[upper + next];
      int c = pixels[lower + x];
      int d = pixels[lower + next];
      int at = y * stride + x;
      int block = area + y / 2 * (stride / 2) + x / 2;
      if (wasFlat && (a ^ flat | b ^ flat | c ^ flat | d ^ flat) == 0) {
        byte luma = planes[at - 1];
        planes[at] = luma;
        planes[at + 1] = luma;
        planes[at + stride] = luma;
        planes[at + stride + 1] = luma;
        planes[block] = planes[block - 1];
        planes[block + area / 4] = planes[block + area / 4 - 1];
        continue;
      }
      flat = a;
      wasFlat = (a ^ b | a ^ c | a ^ d) == 0;
      planes[at] = luma(a);
      planes[at + 1] = luma(b);
      planes[at + stride] = luma(c);
      planes[at + stride + 1] = luma(d);
      int redAndBlue = (a & 0xFF00FF) + (b & 0xFF00FF) + (c & 0xFF00FF) + (d & 0xFF00FF);
      int red = redAndBlue >> 16;
      int green = (a & 0xFF00) + (b & 0xFF00) + (c & 0xFF00) + (d & 0xFF00) >> 8;
      int blue = redAndBlue & 0xFFFF;
      // BT.709's weights, in 16-bit fixed point, on sums of four pixels.
      planes[block] = (byte) (128 + (-6596 * red - 22188 * green + 28784 * blue + (1 << 17) >> 18));
      planes[block + area / 4] =
          (byte) (128 + (28784 * red - 26145 * green - 2639 * blue + (1 << 17) >> 18));
    }
  }

  private static byte luma(int pixel) {
    return (byte)
        (16
            + (11966 * (pixel >> 16 & 0xFF)
                    + 40254 * (pixel >> 8 & 0xFF)
                    + 4064 * (pixel & 0xFF)
                    + (1 << 15)
                >> 16));
  }
}
