package sketchbook.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Stretches of one segment, as shares of its length. They are added in rising order. */
final class Spans {
  private double[] ends = new double[4];
  private int used;

  static Spans of(double from, double to) {
    Spans one = new Spans();
    one.add(from, to);
    return one;
  }

  /** The parts of a line that remain when only some stretches of each segment are kept. */
  static List<Polyline> kept(Polyline line, Function<Segment, Spans> keep) {
    List<List<Vec>> runs = new ArrayList<>();
    boolean joined = false;
    for (Segment segment : line.segments()) {
      if (segment.from().equals(segment.to())) {
        continue;
      }
      Spans spans = keep.apply(segment);
      for (int i = 0; i < spans.size(); i++) {
        if (!joined || spans.from(i) > 0) {
          runs.add(new ArrayList<>(List.of(segment.at(spans.from(i)))));
        }
        runs.get(runs.size() - 1).add(segment.at(spans.to(i)));
      }
      joined = !spans.isEmpty() && spans.to(spans.size() - 1) == 1;
    }
    // A loop that is cut somewhere else must not be cut where it happens to start as well.
    if (joined && runs.size() > 1 && runs.get(0).get(0).equals(line.last())) {
      List<Vec> head = runs.remove(0);
      runs.get(runs.size() - 1).addAll(head.subList(1, head.size()));
    }
    return runs.stream().map(Polyline::new).toList();
  }

  void add(double from, double to) {
    if (to <= from) {
      return;
    }
    if (used > 0 && from <= ends[used - 1]) {
      ends[used - 1] = Math.max(to, ends[used - 1]);
      return;
    }
    if (used == ends.length) {
      ends = Arrays.copyOf(ends, 2 * used);
    }
    ends[used++] = from;
    ends[used++] = to;
  }

  int size() {
    return used / 2;
  }

  boolean isEmpty() {
    return used == 0;
  }

  double from(int span) {
    return ends[2 * span];
  }

  double to(int span) {
    return ends[2 * span + 1];
  }

  Spans without(Spans other) {
    if (other.isEmpty()) {
      return this;
    }
    Spans rest = new Spans();
    for (int i = 0; i < size(); i++) {
      double reached = from(i);
      for (int k = 0; k < other.size() && other.from(k) < to(i); k++) {
        rest.add(reached, other.from(k));
        reached = Math.max(reached, other.to(k));
      }
      rest.add(reached, to(i));
    }
    return rest;
  }
}
