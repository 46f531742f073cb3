package sketchbook.canvas.java2d;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import sketchbook.picture.DrawnShape;
import sketchbook.picture.Page;

/**
 * Closes the seams that scaling opens between axis-aligned lines and rectangles that abut. A pixel
 * on their common edge is partly covered twice, so the background shows through. The later shape is
 * therefore grown, by less than a pixel, until the two together cover it. Others stay as they are.
 */
final class SeamCloser {
  /** Edges are compared in steps of one unit divided by this. */
  private static final int SUBUNITS = 256;

  private static final int MAX_EDGES = 100_000;

  /** A leading edge is a shape's left or top. Its place is in subunits. */
  private record Edge(boolean vertical, boolean leading, long place) {}

  /** A shape's extent along one axis, in pixels. */
  private record Span(double from, double to) {}

  private final Page page;

  /** The whole units along each edge that shapes have reached. */
  private final Map<Edge, BitSet> edges = new HashMap<>();

  SeamCloser(Page page) {
    this.page = page;
  }

  void clear() {
    edges.clear();
  }

  DrawnShape closed(DrawnShape drawn) {
    AffineTransform transform = drawn.transform();
    if (transform.getShearX() != 0 || transform.getShearY() != 0) {
      return drawn;
    } else if (edges.size() > MAX_EDGES) {
      clear();
    }
    if (drawn.shape() instanceof Line2D line
        && drawn.stroke() != null
        && drawn.pen().getDashArray() == null) {
      return isAlongAxis(line) ? line(drawn, line, line.getX1() == line.getX2()) : drawn;
    }
    return drawn.shape() instanceof Rectangle2D box
            && drawn.stroke() == null
            && drawn.fill() != null
        ? rectangle(drawn, box)
        : drawn;
  }

  static boolean isAlongAxis(Line2D line) {
    return line.getX1() == line.getX2() != (line.getY1() == line.getY2());
  }

  private DrawnShape line(DrawnShape drawn, Line2D line, boolean vertical) {
    BasicStroke pen = drawn.pen();
    Rectangle2D box = line.getBounds2D();
    double half = pen.getLineWidth() / 2;
    Rectangle2D band =
        onPage(
            drawn,
            vertical
                ? new Rectangle2D.Double(box.getX() - half, box.getY(), 2 * half, box.getHeight())
                : new Rectangle2D.Double(box.getX(), box.getY() - half, box.getWidth(), 2 * half));
    Span was = span(band, vertical);
    Span now = grown(band, vertical, drawn.stroke());
    // Processing shifts lines by half a unit, so the last row's line must reach the page's edge.
    int side = vertical ? page.units().width() : page.units().height();
    if (subunits(now.to + page.scale() / 2) >= subunits(pixels(side))
        && subunits(was.to) < subunits(pixels(side))) {
      now = new Span(now.from, Math.max(now.to, pixels(side)));
    }
    if (now.equals(was) || was.to == was.from) {
      return drawn;
    }
    AffineTransform stretched = stretch(was, now, vertical);
    stretched.concatenate(drawn.transform());
    return drawn.withTransform(stretched);
  }

  private DrawnShape rectangle(DrawnShape drawn, Rectangle2D shape) {
    Rectangle2D box = onPage(drawn, shape);
    boolean whole =
        DoubleStream.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY())
            .allMatch(edge -> subunits(edge) % SUBUNITS == 0);
    if (!whole || box.isEmpty()) {
      // It has the same seams at its own size.
      return drawn;
    }
    AffineTransform stretched = stretch(span(box, true), grown(box, true, drawn.fill()), true);
    stretched.concatenate(stretch(span(box, false), grown(box, false, drawn.fill()), false));
    stretched.concatenate(drawn.transform());
    return drawn.withTransform(stretched);
  }

  /** A box's span along an axis, grown on the sides where it abuts an earlier one. */
  private Span grown(Rectangle2D box, boolean vertical, Color colour) {
    Span span = span(box, vertical);
    Span along = span(box, !vertical);
    double size = span.to - span.from;
    double opacity = colour.getAlpha() / 255.0;
    boolean before = meets(new Edge(vertical, true, subunits(span.from)), along);
    boolean after = meets(new Edge(vertical, false, subunits(span.to)), along);
    return new Span(
        span.from - (before ? growth(span.from, size, opacity) : 0),
        span.to + (after ? growth(-span.to, size, opacity) : 0));
  }

  /** How far to extend an edge so that its pixel gets the two shapes' combined coverage. */
  private static double growth(double edge, double size, double opacity) {
    double rounded = Math.rint(edge * SUBUNITS) / SUBUNITS;
    double theirs = rounded - Math.floor(rounded);
    return Math.min(size, 1 - theirs) * opacity * theirs / (1 - opacity * theirs);
  }

  /** Notes an edge, and says whether it lies against one that faces it. */
  private boolean meets(Edge edge, Span along) {
    int most = Math.max(page.units().width(), page.units().height());
    int from = (int) Math.max(0, Math.min(most, subunits(along.from) / SUBUNITS));
    int to = (int) Math.max(from, Math.min(most, (subunits(along.to) + SUBUNITS - 1) / SUBUNITS));
    edges.computeIfAbsent(edge, first -> new BitSet(0)).set(from, to);
    BitSet facing = edges.get(new Edge(edge.vertical, !edge.leading, edge.place));
    int met = facing == null ? -1 : facing.nextSetBit(from);
    return met >= 0 && met < to;
  }

  private static AffineTransform stretch(Span was, Span now, boolean vertical) {
    double scale = (now.to - now.from) / (was.to - was.from);
    double shift = now.from - was.from * scale;
    return vertical
        ? new AffineTransform(scale, 0, 0, 1, shift, 0)
        : new AffineTransform(1, 0, 0, scale, 0, shift);
  }

  private static Rectangle2D onPage(DrawnShape drawn, Rectangle2D box) {
    return drawn.transform().createTransformedShape(box).getBounds2D();
  }

  private static Span span(Rectangle2D box, boolean vertical) {
    return vertical
        ? new Span(box.getMinX(), box.getMaxX())
        : new Span(box.getMinY(), box.getMaxY());
  }

  private long subunits(double pixels) {
    return Math.round((pixels - page.margin()) / page.scale() * SUBUNITS);
  }

  private double pixels(int units) {
    return page.margin() + units * page.scale();
  }
}
