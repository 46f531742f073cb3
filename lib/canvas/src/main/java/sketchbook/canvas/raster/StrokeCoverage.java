package sketchbook.canvas.raster;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.PathIterator;
import sketchbook.picture.DrawnShape;

/**
 * The coverage of an upright ellipse's outline, which is one convex shape less another. The pixels
 * are Java2D's. It is for one thread at a time.
 */
final class StrokeCoverage {
  private final Rectangle picture;
  private final ConvexCoverage outer;
  private final ConvexCoverage inner;

  /**
   * An ellipse's four arcs, clockwise from the right: x and y of the start, and then of three
   * points for each.
   */
  private final double[] arcs = new double[26];

  private final double[] side = new double[26];
  private final double[] segment = new double[6];

  StrokeCoverage(Rectangle picture) {
    this.picture = picture;
    outer = new ConvexCoverage(picture);
    inner = new ConvexCoverage(picture);
    outer.keepTo(0, picture.height);
    inner.keepTo(0, picture.height);
  }

  /** Covers a shape's stroke. Returns false, with nothing done, for any that is left to Java2D. */
  boolean cover(DrawnShape drawn, ConvexCoverage.Spans out) {
    AffineTransform place = drawn.transform();
    double scale = place.getScaleX();
    double radius = drawn.pen().getLineWidth() * scale / 2;
    if (!(drawn.shape() instanceof Ellipse2D ellipse)
        || ellipse.isEmpty()
        || place.getShearX() != 0
        || place.getShearY() != 0
        || scale != place.getScaleY()
        || !(2 * radius > Coverage.THINNEST)
        || drawn.pen().getDashArray() != null) {
      return false;
    }

    read(ellipse.getPathIterator(place), !drawn.exactStroke());
    if (!isInside(radius + 2) || !bendsGently(radius) || !offset(radius)) {
      return false;
    }
    outer.trace(side, false);
    if (!offset(-radius)) {
      return false;
    }
    inner.trace(side, true);
    outer.coverAround(inner, out);
    return true;
  }

  /**
   * Java2D snaps the end of each arc to a pixel's centre, and moves the nearest control points with
   * it.
   */
  private void read(PathIterator path, boolean snapped) {
    double[] moved = new double[2];
    for (int size = 0; !path.isDone(); path.next()) {
      int kind = path.currentSegment(segment);
      int count = kind == PathIterator.SEG_CUBICTO ? 6 : kind == PathIterator.SEG_CLOSE ? 0 : 2;
      for (int axis = 0; snapped && count > 0 && axis < 2; axis++) {
        double end = Math.floor(segment[count - 2 + axis]) + 0.5;
        segment[axis] += moved[axis];
        moved[axis] = end - segment[count - 2 + axis];
        segment[2 + axis] += moved[axis];
        segment[count - 2 + axis] = end;
      }
      System.arraycopy(segment, 0, arcs, size, count);
      size += count;
    }
  }

  private boolean isInside(double margin) {
    boolean inside = true;
    for (int i = 0; i < arcs.length; i += 2) {
      inside &= arcs[i] > margin && arcs[i] < picture.width - margin;
      inside &= arcs[i + 1] > margin && arcs[i + 1] < picture.height - margin;
    }
    return inside;
  }

  /**
   * Whether every arc's radius is surely above the pen's. Where it is not, Java2D cuts the arc up.
   */
  private boolean bendsGently(double radius) {
    for (int at = 0; at < 24; at += 6) {
      // The legs of its control points, along the axis in which it starts and the one in which it
      // ends.
      int first = at + (at % 12 == 0 ? 1 : 0);
      int last = at + (at % 12 == 0 ? 0 : 1);
      double start = Math.abs(arcs[first + 2] - arcs[first]);
      double end = Math.abs(arcs[last + 6] - arcs[last + 4]);
      double along =
          (arcs[first + 4] - arcs[first + 2]) * Math.signum(arcs[first + 2] - arcs[first]);
      double across =
          (arcs[last + 4] - arcs[last + 2]) * Math.signum(arcs[last + 6] - arcs[last + 4]);
      double slowest =
          Math.min(1, along / start + across / end)
              * start
              * end
              / Math.sqrt(start * start + end * end);
      double sharpest = Math.max(start * end / 2, Math.max(start * across, end * along));
      if (!(along > 0.01
          && across > 0.01
          && 1.49 * slowest * slowest * slowest > radius * sharpest)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Fills {@link #side} with the arcs that lie a distance outside the ellipse's at their ends and
   * in their middle, and says whether they still turn the same way.
   */
  private boolean offset(double distance) {
    for (int at = 0; at <= 24; at += 6) {
      side[at] = arcs[at] + (at % 24 == 0 ? distance : at == 12 ? -distance : 0);
      side[at + 1] = arcs[at + 1] + (at == 6 ? distance : at == 18 ? -distance : 0);
    }
    boolean turns = true;
    for (int at = 0; at < 24; at += 6) {
      double headingX = arcs[at + 4] + arcs[at + 6] - arcs[at] - arcs[at + 2];
      double headingY = arcs[at + 5] + arcs[at + 7] - arcs[at + 1] - arcs[at + 3];
      double outward = distance / Math.sqrt(headingX * headingX + headingY * headingY);
      turns &=
          pull(at, at % 12 != 0, headingY * outward)
              & pull(at + 1, at % 12 == 0, -headingX * outward);
    }
    return turns;
  }

  /**
   * Sets an arc's control points along one axis. Only one of the two moves along it, so the middle
   * decides how far.
   */
  private boolean pull(int at, boolean isFirst, double shift) {
    double middle = (arcs[at] + arcs[at + 6] + 3 * (arcs[at + 2] + arcs[at + 4])) / 8 + shift;
    double handle = 4 * (2 * middle - side[at] - side[at + 6]) / 3;
    side[at + 2] = side[at] + (isFirst ? handle : 0);
    side[at + 4] = side[at + 6] + (isFirst ? 0 : handle);
    double share = (isFirst ? handle : -handle) / (side[at + 6] - side[at]);
    return share > 0.01 && share < 0.99;
  }
}
