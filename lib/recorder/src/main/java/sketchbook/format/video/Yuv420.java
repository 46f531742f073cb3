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
  private static final int SPAN = 256;

  private final Size size;
  private final Size padded;
  private final byte[] planes;
  private final Picture previous;
  private boolean first = true;

  // A span's two rows, the same from their second pixel on, and what is made of them. The JIT makes
  // vector code only of loops in which every array has the same index.
  private final int[] above = new int[SPAN + 1];
  private final int[] below = new int[SPAN + 1];
  private final int[] sums = new int[SPAN + 1];
  private final int[] nextSums = new int[SPAN];
  private final int[] greens = new int[SPAN + 1];
  private final int[] nextGreens = new int[SPAN];
  private final int[] blues = new int[SPAN];
  private final int[] reds = new int[SPAN];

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
    int count = to - from + 1 & ~1;
    System.arraycopy(pixels, upper + from, above, 0, to - from);
    System.arraycopy(pixels, lower + from, below, 0, to - from);
    above[to - from] = above[to - from - 1];
    below[to - from] = below[to - from - 1];
    sumRows(count);
    System.arraycopy(sums, 1, nextSums, 0, count);
    System.arraycopy(greens, 1, nextGreens, 0, count);
    chroma(blues, count, -6596, -22188, 28784);
    chroma(reds, count, 28784, -26145, -2639);
    int stride = padded.width();
    luma(above, count, y * stride + from);
    luma(below, count, (y + 1) * stride + from);
    int area = stride * padded.height();
    int block = area + y / 2 * (stride / 2) + from / 2;
    for (int i = 0; i < count / 2; i++) {
      planes[block + i] = (byte) blues[2 * i];
      planes[block + area / 4 + i] = (byte) reds[2 * i];
    }
  }

  private void sumRows(int count) {
    for (int i = 0; i < count; i++) {
      sums[i] = (above[i] & 0xFF00FF) + (below[i] & 0xFF00FF);
    }
    for (int i = 0; i < count; i++) {
      greens[i] = (above[i] >> 8 & 0xFF) + (below[i] >> 8 & 0xFF);
    }
  }

  /** The weights are BT.709's, in 16-bit fixed point, and are used on sums of four pixels. */
  private void chroma(int[] into, int count, int red, int green, int blue) {
    for (int i = 0; i < count; i++) {
      int redAndBlue = sums[i] + nextSums[i];
      into[i] =
          128
              + (red * (redAndBlue >> 16)
                      + green * (greens[i] + nextGreens[i])
                      + blue * (redAndBlue & 0xFFFF)
                      + (1 << 17)
                  >> 18);
    }
  }

  private void luma(int[] row, int count, int at) {
    for (int i = 0; i < count; i++) {
      row[i] =
          16
              + (11966 * (row[i] >> 16 & 0xFF)
                      + 40254 * (row[i] >> 8 & 0xFF)
                      + 4064 * (row[i] & 0xFF)
                      + (1 << 15)
                  >> 16);
    }
    for (int i = 0; i < count; i++) {
      planes[at + i] = (byte) row[i];
    }
  }
}
