package sketchbook.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import sketchbook.Internal;

/**
 * A part of a line, by the distances or fractions along it at which it starts and ends.
 *
 * @hidden
 */
@Internal
public record Interval(double from, double to) {
  public double length() {
    return to - from;
  }

  /** Adds this to a sorted list, merged with the last if they are at most {@code maxGap} apart. */
  public void appendTo(List<Interval> sorted, double maxGap) {
    int last = sorted.size() - 1;
    if (last >= 0 && from - sorted.get(last).to <= maxGap) {
      sorted.set(last, new Interval(sorted.get(last).from, to));
    } else {
      sorted.add(this);
    }
  }

  /** What is left of this outside some others, which may overlap and come in any order. */
  public List<Interval> without(List<Interval> others) {
    return subtract(
        List.of(this), others.stream().sorted(Comparator.comparingDouble(Interval::from)).toList());
  }

  /** What is left of some intervals outside others. Both lists are sorted by their starts. */
  static List<Interval> subtract(List<Interval> intervals, List<Interval> others) {
    List<Interval> rest = new ArrayList<>();
    for (Interval interval : intervals) {
      double reached = interval.from;
      for (int i = 0; i < others.size() && others.get(i).from < interval.to; i++) {
        if (others.get(i).from > reached) {
          rest.add(new Interval(reached, others.get(i).from));
        }
        reached = Math.max(reached, others.get(i).to);
      }
      if (reached < interval.to) {
        rest.add(new Interval(reached, interval.to));
      }
    }
    return rest;
  }

  /** Cuts parts out of a line. They are distances along it, sorted, and do not overlap. */
  public static List<Polyline> cut(Polyline line, List<Interval> parts) {
    List<Polyline> lines = new ArrayList<>();
    List<Segment> segments = line.segments();
    int at = 0;
    double passed = 0;
    for (Interval part : parts) {
      List<Vec> points = new ArrayList<>();
      for (double end : new double[] {part.from, part.to}) {
        while (at < segments.size() - 1 && passed + segments.get(at).length() < end) {
          passed += segments.get(at).length();
          if (!points.isEmpty()) {
            points.add(segments.get(at).to());
          }
          at++;
        }
        double length = segments.get(at).length();
        points.add(segments.get(at).at(end >= passed + length ? 1 : (end - passed) / length));
      }
      lines.add(new Polyline(points));
    }
    return lines;
  }

  /** Cuts a line down to the parts that {@code keep} gives for each segment, as fractions of it. */
  static List<Polyline> cutSegments(Polyline line, Function<Segment, List<Interval>> keep) {
    List<List<Vec>> runs = new ArrayList<>();
    boolean joined = false;
    for (Segment segment : line.segments()) {
      if (segment.from().equals(segment.to())) {
        continue;
      }
      List<Interval> parts = keep.apply(segment);
      for (Interval part : parts) {
        if (!joined || part.from > 0) {
          runs.add(new ArrayList<>(List.of(segment.at(part.from))));
        }
        runs.get(runs.size() - 1).add(segment.at(part.to));
      }
      joined = !parts.isEmpty() && parts.get(parts.size() - 1).to == 1;
    }
    // On a closed line the last run continues into the first, so join them.
    if (joined && runs.size() > 1 && runs.get(0).get(0).equals(line.last())) {
      List<Vec> head = runs.remove(0);
      runs.get(runs.size() - 1).addAll(head.subList(1, head.size()));
    }
    return runs.stream().map(Polyline::new).toList();
  }
}
