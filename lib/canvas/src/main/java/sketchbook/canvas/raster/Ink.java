package sketchbook.canvas.raster;

import java.util.Arrays;
import java.util.stream.IntStream;
import processing.core.PConstants;
import processing.core.PImage;

/**
 * Blends one colour into runs of pixels, with the arithmetic of Java2D and of Processing's blend
 * modes.
 */
final class Ink implements ConvexCoverage.Spans {
  /** Java2D divides by an alpha through multiplying with these. */
  private static final int[] INVERSES =
      IntStream.range(0, 256)
          .map(alpha -> alpha == 0 ? 0 : (int) ((0xFF000000L + alpha / 2) / alpha))
          .toArray();

  private final int[] pixels;

  /** The indices of the pixels that it may change. */
  private final int from;

  private final int to;
  private int colour;
  private int premultiplied;
  private int mode;

  /** Whether it is BLEND on an opaque picture. */
  private boolean plain;

  Ink(int[] pixels, int from, int to) {
    this.pixels = pixels;
    this.from = from;
    this.to = to;
  }

  /** Any mode but BLEND needs an opaque picture. */
  void set(int argb, int blendMode, boolean pictureIsOpaque) {
    colour = argb;
    premultiplied = times(argb | 0xFF000000, argb >>> 24);
    mode = blendMode;
    plain = pictureIsOpaque && blendMode == PConstants.BLEND;
  }

  /**
   * Paints spans. Each is two ints: its first pixel's index from {@code origin}, and {@code length
   * << 8 | coverage}.
   */
  void paint(int[] spans, int origin) {
    for (int i = 0; i < spans.length; i += 2) {
      paint(origin + spans[i], spans[i + 1] >>> 8, spans[i + 1] & 255);
    }
  }

  /**
   * Paints a row of an image, whose colours are multiplied by their alpha. {@code spare} is
   * overwritten.
   */
  void paint(int first, int[] row, int length, boolean isOpaque, int[] spare) {
    if (mode != PConstants.BLEND) {
      // Java2D hands a resampled image to Processing's blend modes still multiplied.
      for (int i = 0; i < length; i++) {
        pixels[first + i] = PImage.blendColor(pixels[first + i], row[i], mode);
      }
    } else if (isOpaque) {
      System.arraycopy(row, 0, pixels, first, length);
    } else if (plain) {
      // The JIT makes vector code only of a loop that has one index for all its arrays.
      System.arraycopy(pixels, first, spare, 0, length);
      for (int i = 0; i < length; i++) {
        spare[i] = row[i] + times(spare[i], ~row[i] >>> 24);
      }
      System.arraycopy(spare, 0, pixels, first, length);
    } else {
      for (int i = 0; i < length; i++) {
        pixels[first + i] = row[i] == 0 ? pixels[first + i] : over(row[i], pixels[first + i]);
      }
    }
  }

  @Override
  public void paint(int first, int length, int share) {
    if (length == 1 && plain && first >= from && first < to) {
      blend(pixels, first, times(premultiplied, share));
    } else {
      paintOther(first, first + length, share);
    }
  }

  private static void blend(int[] all, int at, int ink) {
    all[at] = ink + times(all[at], ~ink >>> 24);
  }

  private void paintOther(int first, int end, int share) {
    if (first < from || first >= to) {
      return;
    } else if (plain && colour >>> 24 == 255) {
      Arrays.fill(pixels, first, end, colour);
    } else if (plain) {
      fill(pixels, first, end, premultiplied);
    } else if (mode == PConstants.BLEND) {
      blendOverAny(first, end, share);
    } else {
      blendInMode(first, end, share);
    }
  }

  /** It is written out so that the JIT makes vector code of it. */
  private static void fill(int[] all, int first, int end, int ink) {
    int rest = ~ink >>> 24;
    for (int at = first; at < end; at++) {
      int low = (all[at] & 0xFF00FF) * rest + 0x800080;
      int high = (all[at] >>> 8 & 0xFF00FF) * rest + 0x800080;
      all[at] =
          ink
              + ((low + (low >>> 8 & 0xFF00FF)) >>> 8 & 0xFF00FF
                  | high + (high >>> 8 & 0xFF00FF) & 0xFF00FF00);
    }
  }

  private void blendInMode(int first, int end, int share) {
    for (int at = first; at < end; at++) {
      int blended = PImage.blendColor(pixels[at], colour, mode);
      pixels[at] = share == 255 ? blended : times(blended, share) + times(pixels[at], 255 - share);
    }
  }

  private void blendOverAny(int first, int end, int share) {
    int ink = times(premultiplied, share);
    for (int at = first; at < end && colour >>> 24 != 0; at++) {
      pixels[at] = over(ink, pixels[at]);
    }
  }

  private static int over(int ink, int under) {
    int sum = ink + times(under | 0xFF000000, timesTwo(under >>> 24, ~ink >>> 24));
    int alpha = sum >>> 24;
    return alpha == 255 || alpha == 0
        ? sum
        : alpha << 24
            | divided(sum >> 16 & 255, alpha) << 16
            | divided(sum >> 8 & 255, alpha) << 8
            | divided(sum & 255, alpha);
  }

  private static int divided(int value, int alpha) {
    return value >= alpha ? 255 : value * INVERSES[alpha] + (1 << 23) >>> 24;
  }

  /** Multiplies each of four bytes by {@code share / 255}, rounded. */
  static int times(int bytes, int share) {
    return timesTwo(bytes, share) | timesTwo(bytes >>> 8, share) << 8;
  }

  /** Multiplies bytes 0 and 2 by a share of 255. Split off so that the JIT inlines both methods. */
  private static int timesTwo(int bytes, int share) {
    int both = (bytes & 0xFF00FF) * share + 0x800080;
    return (both + (both >>> 8 & 0xFF00FF)) >>> 8 & 0xFF00FF;
  }
}
