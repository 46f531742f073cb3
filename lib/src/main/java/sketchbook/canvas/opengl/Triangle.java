package sketchbook.canvas.opengl;

import java.awt.geom.Rectangle2D;
import java.util.stream.Stream;

/** A projected triangle. Its corners run clockwise on the canvas. */
record Triangle(Corner a, Corner b, Corner c) {
  /** How far a corner's depth may be from a plane's, given that both were floats. */
  private static final double FLAT = 2e-6;

  static Triangle of(Corner a, Corner b, Corner c) {
    return turn(a, b, c.x(), c.y()) >= 0 ? new Triangle(a, b, c) : new Triangle(a, c, b);
  }

  private static double turn(Corner from, Corner to, double x, double y) {
    return (to.x() - from.x()) * (y - from.y()) - (to.y() - from.y()) * (x - from.x());
  }

  double area() {
    return turn(a, b, c.x(), c.y()) / 2;
  }

  Corner centre() {
    return a.toward(b, 0.5).toward(c, 1 / 3.0);
  }

  boolean contains(double x, double y) {
    return turn(a, b, x, y) >= 0 && turn(b, c, x, y) >= 0 && turn(c, a, x, y) >= 0;
  }

  /** The depth of its plane. */
  double depthAt(double x, double y) {
    return (turn(b, c, x, y) * a.depth()
            + turn(c, a, x, y) * b.depth()
            + turn(a, b, x, y) * c.depth())
        / (2 * area());
  }

  /** Whether both lie in one plane. */
  boolean isLevelWith(Triangle other) {
    Triangle large = area() > other.area() ? this : other;
    Triangle small = large == this ? other : this;
    return Stream.of(small.a, small.b, small.c)
        .allMatch(
            corner -> Math.abs(large.depthAt(corner.x(), corner.y()) - corner.depth()) < FLAT);
  }

  Rectangle2D bounds() {
    Rectangle2D box = new Rectangle2D.Double(a.x(), a.y(), 0, 0);
    box.add(b.x(), b.y());
    box.add(c.x(), c.y());
    return box;
  }
}
