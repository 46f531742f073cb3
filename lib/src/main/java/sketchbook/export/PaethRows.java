package sketchbook.export;

import java.util.Arrays;
import sketchbook.recipe.Size;

/**
 * PNG's Paeth filter, a band of rows at a time. It leaves each pixel's difference from a guess made
 * from its neighbours. Drawings are mostly flat, where that is zero, so the filter skips whatever
 * matches the row above and spends its time on edges.
 */
final class PaethRows {
  static final int FILTER_TYPE = 4;

  private static final int PIXELS_A_BAND = 1 << 17;
  private static final int ADLER_PRIME = 65521;
  private static final int HIGH_BITS = 0x80808080;

  private final int width;
  private final int rowsABand;
  private final int channels;
  private final int mask;
  private final int[] differences;
  private final int[] aboveTheTop;

  // The two sums of zlib's checksum. Zeros add nothing to either, so they can be skipped too.
  private long sum;
  private long sumOfSums;

  PaethRows(Size size, boolean alpha) {
    width = size.width();
    rowsABand = Math.max(1, Math.min(size.height(), PIXELS_A_BAND / width));
    channels = alpha ? 4 : 3;
    mask = alpha ? -1 : 0xFFFFFF;
    differences = new int[rowsABand * width];
    aboveTheTop = new int[width];
  }

  int rowsABand() {
    return rowsABand;
  }

  /** The differences of some rows, as ARGB. Bands come in order, and row 0 starts a picture. */
  int[] filter(int[] pixels, int top, int count) {
    if (top == 0) {
      sum = 1;
      sumOfSums = 0;
    }
    Arrays.fill(differences, 0, count * width, 0);
    for (int row = 0; row < count; row++) {
      int y = top + row;
      filterRow(
          pixels,
          y * width,
          y == 0 ? aboveTheTop : pixels,
          Math.max(0, y - 1) * width,
          row * width);
    }
    return differences;
  }

  /** The Adler-32 of the filtered bytes so far. */
  int adler32() {
    return (int) (sumOfSums << 16 | sum);
  }

  private void filterRow(int[] pixels, int row, int[] above, int rowAbove, int out) {
    long bytes = (long) width * channels;
    long rowSum = FILTER_TYPE;
    long rowSumOfSums = FILTER_TYPE * (bytes + 1);
    int left = 0;
    int upLeft = 0;
    for (int x = 0; x < width; x++) {
      if (left == upLeft && pixels[row + x] == above[rowAbove + x]) {
        int same =
            Arrays.mismatch(pixels, row + x, row + width, above, rowAbove + x, rowAbove + width);
        if (same < 0) {
          break;
        }
        x += same;
        left = pixels[row + x - 1];
        upLeft = left;
      }
      int pixel = pixels[row + x];
      int up = above[rowAbove + x];
      int guess = left == upLeft ? up : up == upLeft ? left : guess(left, up, upLeft);
      if (pixel != guess) {
        // Four byte subtractions in one, with the borrows kept from crossing between bytes.
        int difference =
            ((pixel | HIGH_BITS) - (guess & ~HIGH_BITS) ^ (pixel ^ ~guess) & HIGH_BITS) & mask;
        differences[out + x] = difference;
        int green = difference >> 8 & 0xFF;
        int blue = difference & 0xFF;
        int alpha = difference >>> 24;
        int total = (difference >> 16 & 0xFF) + green + blue + alpha;
        rowSum += total;
        rowSumOfSums += total * (bytes - (long) x * channels) - green - 2 * blue - 3 * alpha;
      }
      left = pixel;
      upLeft = up;
    }
    sumOfSums = (sumOfSums + (bytes + 1) * sum + rowSumOfSums) % ADLER_PRIME;
    sum = (sum + rowSum) % ADLER_PRIME;
  }

  private int guess(int left, int up, int upLeft) {
    int colour =
        nearest(left, up, upLeft, 0) | nearest(left, up, upLeft, 8) | nearest(left, up, upLeft, 16);
    return channels == 3 ? colour : colour | nearest(left, up, upLeft, 24);
  }

  /** Of three neighbours' values in one channel, the nearest to left + up - upLeft. */
  private static int nearest(int left, int up, int upLeft, int shift) {
    int a = left >> shift & 0xFF;
    int b = up >> shift & 0xFF;
    int c = upLeft >> shift & 0xFF;
    int fromA = Math.abs(b - c);
    int fromB = Math.abs(a - c);
    int fromC = Math.abs(a + b - 2 * c);
    int other = fromB <= fromC ? b : c;
    return (fromA <= Math.min(fromB, fromC) ? a : other) << shift;
  }
}
