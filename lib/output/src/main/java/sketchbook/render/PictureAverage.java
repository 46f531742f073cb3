package sketchbook.render;

import java.awt.Rectangle;
import java.util.Arrays;
import sketchbook.picture.Picture;

/**
 * A weighted mean of pictures, in linear light and with alpha premultiplied. It sums how each
 * differs from a base, so that a pixel which never changes costs little and keeps its exact colour.
 * The sums are whole numbers, so threads may add in any order.
 */
final class PictureAverage {
  private static final int WHITE = 0xFFFF;
  private static final int[] LINEAR = new int[256];
  private static final byte[] SRGB = new byte[WHITE + 1];

  static {
    for (int code = 0; code < 256; code++) {
      LINEAR[code] = (int) Math.round(light(code));
      Arrays.fill(
          SRGB,
          Math.max(0, (int) Math.ceil(light(code - 0.5))),
          Math.min(WHITE + 1, (int) Math.ceil(light(code + 0.5))),
          (byte) code);
    }
  }

  private final Picture base;
  private final int width;

  /** The alpha of an opaque picture, whatever its pixels say. */
  private final int forced;

  private final Row[] rows;

  /** Alpha, red, green and blue for each pixel, made when the first one differs. */
  private static final class Row {
    int[] sums;
    int left = Integer.MAX_VALUE;
    int right;
  }

  /** The base gets whatever weight is left over from the added pictures. */
  PictureAverage(Picture base, boolean transparent) {
    this.base = base;
    width = base.size().width();
    forced = transparent ? 0 : 0xFF000000;
    rows = new Row[base.size().height()];
    Arrays.setAll(rows, y -> new Row());
  }

  private static double light(double code) {
    double value = code / 255;
    return WHITE
        * (value <= 0.04045 ? value / 12.92 : StrictMath.pow((value + 0.055) / 1.055, 2.4));
  }

  /** Adds a picture, once the base is complete. All the weights may come to 32,000. */
  void add(Picture sample, int weight) {
    for (Rectangle strip : sample.changedStrips(base)) {
      for (int y = strip.y; y < strip.y + strip.height; y++) {
        synchronized (rows[y]) {
          add(sample.pixels(), weight, y, strip.x, strip.x + strip.width);
        }
      }
    }
  }

  private void add(int[] pixels, int weight, int y, int left, int right) {
    int[] first = base.pixels();
    int start = y * width;
    Row row = rows[y];
    for (int x = left; x < right; ) {
      int same = Arrays.mismatch(pixels, start + x, start + right, first, start + x, start + right);
      if (same < 0) {
        return;
      }
      x += same;
      row.sums = row.sums != null ? row.sums : new int[4 * width];
      row.left = Math.min(row.left, x);
      int[] sums = row.sums;
      for (; x < right && pixels[start + x] != first[start + x]; x++) {
        int now = pixels[start + x] | forced;
        int was = first[start + x] | forced;
        sums[4 * x] += weight * ((now >>> 24) - (was >>> 24));
        sums[4 * x + 1] += weight * (light(now, 16) - light(was, 16));
        sums[4 * x + 2] += weight * (light(now, 8) - light(was, 8));
        sums[4 * x + 3] += weight * (light(now, 0) - light(was, 0));
      }
      row.right = Math.max(row.right, x);
    }
  }

  private static int light(int pixel, int shift) {
    int linear = LINEAR[pixel >> shift & 255];
    return pixel >>> 24 == 255 ? linear : linear * (pixel >>> 24) / 255;
  }

  /** Turns the base into the mean, given the weight of it all. */
  void finish(int total) {
    int[] pixels = base.pixels();
    for (int y = 0; y < rows.length; y++) {
      Row row = rows[y];
      int[] sums = row.sums;
      for (int x = row.left; x < row.right; x++) {
        if ((sums[4 * x] | sums[4 * x + 1] | sums[4 * x + 2] | sums[4 * x + 3]) != 0) {
          pixels[y * width + x] = mean(pixels[y * width + x] | forced, sums, 4 * x, total);
        }
      }
      if (sums != null) {
        base.touch(new Rectangle(row.left, y, row.right - row.left, 0));
      }
    }
  }

  private static int mean(int was, int[] sums, int at, int total) {
    int cover = (was >>> 24) * total + sums[at];
    int alpha = (cover + total / 2) / total;
    int pixel = alpha << 24;
    float scale = 255f / cover;
    for (int channel = 1; channel < 4 && alpha > 0; channel++) {
      int shift = 24 - 8 * channel;
      int light = (int) ((light(was, shift) * total + sums[at + channel]) * scale + 0.5f);
      pixel |= (SRGB[Math.min(WHITE, light)] & 255) << shift;
    }
    return pixel;
  }
}
