package sketchbook.canvas.raster;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RectangularShape;
import processing.core.PConstants;
import sketchbook.picture.DrawnShape;
import sketchbook.picture.Picture;

/** Paints on a picture, or on a band of its rows. It is for one thread. */
public final class Painter implements AutoCloseable {
  private static final int LARGEST_PREFETCH = 40;

  final Ink ink;
  final int top;
  final int bottom;
  private final Rasteriser rasteriser;
  private final Picture picture;
  private final int[] pixels;
  private final int width;
  private Graphics2D graphics;
  private Coverage coverage;

  /** The transform of {@link #graphics}, or null if other code may have changed it. */
  private AffineTransform lastTransform;

  /** It only keeps the JIT from dropping the reads of {@link #prefetch}. */
  private int prefetched;

  /** Whether the present shape has a blend mode other than BLEND. */
  private boolean inMode;

  Painter(Rasteriser rasteriser, Picture picture, int top, int bottom) {
    this.rasteriser = rasteriser;
    this.picture = picture;
    this.top = top;
    this.bottom = bottom;
    width = picture.size().width();
    pixels = picture.pixels();
    ink = new Ink(pixels, top * width, bottom * width);
  }

  public Picture picture() {
    return picture;
  }

  /** Java2D's own way to the whole picture. */
  public Graphics2D graphics() {
    if (graphics == null) {
      graphics = picture.image().createGraphics();
      graphics.setRenderingHint(
          RenderingHints.KEY_ANTIALIASING,
          rasteriser.smooth
              ? RenderingHints.VALUE_ANTIALIAS_ON
              : RenderingHints.VALUE_ANTIALIAS_OFF);
      graphics.setClip(rasteriser.page.clip());
    }
    lastTransform = null;
    return graphics;
  }

  /** {@code reach} is the shape's {@link DrawnShape#paintedBounds}. */
  void paint(DrawnShape drawn, Rectangle2D reach, int mode, boolean opaque) {
    if (reach.getMaxY() < top || reach.getMinY() > bottom) {
      return;
    }
    prefetch(reach.getMinX() + 2, reach.getMinY() + 2, reach.getMaxX() - 2, reach.getMaxY() - 2);
    inMode = mode != PConstants.BLEND;
    if (drawn.fill() != null) {
      ink.set(drawn.fill().getRGB(), mode, opaque);
      if (!(drawn.shape() instanceof Rectangle2D box
          ? fillWholePixels(box, drawn.transform())
          : convex().fill(drawn.shape().getPathIterator(drawn.transform()), ink))) {
        paint(drawn, null, reach);
      }
    }
    if (drawn.stroke() != null) {
      ink.set(drawn.stroke().getRGB(), mode, opaque);
      paint(drawn, drawn.pen(), reach);
    }
    picture.touch(reach);
  }

  /**
   * Reads the ends of each row of a small box that is about to be painted. The processor then
   * fetches those rows from memory together, and not one after the other.
   */
  void prefetch(double left, double upper, double right, double lower) {
    if (right - left < LARGEST_PREFETCH
        && lower - upper < LARGEST_PREFETCH
        && left >= 0
        && left <= right
        && right < width) {
      for (int row = Math.max(top, (int) upper); row <= lower && row < bottom; row++) {
        prefetched += pixels[row * width + (int) left] + pixels[row * width + (int) right];
      }
    }
  }

  ConvexCoverage convex() {
    return coverage().convex;
  }

  private Coverage coverage() {
    if (coverage == null) {
      coverage = rasteriser.borrowCoverage();
      coverage.convex.keepTo(top, bottom);
    }
    return coverage;
  }

  /** Fills a rectangle if it covers each pixel wholly or not at all, as a wash does. */
  private boolean fillWholePixels(Rectangle2D box, AffineTransform place) {
    double left = Math.max(0, box.getMinX() * place.getScaleX() + place.getTranslateX());
    double right = Math.min(width, box.getMaxX() * place.getScaleX() + place.getTranslateX());
    double upper = Math.max(top, box.getMinY() * place.getScaleY() + place.getTranslateY());
    double lower = Math.min(bottom, box.getMaxY() * place.getScaleY() + place.getTranslateY());
    if (left != (int) left
        || right != (int) right
        || upper != (int) upper
        || lower != (int) lower
        || left >= right
        || upper >= lower
        || box.isEmpty()
        || place.getShearX() != 0
        || place.getShearY() != 0
        || box.getWidth() + box.getHeight() >= 1e6) {
      return false;
    }
    for (int row = (int) upper; row < lower; row++) {
      ink.paint(row * width + (int) left, (int) (right - left), 255);
    }
    return true;
  }

