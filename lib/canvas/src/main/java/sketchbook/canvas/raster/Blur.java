package sketchbook.canvas.raster;

import java.util.Arrays;
import java.util.stream.IntStream;
import processing.core.PConstants;
import processing.core.PImage;
import sketchbook.support.Threads;

/**
 * Processing's filter(BLUR), with its very pixels, in a time that does not depend on the radius.
 *
 * <p>A pixel at a distance d weighs (radius - d) squared. The second difference of such a weighted
 * sum is made of plain sums, so three running totals give it. Many rows or columns go side by side,
 * in loops that the JIT makes vector code of.
 */
public final class Blur {
  /** Processing's blur reaches this many times its parameter. */
  public static final float REACH = 3.5f;

  /** Not far above this, Processing's own sums overflow. */
  private static final int MAX_RADIUS = 230;

  /**
   * So many rows or columns go side by side at most, so that their totals stay in the processor's
   * cache.
   */
  private static final int STRIP = 512;

  private final int[] pixels;
  private final int radius;
  private final int channels;

  private Blur(int[] pixels, int radius, int channels) {
    this.pixels = pixels;
    this.radius = radius;
    this.channels = channels;
  }

  /** The radius that Processing takes for an amount. */
  public static int radius(PImage image, float amount) {
    float most = Math.min(image.width, image.height) / 2f / REACH;
    return Math.max(1, Math.min(248, (int) (Math.min(amount, most) * REACH)));
  }

  /** Blurs an image's pixels[], and leaves unusual images to Processing. */
  public static void filter(PImage image, float amount) {
    if (image.format == PConstants.ALPHA || !apply(image, amount)) {
      // The image's own filter() may be what has called this, so a plain one borrows its pixels.
      PImage plain = new PImage(0, 0, image.format);
      plain.width = image.width;
      plain.height = image.height;
      plain.pixelWidth = image.pixelWidth;
      plain.pixelHeight = image.pixelHeight;
      plain.pixels = image.pixels;
      plain.filter(PConstants.BLUR, amount);
    }
  }

  /** Blurs RGB or ARGB pixels. Returns false, with nothing done, if Processing must do it. */
  static boolean apply(PImage image, float amount) {
    int radius = radius(image, amount);
    // Processing clears an image of one row.
    boolean isUsual = radius <= MAX_RADIUS && image.pixelHeight > 1;
    if (isUsual) {
      Blur blur = new Blur(image.pixels, radius, image.format == PConstants.ARGB ? 4 : 3);
      blur.inStrips(image.pixelHeight, image.pixelWidth, image.pixelWidth, 1);
      blur.inStrips(image.pixelWidth, 1, image.pixelHeight, image.pixelWidth);
    }
    return isUsual;
  }

  /** Blurs lines that begin {@code across} apart, and whose pixels lie {@code along} apart. */
  private void inStrips(int lines, int across, int length, int along) {
    int cores = lines < STRIP / 2 ? 1 : Math.min(Threads.PAINTERS, lines / (STRIP / 4));
    int strips = ((lines - 1) / (STRIP * cores) + 1) * cores;
    IntStream.range(0, strips)
        .parallel()
        .forEach(
            strip -> {
              int first = lines * strip / strips;
              blurStrip(
                  first * across, lines * (strip + 1) / strips - first, across, length, along);
            });
  }

  private void blurStrip(int start, int count, int across, int length, int along) {
    int[][] recent = new int[2 * radius + 1][count];
    int[][] boxes = new int[channels][count];
    int[][] slopes = new int[channels][count];
    int[][] sums = new int[channels][count];
    int[] blurred = new int[count];
    int weight = 0;
    for (int ahead = 0; ahead < length + radius - 1; ahead++) {
      int[] entering = recent[ahead % recent.length];
      if (ahead < length) {
        read(start + ahead * along, across, entering);
      } else {
        Arrays.fill(entering, 0);
      }
      int at = ahead - radius + 1;
      weight += weightAt(at) - weightAt(length - at);
      Arrays.fill(blurred, channels == 4 ? 0 : 0xFF000000);
      for (int channel = 0; channel < channels; channel++) {
        advance(
            boxes[channel],
            slopes[channel],
            entering,
            recent[(ahead + radius + 1) % recent.length],
            recent[(ahead + 1) % recent.length],
            8 * channel,
            4 * radius);
        addAndDivide(sums[channel], slopes[channel], weight, blurred, 8 * channel);
      }
      if (at >= 0) {
        write(blurred, start + at * along, across);
      }
    }
  }

  private int weightAt(int distance) {
    int nearness = Math.max(0, radius - Math.abs(distance));
    return nearness * nearness;
  }

  private static void advance(
      int[] box, int[] slope, int[] entering, int[] middle, int[] leaving, int shift, int peak) {
    for (int i = 0; i < box.length; i++) {
      int next = box[i] + (entering[i] >>> shift & 255) - (leaving[i] >>> shift & 255);
      slope[i] += box[i] + next - peak * (middle[i] >>> shift & 255);
      box[i] = next;
    }
  }

  /**
   * Vector units cannot divide whole numbers. So it multiplies, which gives one too few at worst,
   * and checks the remainder.
   */
  private static void addAndDivide(int[] sum, int[] slope, int weight, int[] result, int shift) {
    int dropped = Math.max(0, 20 - Integer.numberOfLeadingZeros(weight));
    int inverse = (int) ((1L << 23 + dropped) / weight);
    for (int i = 0; i < sum.length; i++) {
      int total = sum[i] + slope[i];
      int nearly = (total >> dropped) * inverse >> 23;
      result[i] |= nearly + (weight - 1 - total + nearly * weight >>> 31) << shift;
      sum[i] = total;
    }
  }

  private void read(int start, int step, int[] line) {
    if (step == 1) {
      System.arraycopy(pixels, start, line, 0, line.length);
      return;
    }
    for (int i = 0; i < line.length; i++) {
      line[i] = pixels[start + i * step];
    }
  }

  private void write(int[] line, int start, int step) {
    if (step == 1) {
      System.arraycopy(line, 0, pixels, start, line.length);
      return;
    }
    for (int i = 0; i < line.length; i++) {
      pixels[start + i * step] = line[i];
    }
  }
}
