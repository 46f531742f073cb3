package sketchbook.canvas.java2d;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import sketchbook.picture.DrawnShape;
import sketchbook.picture.Picture;

/**
 * Paints antialiased shapes in plain colours on an opaque picture. It gives Java2D's pixels, but is
 * faster: it skips uncovered runs, and fills fully covered runs in bulk.
 */
final class OpaquePainter implements ShapeCoverage.Tiles {
  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());

  private final ShapeCoverage coverage;
  private final SpanCache cache;
  private final int[] pixels;
  private final int width;

  /** With its alpha premultiplied. */
  private int colour;

  /** Two ints a span: the index of its first pixel, then {@code length << 8 | coverage}. */
  private int[] spans = new int[256];

  /** How many ints of {@link #spans} are in use, or -1 if this shape is not to be cached. */
  private int recorded;

  OpaquePainter(Picture picture, SpanCache cache) {
    this.cache = cache;
    coverage = new ShapeCoverage(picture.image().getRaster().getBounds());
    pixels = picture.pixels();
    width = picture.size().width();
  }

  /** Java2D has other rasterisers for rectangles, straight lines and hairlines. */
  static boolean canPaint(DrawnShape drawn) {
    double width = drawn.pen().getLineWidth();
    return !(drawn.shape() instanceof Rectangle2D)
        && !(drawn.shape() instanceof Line2D)
        && (drawn.stroke() == null
            || width * width * Math.abs(drawn.transform().getDeterminant()) > 0.25);
  }

  void paint(DrawnShape drawn) {
    paint(drawn, drawn.fill(), null);
    paint(drawn, drawn.stroke(), drawn.pen());
  }

  private void paint(DrawnShape drawn, Color ink, BasicStroke pen) {
    if (ink == null) {
      return;
    }
    colour = times(ink.getRGB() | 0xFF000000, ink.getAlpha());
    SpanCache.Key key = SpanCache.Key.of(drawn, pen);
    boolean repeat = cache.isRepeat(key);
    int[] known = repeat ? cache.get(key) : null;
    if (known != null) {
      for (int i = 0; i < known.length; i += 2) {
        blend(known[i], known[i + 1] >>> 8, known[i + 1] & 255);
      }
      return;
    }
    recorded = repeat ? 0 : -1;
    coverage.of(drawn, pen, this);
    if (recorded >= 0) {
      cache.put(key, Arrays.copyOf(spans, recorded));
    }
  }

  @Override
  public void accept(byte[] mask, int stride, int left, int top, int wide, int high) {
    for (int row = 0; row < high; row++) {
      int start = (top + row) * width + left;
      if (mask == null) {
        span(start, wide, 255);
      } else {
        masked(mask, row * stride, row * stride + wide, start - row * stride);
      }
    }
  }

  private void masked(byte[] mask, int from, int to, int toPixel) {
    for (int at = from; at < to; ) {
      byte share = mask[at];
      if (share == 0 || share == -1) {
        int end = at + 1;
        while (end + Long.BYTES <= to && (long) EIGHT_BYTES.get(mask, end) == share) {
          end += Long.BYTES;
        }
        while (end < to && mask[end] == share) {
          end++;
        }
        if (share != 0) {
          span(toPixel + at, end - at, 255);
        }
        at = end;
      } else {
        span(toPixel + at++, 1, share & 255);
      }
    }
  }

  private void span(int first, int length, int share) {
    blend(first, length, share);
    if (recorded >= 0) {
      record(first, length << 8 | share);
    }
  }

  private void record(int first, int rest) {
    spans = recorded < spans.length ? spans : Arrays.copyOf(spans, 2 * recorded);
    spans[recorded] = first;
    spans[recorded + 1] = rest;
    recorded = recorded < SpanCache.MOST / 4 ? recorded + 2 : -1;
  }

  /** A span that is not wholly covered is one pixel long. */
  private void blend(int first, int length, int share) {
    if (share == 255) {
      fillSpan(first, first + length);
    } else {
      int ink = times(colour, share);
      pixels[first] = ink + times(pixels[first], ~ink >>> 24);
    }
  }

  private void fillSpan(int from, int to) {
    int ink = colour;
    int rest = ~ink >>> 24;
    int[] all = pixels;
    if (rest == 0) {
      Arrays.fill(all, from, to, ink);
      return;
    }
    for (int at = from; at < to; at++) {
      all[at] = ink + times(all[at], rest);
    }
  }

  /** Multiplies each of four bytes by {@code share / 255}, rounded. */
  private static int times(int bytes, int share) {
    return timesTwo(bytes, share) | timesTwo(bytes >>> 8, share) << 8;
  }

  /** The same for bytes 0 and 2. Split off so that the JIT inlines both methods. */
  private static int timesTwo(int bytes, int share) {
    int both = (bytes & 0xFF00FF) * share + 0x800080;
    return (both + (both >>> 8 & 0xFF00FF)) >>> 8 & 0xFF00FF;
  }
}
