package sketchbook.canvas.raster;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;

/**
 * Works out a {@link SmoothImage} a row at a time, on one thread. An int holds two channels and a
 * long all four, each in 16 bits: from the lowest blue, red, green and alpha. Places in the image
 * are longs with 32 bits of fraction.
 */
final class ImageSampler {
  private static final int TWO = 0x00010001;
  private static final long FOUR = 0x0001000100010001L;

  /** Weights are in 128ths. */
  private static final int BITS = 7;

  /** It is added to each channel, so that a bicubic's undershoot stays above zero. */
  private static final int LIFT = 96;

  /** For each 256th of the way between two pixels, the weights of the four around. */
  private static final int[] CUBIC = weights(true);

  private static final int[] LINEAR = weights(false);

  /**
   * Where an edge passes through pixels' centres, this decides for two images that meet there
   * alike.
   */
  private static final double CENTRE = 0.5 + 1e-6;

  private final int[] source;
  private final SmoothImage image;
  private final Rectangle part;
  private final Rectangle box;
  private final AffineTransform back;
  private final int[] weights;
  private final int[] blueRed;
  private final int[] greenAlpha;
  private final long[] around = new long[16];

  /**
   * For an upright image, four of its rows that have been stretched sideways, and their numbers.
   */
  private final int[][][] stretched = new int[2][4][];

  private final int[] stretchedRows = {-9, -9, -9, -9};

  ImageSampler(SmoothImage image, Rectangle box) {
    this.image = image;
    this.box = box;
    source = image.source();
    part = image.part();
    weights = image.isCubic() ? CUBIC : LINEAR;
    blueRed = new int[box.width];
    greenAlpha = new int[box.width];
    try {
      back = image.place().createInverse();
    } catch (NoninvertibleTransformException e) {
      throw new IllegalArgumentException("A flat image has no pixels", e);
    }
  }

  private static int[] weights(boolean isCubic) {
    int[] all = new int[4 * 256];
    for (int at = 0; at < all.length; at += 4) {
      double t = at / 1024.0;
      all[at] = isCubic ? (int) Math.round(-64 * t * (1 - t) * (1 - t)) : 0;
      all[at + 3] = isCubic ? (int) Math.round(-64 * t * t * (1 - t)) : 0;
      all[at + 2] = (int) Math.round(128 * (isCubic ? t * (0.5 + t * (2 - 1.5 * t)) : t));
      all[at + 1] = 128 - all[at] - all[at + 2] - all[at + 3];
    }
    return all;
  }

  /** {@code rowStart} is the index of the row's first pixel in the picture. */
  void paintRow(int y, Ink ink, int rowStart) {
    double stepU = back.getScaleX();
    double stepV = back.getShearY();
    double u = stepU * CENTRE + back.getShearX() * (y + CENTRE) + back.getTranslateX() - part.x;
    double v = stepV * CENTRE + back.getScaleY() * (y + CENTRE) + back.getTranslateY() - part.y;
    // The columns at which the row passes each of the image's four edges. They are infinite where
    // it never does.
    double u0 = -u / stepU;
    double u1 = (part.width - u) / stepU;
    double v0 = -v / stepV;
    double v1 = (part.height - v) / stepV;
    int left = (int) Math.ceil(Math.max(box.x, Math.max(Math.min(u0, u1), Math.min(v0, v1))));
    int right =
        (int) Math.ceil(Math.min(box.getMaxX(), Math.min(Math.max(u0, u1), Math.max(v0, v1))));
    if (left >= right) {
      return;
    }
    long startU = fixed(u + left * stepU - 0.5);
    long startV = fixed(v + left * stepV - 0.5);
    if (stepV == 0 && back.getShearX() == 0) {
      sampleUpright(right - left, startU, startV, fixed(stepU));
    } else {
      sampleTurned(right - left, startU, startV, fixed(stepU), fixed(stepV));
    }
    unlift(blueRed, right - left);
    unlift(greenAlpha, right - left);
    if (!image.isOpaque()) {
      keepBelowAlpha(blueRed, greenAlpha, right - left);
      keepBelowAlpha(greenAlpha, greenAlpha, right - left);
    }
    pack(blueRed, greenAlpha, right - left);
    ink.paint(rowStart + left, blueRed, right - left, image.isOpaque(), greenAlpha);
  }

  private static long fixed(double value) {
    return (long) (value * 0x1p32);
  }

  /** Where the weights for a place begin. */
  private static int phase(long place) {
    return (int) (place >> 22) & 1020;
  }

