package sketchbook.canvas.raster;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import sketchbook.picture.DrawnShape;

/**
 * Asks Java2D how much of each pixel a shape covers, and hands that on as spans. Where {@link
 * ShapeCoverage} cannot be used, the shape is drawn in white on a black image and read back. It is
 * for one thread at a time.
 */
final class Coverage implements ShapeCoverage.Tiles {
  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());

  /** White that is no plain colour, so that Java2D rasterises boxes as it does in a blend mode. */
  private static final Paint WHITE_PAINT = new GradientPaint(0, 0, Color.WHITE, 1, 0, Color.WHITE);

  /** Java2D draws thinner strokes this many pixels wide. A little is added against rounding. */
  static final double THINNEST = 0.126;

  final ConvexCoverage convex;
  private final Rectangle picture;
  private final ShapeCoverage direct;
  private final StrokeCoverage strokes;
  private Graphics2D scratch;
  private byte[] scratchPixels;

  /** Null if the spans are only to be recorded. */
  private Ink ink;

  private int origin;
  private int[] spans = new int[256];

  /** How many ints of {@link #spans} are in use, or -1 if they are not wanted. */
  private int recorded;

  Coverage(Rectangle picture) {
    this.picture = picture;
    convex = new ConvexCoverage(picture);
    direct = new ShapeCoverage(picture);
    strokes = new StrokeCoverage(picture);
  }

  /** Java2D has a rasteriser for paths, and two for rectangles and lines with flat ends. */
  enum Way {
    PATH,
    BOX,
    BOX_IN_BLEND_MODE
  }

  static Way way(DrawnShape drawn, boolean inMode) {
    boolean isBox =
        drawn.shape() instanceof Rectangle2D
            || drawn.shape() instanceof Line2D && drawn.pen().getEndCap() != BasicStroke.CAP_ROUND;
    return !isBox ? Way.PATH : inMode ? Way.BOX_IN_BLEND_MODE : Way.BOX;
  }

  /** Whether {@link ShapeCoverage} can be used. Java2D widens hairlines before it gets there. */
  static boolean isDirect(DrawnShape drawn) {
    double width = drawn.pen().getLineWidth();
    return ShapeCoverage.isAvailable()
        && way(drawn, false) == Way.PATH
        && (drawn.stroke() == null
            || width * width * Math.abs(drawn.transform().getDeterminant()) > THINNEST * THINNEST);
  }

  /**
   * Paints a shape's inside, or its stroke if there is a pen.
   *
   * @param recordFrom the index from which the returned spans count, or -1 to get null
   */
  int[] paint(DrawnShape drawn, BasicStroke pen, boolean inMode, Ink with, int recordFrom) {
    ink = with;
    origin = recordFrom;
    recorded = recordFrom < 0 ? -1 : 0;
    boolean isDone = pen != null && strokes.cover(drawn, recorded < 0 ? with : this::span);
    if (!isDone && isDirect(drawn)) {
      direct.of(drawn, pen, this);
    } else if (!isDone) {
      readBack(drawn, pen, way(drawn, inMode) == Way.BOX_IN_BLEND_MODE ? WHITE_PAINT : Color.WHITE);
    }
    ink = null;
    return recorded < 0 ? null : Arrays.copyOf(spans, recorded);
  }

  private void readBack(DrawnShape drawn, BasicStroke pen, Paint white) {
    if (scratch == null) {
      BufferedImage image =
          new BufferedImage(picture.width, picture.height, BufferedImage.TYPE_BYTE_GRAY);
      scratchPixels = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
      scratch = image.createGraphics();
      scratch.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    }
    scratch.setPaint(white);
    scratch.setTransform(drawn.transform());
    if (pen == null) {
      scratch.fill(drawn.shape());
    } else {
      scratch.setRenderingHint(
          RenderingHints.KEY_STROKE_CONTROL,
          drawn.exactStroke()
              ? RenderingHints.VALUE_STROKE_PURE
              : RenderingHints.VALUE_STROKE_DEFAULT);
      scratch.setStroke(pen);
      scratch.draw(drawn.shape());
    }
    Rectangle2D reach = drawn.paintedBounds();
    Rectangle box =
        Double.isFinite(reach.getMaxX() + reach.getMaxY())
            ? reach.createIntersection(picture).getBounds().intersection(picture)
            : picture;
    for (int row = box.y; row < box.y + box.height && box.width > 0; row++) {
      int start = row * picture.width + box.x;
      masked(scratchPixels, start, start + box.width, 0);
      Arrays.fill(scratchPixels, start, start + box.width, (byte) 0);
    }
  }

  @Override
  public void accept(byte[] mask, int stride, int left, int top, int wide, int high) {
    for (int row = 0; row < high; row++) {
      int start = (top + row) * picture.width + left;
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
    if (ink != null) {
      ink.paint(first, length, share);
    }
    if (recorded >= 0) {
      record(first - origin, length << 8 | share);
    }
  }

  private void record(int first, int rest) {
    spans = recorded < spans.length ? spans : Arrays.copyOf(spans, 2 * recorded);
    spans[recorded] = first;
    spans[recorded + 1] = rest;
    recorded = recorded < SpanCache.MOST / 4 ? recorded + 2 : -1;
  }
}
