package koch;

import java.util.function.IntToDoubleFunction;
import sketchbook.geometry.Vec;

/**
 * The rule: a segment becomes four, of which the middle two make a peak; and so on, {@code depth}
 * times. The points are made once, and each frame moves them in place.
 *
 * <p>It lies on the corners of a polygon of radius 1, or on a line from (-1, 0) to (1, 0).
 */
final class Curve {
  final int depth;
  final boolean closed;
  final boolean outward;
  final double[] x;
  final double[] y;

  /** The length of each of the four, as a share of their segment: a third at 60 degrees. */
  private final double share;

  /** The height of a whole peak, as a share of its segment. Negative for inward. */
  private final double height;

  private final double[] risen;

  /** {@code pinch} draws the middle of each side toward the centre, from 0 to 1, making a star. */
  Curve(int sides, double pinch, int depth, double angle, boolean outward) {
    this.outward = outward;
    this.depth = depth;
    closed = sides > 2;
    share = share(angle);
    height = (outward ? share : -share) * Vec.ofHeading(angle).x();
    int edges = !closed ? 1 : pinch > 0 ? 2 * sides : sides;
    double waist = pinch > 0 ? (1 - pinch) * -Vec.ofHeading(180.0 / sides).y() : 1;
    x = new double[edges * stride(0) + 1];
    y = new double[x.length];
    for (int i = 0; i <= edges; i++) {
      Vec corner =
          closed
              ? Vec.ofHeading(360.0 * (i % edges) / edges).times(i % 2 == 0 ? 1 : waist)
              : new Vec(2 * i - 1, 0);
      x[i * stride(0)] = corner.x();
      y[i * stride(0)] = corner.y();
    }
    risen = new double[depth + 1];
    raise(level -> 1);
  }

  private static double share(double angle) {
    return 1 / (2 - 2 * Vec.ofHeading(angle).y());
  }

  /** The points of a level's own outline are every so many of the finest one's. */
  int stride(int level) {
    return 1 << 2 * (depth - level);
  }

  /** Sets how far each level's peaks, from level 1 on, have risen: 0 is flat and 1 is whole. */
  void raise(IntToDoubleFunction rise) {
    for (int level = 1; level <= depth; level++) {
      risen[level] = rise.applyAsDouble(level);
      double lift = height * risen[level];
      int step = stride(level);
      for (int p1 = 0; p1 + 1 < x.length; p1 += 4 * step) {
        double dx = x[p1 + 4 * step] - x[p1];
        double dy = y[p1 + 4 * step] - y[p1];
        x[p1 + step] = x[p1] + dx * share;
        y[p1 + step] = y[p1] + dy * share;
        x[p1 + 2 * step] = x[p1] + dx / 2 + dy * lift;
        y[p1 + 2 * step] = y[p1] + dy / 2 - dx * lift;
        x[p1 + 3 * step] = x[p1] + dx * (1 - share);
        y[p1 + 3 * step] = y[p1] + dy * (1 - share);
      }
    }
  }

  /**
   * The finest level that has left the flat. Finer points lie on its lines, and need no drawing.
   */
  int finestRisen() {
    int level = depth;
    while (level > 0 && risen[level] == 0) {
      level--;
    }
    return level;
  }

  /** Whether a finest segment grows from its first point: p1 to pa and pa to pb do. */
  static boolean growsForward(int segment) {
    return segment % 4 < 2;
  }

  Vec point(int index) {
    return new Vec(x[index], y[index]);
  }
}
