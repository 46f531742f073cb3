package sketchbook.geometry;

import java.util.function.UnaryOperator;

/**
 * A local coordinate system: an origin, and the vectors of one unit in x ({@code along}) and in y
 * ({@code out}). Design a leaf once, from (0, 0) to (1, 0), and {@code map} it onto any axes.
 */
public record Axes(Vec origin, Vec along, Vec out) implements UnaryOperator<Vec> {
  /** With x along a heading and y to the right of it, and a unit of both {@code size} long. */
  public static Axes of(Vec origin, double heading, double size) {
    Vec along = Vec.ofHeading(heading).times(size);
    return new Axes(origin, along, along.right());
  }

  /** Where a point of the shape lies. */
  public Vec at(double x, double y) {
    return origin.plus(along.times(x)).plus(out.times(y));
  }

  @Override
  public Vec apply(Vec point) {
    return at(point.x(), point.y());
  }

  /** The length of a unit along x. */
  public double size() {
    return along.length();
  }

  /** With the origin at one of the shape's own points. */
  public Axes moved(double x, double y) {
    return new Axes(at(x, y), along, out);
  }

  /** Turned from x toward y. */
  public Axes turned(double degrees) {
    Vec turn = new Vec(1, 0).rotated(degrees);
    Axes steps = new Axes(Vec.ZERO, along, out);
    return new Axes(origin, steps.apply(turn), steps.apply(turn.right()));
  }

  public Axes scaled(double factor) {
    return scaled(factor, factor);
  }

  /** A negative factor mirrors. */
  public Axes scaled(double x, double y) {
    return new Axes(origin, along.times(x), out.times(y));
  }
}