  private boolean isMark(DrawnShape drawn, Rectangle2D reach) {
    return (drawn.shape() instanceof Ellipse2D || drawn.shape() instanceof Rectangle2D)
        && reach.getWidth() < MarkCache.LARGEST
        && reach.getHeight() < MarkCache.LARGEST
        && drawn.transform().getShearX() == 0
        && drawn.transform().getShearY() == 0
        && rasteriser.bounds.contains(reach);
  }

  private void paint(DrawnShape drawn, BasicStroke pen, Rectangle2D reach) {
    boolean inBand =
        (top == 0 || reach.getMinY() >= top)
            && (bottom == rasteriser.bounds.height || reach.getMaxY() <= bottom);
    boolean isBox = Coverage.way(drawn, inMode) == Coverage.Way.BOX;
    if (isMark(drawn, reach) && !(isBox && inBand)) {
      paintMark(drawn, pen);
    } else if (!inMode && inBand && !Coverage.isDirect(drawn)) {
      paintWithJava2D(drawn, pen);
    } else {
      paintCached(drawn, pen);
    }
  }

  /** For boxes, which it covers and blends in one native step, and where its coverage is hidden. */
  private void paintWithJava2D(DrawnShape drawn, BasicStroke pen) {
    // Setting a transform makes Java2D choose its routines anew.
    if (!drawn.transform().equals(lastTransform)) {
      graphics().setTransform(drawn.transform());
      lastTransform = drawn.transform();
    }
    if (pen == null) {
      drawn.paintFill(graphics);
    } else {
      drawn.paintStroke(graphics);
    }
  }

  private void paintCached(DrawnShape drawn, BasicStroke pen) {
    SpanCache cache = rasteriser.shapes;
    SpanCache.Key key = SpanCache.Key.of(drawn, pen, Coverage.way(drawn, inMode));
    boolean repeat = cache.isRepeat(key);
    int[] spans = repeat ? cache.get(key) : null;
    if (spans != null) {
      ink.paint(spans, 0);
      return;
    }
    spans = coverage().paint(drawn, pen, inMode, ink, repeat ? 0 : -1);
    if (spans != null) {
      cache.put(key, spans);
    }
  }

  private void paintMark(DrawnShape drawn, BasicStroke pen) {
    RectangularShape box = (RectangularShape) drawn.shape();
    AffineTransform place = drawn.transform();
    double x = box.getX() * place.getScaleX() + place.getTranslateX();
    double y = box.getY() * place.getScaleY() + place.getTranslateY();
    int origin = (int) y * width + (int) x;
    boolean snapped = box instanceof Ellipse2D && pen != null && !drawn.exactStroke();
    MarkCache.Key key =
        new MarkCache.Key(
            Coverage.way(drawn, inMode),
            snapped
                ? snaps(box.getX(), box.getWidth(), place.getScaleX(), place.getTranslateX())
                : x - (int) x,
            snapped
                ? snaps(box.getY(), box.getHeight(), place.getScaleY(), place.getTranslateY())
                : y - (int) y,
            box.getWidth(),
            box.getHeight(),
            place.getScaleX(),
            place.getScaleY(),
            pen,
            drawn.exactStroke());
    MarkCache marks = rasteriser.marks();
    boolean repeat = marks.isRepeat(key);
    int[] spans = repeat ? marks.get(key) : null;
    if (spans != null) {
      ink.paint(spans, origin);
    } else if (repeat) {
      marks.put(key, coverage().paint(drawn, pen, inMode, ink, origin));
    } else {
      coverage().paint(drawn, pen, inMode, ink, -1);
    }
  }

  /**
   * Java2D snaps the four ends of a stroked ellipse's arcs to pixels. So along an axis, all that
   * counts of its place is which pixels its middle and its far side fall in. This packs the two
   * into a number.
   */
  private static int snaps(double start, double side, double scale, double shift) {
    int first = (int) (start * scale + shift);
    return ((int) ((start + 0.5 * side) * scale + shift) - first) * 4 * MarkCache.LARGEST
        + (int) ((start + side) * scale + shift)
        - first;
  }

  @Override
  public void close() {
    if (graphics != null) {
      graphics.dispose();
    }
    if (coverage != null) {
      rasteriser.giveBack(coverage);
    }
  }
}
