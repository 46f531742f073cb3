package sketchbook.geometry;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;

/** An upright rectangle. Its edges belong to it. */
public record Box(double left, double top, double right, double bottom) {
  /** The smallest box that holds the points, of which there must be at least one. */
  public static Box around(Collection<Vec> points) {
    if (points.isEmpty()) {
      throw new IllegalArgumentException("A box needs at least one point");
    }
    DoubleSummaryStatistics x = points.stream().mapToDouble(Vec::x).summaryStatistics();
    DoubleSummaryStatistics y = points.stream().mapToDouble(Vec::y).summaryStatistics();
    return new Box(x.getMin(), y.getMin(), x.getMax(), y.getMax());
  }

  public double width() {
    return right - left;
  }

  public double height() {
    return bottom - top;
  }

  public double shortSide() {
    return Math.min(width(), height());
  }

  public Vec centre() {
    return at(0.5, 0.5);
  }

  /** The point at fractions of the width and height: (0, 0) is top left, (1, 1) bottom right. */
  public Vec at(double across, double down) {
    return new Vec(left + width() * across, top + height() * down);
  }

  /** The straight line between two points, each given as for {@link #at}. */
  public Polyline line(double across, double down, double toAcross, double toDown) {
    return Polyline.of(at(across, down), at(toAcross, toDown));
  }

  /** Smaller by a margin on every side, or larger if the margin is negative. */
  public Box inset(double margin) {
    return new Box(left + margin, top + margin, right - margin, bottom - margin);
  }

  public boolean contains(Vec point) {
    return depthOf(point) >= 0;
  }

  /** How far inside its nearest edge a point lies. Negative outside. */
  public double depthOf(Vec point) {
    return Math.min(
        Math.min(point.x() - left, right - point.x()),
        Math.min(point.y() - top, bottom - point.y()));
  }

  /** The edges, clockwise from the top left. */
  public Polyline outline() {
    return Polyline.of(at(0, 0), at(1, 0), at(1, 1), at(0, 1)).closed();
  }
}
