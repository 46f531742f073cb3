package sketchbook.geometry;

/**
 * One span of a uniform cubic B-spline. It runs from near {@code p1} to near {@code p2}, and passes
 * through a control point only where three are the same.
 */
public record BSpline(Vec p0, Vec p1, Vec p2, Vec p3) {
  /** A span of no length, from which a curve can start exactly at a point. */
  public static BSpline startingAt(Vec point) {
    return new BSpline(point, point, point, point);
  }

  /** The following span. It joins this one with the same tangent and curvature. */
  public BSpline next(Vec point) {
    return new BSpline(p1, p2, p3, point);
  }

  /** The point at {@code t}, from 0 to 1. */
  public Vec at(double t) {
    return bezier().at(t);
  }

  /** The very same curve, in the form that Processing and SVG draw. */
  public Bezier bezier() {
    return new Bezier(
        knot(p0, p1, p2), p1.toward(p2, 1.0 / 3), p1.toward(p2, 2.0 / 3), knot(p1, p2, p3));
  }

  private static Vec knot(Vec before, Vec at, Vec after) {
    return at.toward(before.toward(after, 0.5), 1.0 / 3);
  }
}