  private void sampleTurned(int count, long startU, long startV, long stepU, long stepV) {
    long[] near = around;
    int[] shares = weights;
    long known = Long.MIN_VALUE;
    for (int i = 0; i < count; i++) {
      long u = startU + i * stepU;
      long v = startV + i * stepV;
      if ((u >>> 32 | v & -1L << 32) != known) {
        known = u >>> 32 | v & -1L << 32;
        gather((int) (u >> 32), (int) (v >> 32));
      }
      int across = phase(u);
      int down = phase(v);
      long a = shares[down];
      long b = shares[down + 1];
      long c = shares[down + 2];
      long d = shares[down + 3];
      long sum =
          shares[across] * lifted(a * near[0] + b * near[4] + c * near[8] + d * near[12])
              + shares[across + 1] * lifted(a * near[1] + b * near[5] + c * near[9] + d * near[13])
              + shares[across + 2] * lifted(a * near[2] + b * near[6] + c * near[10] + d * near[14])
              + shares[across + 3]
                  * lifted(a * near[3] + b * near[7] + c * near[11] + d * near[15]);
      blueRed[i] = (int) sum;
      greenAlpha[i] = (int) (sum >>> 32);
    }
  }

  /** The sixteen pixels around a place. */
  private void gather(int x, int y) {
    if (x > 0 && y > 0 && x < part.width - 2 && y < part.height - 2) {
      int stride = image.stride();
      for (int n = 0, at = (part.y + y - 1) * stride + part.x + x - 1;
          n < 16;
          n += 4, at += stride) {
        around[n] = spread(source[at]);
        around[n + 1] = spread(source[at + 1]);
        around[n + 2] = spread(source[at + 2]);
        around[n + 3] = spread(source[at + 3]);
      }
    } else {
      for (int n = 0; n < 16; n++) {
        around[n] = spread(source[rowStart(y + n / 4 - 1) + inRow(x + n % 4 - 1)]);
      }
    }
  }

  /**
   * Each row of the image is stretched sideways once, and serves all the rows that it has a part
   * in.
   */
  private void sampleUpright(int count, long startU, long v, long stepU) {
    int top = (int) (v >> 32) - 1;
    for (int y = top; y < top + 4; y++) {
      if (stretchedRows[y & 3] != y) {
        stretch(y, count, startU, stepU);
      }
    }
    mix(stretched[0], top, phase(v), blueRed, count);
    mix(stretched[1], top, phase(v), greenAlpha, count);
  }

  private void stretch(int y, int count, long startU, long stepU) {
    if (stretched[0][y & 3] == null) {
      stretched[0][y & 3] = new int[count];
      stretched[1][y & 3] = new int[count];
    }
    stretchedRows[y & 3] = y;
    int[] low = stretched[0][y & 3];
    int[] high = stretched[1][y & 3];
    int start = rowStart(y);
    for (int i = 0; i < count; i++) {
      long u = startU + i * stepU;
      int x = (int) (u >> 32);
      boolean isInside = x > 0 && x < part.width - 2;
      long sum = 0;
      for (int n = 0; n < 4; n++) {
        sum +=
            weights[phase(u) + n]
                * spread(source[start + (isInside ? x + n - 1 : inRow(x + n - 1))]);
      }
      low[i] = (int) lifted(sum);
      high[i] = (int) (lifted(sum) >>> 32);
    }
  }

  /** This loop and the next three are kept small, so that the JIT makes vector code of them. */
  private void mix(int[][] rows, int top, int phase, int[] sums, int count) {
    int[] first = rows[top & 3];
    int[] second = rows[top + 1 & 3];
    int[] third = rows[top + 2 & 3];
    int[] fourth = rows[top + 3 & 3];
    int a = weights[phase];
    int b = weights[phase + 1];
    int c = weights[phase + 2];
    int d = weights[phase + 3];
    for (int i = 0; i < count; i++) {
      sums[i] = first[i] * a + second[i] * b + third[i] * c + fourth[i] * d;
    }
  }

  /** Brings weighted sums back to channels from 0 to 255. */
  private static void unlift(int[] sums, int count) {
    for (int i = 0; i < count; i++) {
      int value = above(sums[i] + (TWO << BITS - 1) >>> BITS & 511 * TWO, LIFT * TWO);
      sums[i] = value - above(value, 255 * TWO);
    }
  }

  /** Makes ARGB pixels in {@code low}. */
  private static void pack(int[] low, int[] high, int count) {
    for (int i = 0; i < count; i++) {
      low[i] |= high[i] << 8;
    }
  }

  private static void keepBelowAlpha(int[] channels, int[] greenAlpha, int count) {
    for (int i = 0; i < count; i++) {
      channels[i] -= above(channels[i], greenAlpha[i] >>> 16 | greenAlpha[i] & 0xFF0000);
    }
  }

  /** By how much each of two channels exceeds its limit, or 0. */
  private static int above(int values, int limits) {
    int difference = (values | 512 * TWO) - limits;
    int exceeds = difference & 512 * TWO;
    return difference & exceeds - (exceeds >>> 9);
  }

  /** Beyond the image, its edge's pixels go on. */
  private int rowStart(int y) {
    return (part.y + Math.max(0, Math.min(part.height - 1, y))) * image.stride() + part.x;
  }

  private int inRow(int x) {
    return Math.max(0, Math.min(part.width - 1, x));
  }

  private static long spread(long pixel) {
    return pixel & 0xFF00FF | (pixel & 0xFF00FF00L) << 24;
  }

  private static long lifted(long sum) {
    return sum + (2 * LIFT + 1 << BITS - 1) * FOUR >>> BITS & 511 * FOUR;
  }
}
