package sketchbook.canvas.raster;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Rectangle;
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
  final Ink ink;
  final int top;
  final int bottom;
  private final Rasteriser rasteriser;
  private final Picture picture;
  private final int width;
  private Graphics2D graphics;
  private Coverage coverage;

  /** Whether the present shape has a blend mode other than BLEND. */
  private boolean inMode;

  Painter(Rasteriser rasteriser, Picture picture, int top, int bottom) {
    this.rasteriser = rasteriser;
    this.picture = picture;
    this.top = top;
    this.bottom = bottom;
    width = picture.size().width();
    ink = new Ink(picture.pixels(), top * width, bottom * width);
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
    return graphics;
  }

  /** {@code reach} is the shape's {@link DrawnShape#paintedBounds}. */
  void paint(DrawnShape drawn, Rectangle2D reach, int mode, boolean opaque) {
    if (reach.getMaxY() < top || reach.getMinY() > bottom) {
      return;
    }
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
    if (box.isEmpty()
        || place.getShearX() != 0
        || place.getShearY() != 0
        || box.getWidth() + box.getHeight() >= 1e6) {
      return false;
    }
    Rectangle2D seen =
        place.createTransformedShape(box).getBounds2D().createIntersection(rasteriser.bounds);
    Rectangle whole = seen.getBounds();
    if (seen.isEmpty() || !seen.equals(whole)) {
      return false;
    }
    for (int row = Math.max(top, whole.y); row < Math.min(bottom, whole.y + whole.height); row++) {
      ink.paint(row * width + whole.x, whole.width, 255);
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
    if (isMark(drawn, reach)) {
      paintMark(drawn, pen);
      return;
    } else if (!inMode && bottom - top == rasteriser.bounds.height && !Coverage.isDirect(drawn)) {
      drawn
          .withColours(pen == null ? drawn.fill() : null, pen == null ? null : drawn.stroke())
          .paint(graphics());
      return;
    }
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
    int[] spans = rasteriser.marks().get(key);
    if (spans != null) {
      ink.paint(spans, origin);
    } else {
      rasteriser.marks().put(key, coverage().paint(drawn, pen, inMode, ink, origin));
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
