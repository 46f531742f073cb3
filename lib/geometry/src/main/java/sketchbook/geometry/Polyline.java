package sketchbook.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One or more points joined by straight lines. It is closed when it ends where it starts. */
public record Polyline(List<Vec> points) {
  public Polyline {
    points = List.copyOf(points);
    if (points.isEmpty()) {
      throw new IllegalArgumentException("A polyline needs at least one point");
    }
  }

  public static Polyline of(Vec... points) {
    return new Polyline(List.of(points));
  }

  /** Points at equal steps of {@code t} along a formula, from 0 to 1. */
  public static Polyline traced(int pieces, DoubleFunction<Vec> formula) {
    return new Polyline(
        IntStream.rangeClosed(0, pieces)
            .mapToObj(i -> formula.apply((double) i / pieces))
            .toList());
  }

  /** A closed star of radius 1, pointing up. A pinch of 0 gives a polygon, and 1 only spokes. */
  public static Polyline star(int points, double pinch) {
    int corners = pinch > 0 ? 2 * points : points;
    double waist = pinch > 0 ? (1 - pinch) * -Vec.ofHeading(180.0 / points).y() : 1;
    return new Polyline(
            IntStream.range(0, corners)
                .mapToObj(i -> Vec.ofHeading(360.0 * i / corners).times(i % 2 == 0 ? 1 : waist))
                .toList())
        .closed();
  }

  /** An arc from one heading to another, as seen from its centre. A whole circle is closed. */
  public static Polyline arc(Vec centre, double radius, double from, double to) {
    int pieces = (int) Math.max(1, Math.ceil(Math.abs(to - from) / 3));
    return new Polyline(
        IntStream.rangeClosed(0, pieces)
            .mapToObj(i -> centre.moved((from + (to - from) * i / pieces) % 360, radius))
            .toList());
  }

  public Vec first() {
    return points.get(0);
  }

  public Vec last() {
    return points.get(points.size() - 1);
  }

  public boolean isClosed() {
    return points.size() > 2 && first().equals(last());
  }

  /** With a last line back to the start, unless it is closed already. */
  public Polyline closed() {
    return isClosed()
        ? this
        : new Polyline(Stream.concat(points.stream(), Stream.of(first())).toList());
  }

  public Polyline reversed() {
    List<Vec> back = new ArrayList<>(points);
    Collections.reverse(back);
    return new Polyline(back);
  }

  /** This, and then another, with a straight line between if they do not meet. */
  public Polyline then(Polyline next) {
    return new Polyline(Stream.concat(points.stream(), next.points.stream()).toList());
  }

  /** With every point moved by a function. */
  public Polyline map(UnaryOperator<Vec> move) {
    return new Polyline(points.stream().map(move).toList());
  }

  public List<Segment> segments() {
    List<Segment> segments = new ArrayList<>(points.size());
    for (int i = 1; i < points.size(); i++) {
      segments.add(new Segment(points.get(i - 1), points.get(i)));
    }
    return segments;
  }

  public double length() {
    double length = 0;
    for (Segment segment : segments()) {
      length += segment.length();
    }
    return length;
  }

  /** Points at equal distances along this, at most {@code step} apart, with both ends kept. */
  public Polyline resampled(double step) {
    if (!(step > 0)) {
      throw new IllegalArgumentException("The step must be above 0, not " + step);
    }
    double length = length();
    int count = (int) Math.ceil(length / step);
    List<Vec> samples = new ArrayList<>(List.of(first()));
    double passed = 0;
    for (Segment segment : segments()) {
      double span = segment.length();
      while (samples.size() < count && samples.size() * length / count < passed + span) {
        samples.add(segment.at((samples.size() * length / count - passed) / span));
      }
      passed += span;
    }
    samples.add(last());
    return new Polyline(samples);
  }
}
