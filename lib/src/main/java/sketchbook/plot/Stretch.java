package sketchbook.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Segment;
import sketchbook.geometry.Vec;

/** A part of a line, by the distances or shares along it at which it starts and ends. */
record Stretch(double from, double to) {
  double length() {
    return to - from;
  }

  /** What is left of this outside some others, which may overlap and come in any order. */
  List<Stretch> without(List<Stretch> others) {
    List<Stretch> rest = new ArrayList<>();
    double reached = from;
    for (Stretch other :
        others.stream().sorted(Comparator.comparingDouble(Stretch::from)).toList()) {
      if (Math.min(other.from, to) > reached) {
        rest.add(new Stretch(reached, Math.min(other.from, to)));
      }
      reached = Math.max(reached, other.to);
    }
    if (reached < to) {
      rest.add(new Stretch(reached, to));
    }
    return rest;
  }

  /** This part of a line, taken as distances. */
  Polyline of(Polyline line) {
    return all(List.of(this), line).get(0);
  }

  /** Several parts of a line, taken as distances. They are in order, and do not overlap. */
  static List<Polyline> all(List<Stretch> parts, Polyline line) {
    List<Polyline> lines = new ArrayList<>();
    List<Segment> segments = line.segments();
    int at = 0;
    double passed = 0;
    for (Stretch part : parts) {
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
}
