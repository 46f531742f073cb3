package sketchbook.geometry;

import java.math.BigDecimal;

/**
 * Two tests on points that are never wrong. Where rounding could decide one, it is worked out in
 * full.
 */
final class ExactTests {
  /** Well above what rounding can come to, as a share of the sizes of the terms. */
  private static final double ROUNDING = 1e-14;

  private ExactTests() {}

  /** The step between two points, with no rounding. */
  private record Step(BigDecimal x, BigDecimal y) {
    Step(Vec from, Vec to) {
      this(
          new BigDecimal(to.x()).subtract(new BigDecimal(from.x())),
          new BigDecimal(to.y()).subtract(new BigDecimal(from.y())));
    }

    BigDecimal cross(Step other) {
      return x.multiply(other.y).subtract(y.multiply(other.x));
    }

    BigDecimal squared() {
      return x.multiply(x).add(y.multiply(y));
    }
  }

  private static double sizeOfCross(Vec one, Vec other) {
    return Math.abs(one.x() * other.y()) + Math.abs(one.y() * other.x());
  }

  /** 1 if a point lies to the right of a line, -1 if to its left, and 0 if on it. */
  static int side(Vec from, Vec to, Vec point) {
    Vec along = to.minus(from);
    Vec out = point.minus(from);
    return Math.abs(along.cross(out)) >= ROUNDING * sizeOfCross(along, out)
        ? (int) Math.signum(along.cross(out))
        : new Step(from, to).cross(new Step(from, point)).signum();
  }

  /** Whether a point lies strictly inside the circle through three that run clockwise. */
  static boolean isInCircle(Vec first, Vec second, Vec third, Vec point) {
    Vec a = first.minus(point);
    Vec b = second.minus(point);
    Vec c = third.minus(point);
    double inside = a.dot(a) * b.cross(c) + b.dot(b) * c.cross(a) + c.dot(c) * a.cross(b);
    if (Math.abs(inside)
        > ROUNDING
            * (a.dot(a) * sizeOfCross(b, c)
                + b.dot(b) * sizeOfCross(c, a)
                + c.dot(c) * sizeOfCross(a, b))) {
      return inside > 0;
    }
    Step p = new Step(point, first);
    Step q = new Step(point, second);
    Step r = new Step(point, third);
    return p.squared()
            .multiply(q.cross(r))
            .add(q.squared().multiply(r.cross(p)))
            .add(r.squared().multiply(p.cross(q)))
            .signum()
        > 0;
  }
}
