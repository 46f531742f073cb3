package sketchbook.canvas.opengl;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sketchbook.geometry.Interval;

/** A projected triangle. Its corners run clockwise on the canvas. */
record Triangle(ScreenPoint a, ScreenPoint b, ScreenPoint c) {
  /** How far a corner's depth may be from a plane's, given that both were floats. */
  static final double DEPTH_TOLERANCE = 2e-6;

  static Triangle of(ScreenPoint a, ScreenPoint b, ScreenPoint c) {
    return cross(a, b, c.x(), c.y()) >= 0 ? new Triangle(a, b, c) : new Triangle(a, c, b);
  }

  /** The triangles of a convex polygon, but for those of no area. */
  static List<Triangle> fan(List<ScreenPoint> rim) {
    return IntStream.range(2, rim.size())
        .mapToObj(i -> of(rim.get(0), rim.get(i - 1), rim.get(i)))
        .filter(triangle -> triangle.area() > 1e-9)
        .toList();
  }

  private static double cross(ScreenPoint from, ScreenPoint to, double x, double y) {
    return (to.x() - from.x()) * (y - from.y()) - (to.y() - from.y()) * (x - from.x());
  }

  double area() {
    return cross(a, b, c.x(), c.y()) / 2;
  }

  ScreenPoint centre() {
    return a.toward(b, 0.5).toward(c, 1 / 3.0);
  }

  boolean contains(double x, double y) {
    return cross(a, b, x, y) >= 0 && cross(b, c, x, y) >= 0 && cross(c, a, x, y) >= 0;
  }

  /** The inner corners of a strip that lies within this along one edge, at most a width wide. */
  List<ScreenPoint> stripAlong(ScreenPoint from, ScreenPoint to, double width) {
    ScreenPoint apex = a.equals(to) ? c : b.equals(to) ? a : b;
    double share = Math.min(1, width * from.flat().distanceTo(to.flat()) / (2 * area()));
    return List.of(from.toward(apex, share), to.toward(apex, share));
  }

  /** Where a row of the canvas crosses it. The interval is empty if the row does not. */
  Interval rowAt(double y) {
    double left = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    ScreenPoint from = c;
    for (ScreenPoint to : new ScreenPoint[] {a, b, c}) {
      if (from.y() != to.y() && (from.y() - y) * (to.y() - y) <= 0) {
        double x = from.x() + (to.x() - from.x()) * (y - from.y()) / (to.y() - from.y());
        left = Math.min(left, x);
        right = Math.max(right, x);
      }
      from = to;
    }
    return new Interval(left, right);
  }

  /** The depth of its plane. */
  double depthAt(double x, double y) {
    return (cross(b, c, x, y) * a.depth()
            + cross(c, a, x, y) * b.depth()
            + cross(a, b, x, y) * c.depth())
        / (2 * area());
  }

  boolean isCoplanarWith(Triangle other) {
    Triangle large = area() > other.area() ? this : other;
    Triangle small = large == this ? other : this;
    return Stream.of(small.a, small.b, small.c)
        .allMatch(
            corner ->
                Math.abs(large.depthAt(corner.x(), corner.y()) - corner.depth()) < DEPTH_TOLERANCE);
  }

  /**
   * Adds to a path the part of this that is nearer than another's plane. In one plane, that is all
   * of it.
   */
  void addPartBefore(Triangle plane, Path2D path) {
    List<ScreenPoint> corners = List.of(a, b, c);
    List<ScreenPoint> part = new ArrayList<>();
    boolean whole = isCoplanarWith(plane);
    for (int i = 0; i < 3; i++) {
      ScreenPoint from = corners.get(i);
      ScreenPoint to = corners.get((i + 1) % 3);
      double lead = whole ? 1 : plane.depthAt(from.x(), from.y()) - from.depth();
      double nextLead = whole ? 1 : plane.depthAt(to.x(), to.y()) - to.depth();
      if (lead > 0) {
        part.add(from);
      }
      if (lead > 0 != nextLead > 0) {
        part.add(from.toward(to, lead / (lead - nextLead)));
      }
    }
    if (!part.isEmpty()) {
      path.moveTo(part.get(0).x(), part.get(0).y());
      part.stream().skip(1).forEach(corner -> path.lineTo(corner.x(), corner.y()));
      path.closePath();
    }
  }

  Rectangle2D bounds() {
    Rectangle2D box = new Rectangle2D.Double(a.x(), a.y(), 0, 0);
    box.add(b.x(), b.y());
    box.add(c.x(), c.y());
    return box;
  }
}
