package koch;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Vec;

/**
 * The rule: each segment is replaced by a {@link Generator}'s points, and so on, {@code depth}
 * times. The points are made once, and each frame moves them in place.
 */
final class Curve {
  /** A side has no more segments than Koch's own generator makes at depth 8. */
  private static final int MOST_SEGMENTS = 1 << 16;

  final int depth;
  final int pieces; // that a segment becomes
  final boolean closed;
  final boolean swells; // whether each level is larger than the last
  private final Vec[] places; // of each point, on the segment that it divides
  private final double[] x;
  private final double[] y;

  /** {@code generator} is asked for each segment, and must always give as many points. */
  Curve(Polyline start, int depth, Supplier<List<Vec>> generator) {
    List<Vec> sample = generator.get();
    pieces = sample.size() + 1;
    swells = sample.stream().mapToDouble(Vec::y).sum() > 0;
    this.depth = Math.min(depth, (int) (Math.log(MOST_SEGMENTS + 1) / Math.log(pieces)));
    closed = start.isClosed();
    places = new Vec[start.segments().size() * stride(0) + 1];
    x = new double[places.length];
    y = new double[places.length];
    for (int i = 0; i < start.points().size(); i++) {
      x[i * stride(0)] = start.points().get(i).x();
      y[i * stride(0)] = start.points().get(i).y();
    }
    for (int from = 0; from + 1 < size(); from += stride(0)) {
      divide(from, stride(0), generator);
    }
    raise(level -> 1);
  }

  /** A shape with no peaks. */
  static Curve plain(Polyline outline) {
    return new Curve(outline, 0, () -> Generator.peak(60));
  }

  private void divide(int from, int span, Supplier<List<Vec>> generator) {
    if (span > 1) {
      List<Vec> points = generator.get();
      for (int i = 0; i < pieces; i++) {
        if (i > 0) {
          places[from + i * span / pieces] = points.get(i - 1);
        }
        divide(from + i * span / pieces, span / pieces, generator);
      }
    }
  }

  /** The points of a level's own outline are every so many of the finest one's. */
  int stride(int level) {
    return (int) Math.pow(pieces, depth - level);
  }

  /** Lifts each level from flat (0) to whole (1), and returns the finest that is not flat. */
  int raise(IntToDoubleFunction rise) {
    int finest = 0;
    for (int level = 1; level <= depth; level++) {
      double lift = rise.applyAsDouble(level);
      finest = lift > 0 ? level : finest;
      for (int from = 0, span = stride(level - 1); from + 1 < size(); from += span) {
        double dx = x[from + span] - x[from];
        double dy = y[from + span] - y[from];
        for (int at = from + span / pieces; at < from + span; at += span / pieces) {
          x[at] = x[from] + dx * places[at].x() + dy * (places[at].y() * lift);
          y[at] = y[from] + dy * places[at].x() - dx * (places[at].y() * lift);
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
