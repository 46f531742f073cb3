package koch;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Vec;

/**
 * The rule: a segment becomes four, of which the middle two make a peak; and so on, {@code depth}
 * times. The points are made once, and each frame moves them in place.
 */
final class Curve {
  final int depth;
  final boolean closed;
  private final List<Vec> peak;
  private final double[] x;
  private final double[] y;

  /** {@code peak} has the new points of a segment from (0, 0) to (1, 0), with y outward. */
  Curve(Polyline start, int depth, List<Vec> peak) {
    this.depth = depth;
    this.peak = peak;
    closed = start.isClosed();
    x = new double[start.segments().size() * stride(0) + 1];
    y = new double[x.length];
    for (int i = 0; i < start.points().size(); i++) {
      x[i * stride(0)] = start.points().get(i).x();
      y[i * stride(0)] = start.points().get(i).y();
    }
    raise(level -> 1);
  }

  /** Koch's peak, between two flats as long as its sides: a third each at 60 degrees. */
  static List<Vec> peak(double angle, int side) {
    double flat = 1 / (2 - 2 * Vec.ofHeading(angle).y());
    Vec top = new Vec(0.5, side * flat * Vec.ofHeading(angle).x());
    return List.of(new Vec(flat, 0), top, new Vec(1 - flat, 0));
  }

  /** The points of a level's own outline are every so many of the finest one's. */
  int stride(int level) {
    return 1 << 2 * (depth - level);
  }

  /**
   * Lifts each level's peaks from flat (0) to whole (1), and returns the finest that is not flat.
   */
  int raise(IntToDoubleFunction rise) {
    int finest = 0;
    for (int level = 1; level <= depth; level++) {
      double lift = rise.applyAsDouble(level);
      finest = lift > 0 ? level : finest;
      for (int from = 0, span = stride(level - 1); from + 1 < x.length; from += span) {
        double dx = x[from + span] - x[from];
        double dy = y[from + span] - y[from];
        for (int i = 0; i < peak.size(); i++) {
          int at = from + (i + 1) * span / (peak.size() + 1);
          x[at] = x[from] + dx * peak.get(i).x() + dy * (peak.get(i).y() * lift);
          y[at] = y[from] + dy * peak.get(i).x() - dx * (peak.get(i).y() * lift);
        }
      }
    }
    return finest;
  }

  int size() {
    return x.length;
  }

  Vec point(int index) {
    return new Vec(x[index], y[index]);
  }

  /** How far it reaches from the origin. */
  double reach() {
    return IntStream.range(0, size()).mapToDouble(i -> point(i).length()).max().orElseThrow();
  }
}
