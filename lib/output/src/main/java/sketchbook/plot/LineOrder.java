package sketchbook.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import sketchbook.geometry.Box;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Segment;
import sketchbook.geometry.SpatialIndex;
import sketchbook.geometry.Vec;

/** Orders the lines of one pen to keep travel short: nearest first, then improved by 2-opt. */
final class LineOrder {
  /** How many lines ahead a better order is looked for. */
  private static final int LOOKAHEAD = 200;

  private static final int ROUNDS = 3;

  private LineOrder() {}

  /** One end of a line, by the line's index in its list. */
  private record End(Vec point, int line, boolean last) {
    /** The line, turned to start at this end. */
    Polyline lineIn(List<Polyline> lines) {
      return last ? lines.get(line).reversed() : lines.get(line);
    }
  }

  /**
   * {@code maxGap} is the gap across which the pen stays down. {@code step} is run for each line.
   */
  static List<Polyline> of(List<Polyline> lines, Vec start, double maxGap, Runnable step) {
    return lines.isEmpty() ? lines : twoOpt(nearestFirst(lines, start, maxGap, step), start);
  }

  private static List<End> endsOf(List<Polyline> lines) {
    List<End> ends = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      ends.add(new End(lines.get(i).first(), i, false));
      ends.add(new End(lines.get(i).last(), i, true));
    }
    return ends;
  }

  private static List<Polyline> nearestFirst(
      List<Polyline> lines, Vec start, double maxGap, Runnable step) {
    List<End> all = endsOf(lines);
    Box extent = Box.around(all.stream().map(End::point).toList());
    SpatialIndex<End> ends =
        new SpatialIndex<>(
            maxGap + (extent.width() + extent.height()) / Math.sqrt(lines.size()) / 2);
    all.forEach(end -> ends.add(end.point, end));
    List<List<Vec>> strokes = new ArrayList<>();
    for (Vec at = start; !ends.isEmpty(); ) {
      step.run();
      End end = ends.nearest(at).orElseThrow();
      Polyline line = end.lineIn(lines);
      for (Vec endPoint : List.of(line.first(), line.last())) {
        ends.remove(new Segment(endPoint, endPoint), 0, other -> other.line == end.line);
      }
      line = line.isClosed() ? startedNear(line, at) : line;
      if (strokes.isEmpty() || at.distanceTo(line.first()) > maxGap) {
        strokes.add(new ArrayList<>());
      }
      List<Vec> stroke = strokes.get(strokes.size() - 1);
      int skip = !stroke.isEmpty() && at.equals(line.first()) ? 1 : 0;
      stroke.addAll(line.points().subList(skip, line.points().size()));
      at = line.last();
    }
    return strokes.stream().map(Polyline::new).toList();
  }

  /** A loop redrawn to start from its corner nearest to a point. */
  private static Polyline startedNear(Polyline loop, Vec point) {
    List<Vec> corners = new ArrayList<>(loop.points().subList(1, loop.points().size()));
    Collections.rotate(
        corners,
        -corners.indexOf(Collections.min(corners, Comparator.comparingDouble(point::distanceTo))));
    corners.add(corners.get(0));
    return new Polyline(corners);
  }

  /** Reverses runs of lines wherever that shortens the travel to and from them. */
  private static List<Polyline> twoOpt(List<Polyline> lines, Vec start) {
    // Both ends of each line are listed, so reversing a range also reverses each line in it.
    List<End> ends = endsOf(lines);
    for (int round = 0; round < ROUNDS; round++) {
      for (int from = 0; from < ends.size(); from += 2) {
        Vec before = from == 0 ? start : ends.get(from - 1).point;
        double approach = before.distanceTo(ends.get(from).point);
        for (int to = from + 1; to < Math.min(ends.size(), from + 2 * LOOKAHEAD); to += 2) {
          double saved = approach - before.distanceTo(ends.get(to).point);
          if (to + 1 < ends.size()) {
            Vec after = ends.get(to + 1).point;
            saved += ends.get(to).point.distanceTo(after) - ends.get(from).point.distanceTo(after);
          }
          if (saved > 1e-9) {
            Collections.reverse(ends.subList(from, to + 1));
            approach = before.distanceTo(ends.get(from).point);
          }
        }
      }
    }
    return IntStream.range(0, lines.size()).mapToObj(i -> ends.get(2 * i).lineIn(lines)).toList();
  }
}
