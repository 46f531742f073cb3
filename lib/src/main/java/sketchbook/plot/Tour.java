package sketchbook.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sketchbook.geometry.Box;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Segment;
import sketchbook.geometry.SpatialIndex;
import sketchbook.geometry.Vec;

/** Puts the lines of one pen in an order that spares travel. */
final class Tour {
  /** How many lines ahead a better order is looked for. */
  private static final int LOOKAHEAD = 200;

  private static final int ROUNDS = 3;

  private Tour() {}

  /** One end of a line, by the line's place in its list. */
  private record End(int line, boolean last) {}

  /**
   * {@code reach} is the gap across which the pen stays down. {@code step} is run for each line.
   */
  static List<Polyline> of(List<Polyline> lines, Vec start, double reach, Runnable step) {
    return lines.isEmpty() ? lines : untangled(nearestFirst(lines, start, reach, step), start);
  }

  private static List<Polyline> nearestFirst(
      List<Polyline> lines, Vec start, double reach, Runnable step) {
    Box extent =
        Box.around(lines.stream().flatMap(line -> Stream.of(line.first(), line.last())).toList());
    SpatialIndex<End> ends =
        new SpatialIndex<>(
            reach + (extent.width() + extent.height()) / Math.sqrt(lines.size()) / 2);
    for (int i = 0; i < lines.size(); i++) {
      ends.add(lines.get(i).first(), new End(i, false));
      ends.add(lines.get(i).last(), new End(i, true));
    }
    List<List<Vec>> strokes = new ArrayList<>();
    for (Vec at = start; !ends.isEmpty(); ) {
      step.run();
      End end = ends.nearest(at).orElseThrow();
      Polyline line = end.last ? lines.get(end.line).reversed() : lines.get(end.line);
      for (Vec tip : List.of(line.first(), line.last())) {
        ends.remove(new Segment(tip, tip), 0, other -> other.line == end.line);
      }
      line = line.isClosed() ? enteredNear(line, at) : line;
      if (strokes.isEmpty() || at.distanceTo(line.first()) > reach) {
        strokes.add(new ArrayList<>());
      }
      List<Vec> stroke = strokes.get(strokes.size() - 1);
      stroke.addAll(
          line.points()
              .subList(!stroke.isEmpty() && at.equals(line.first()) ? 1 : 0, line.points().size()));
      at = line.last();
    }
    return strokes.stream().map(Polyline::new).toList();
  }

  /** The same loop, starting from its corner nearest to a point. */
  private static Polyline enteredNear(Polyline loop, Vec point) {
    List<Vec> corners = new ArrayList<>(loop.points().subList(1, loop.points().size()));
    Collections.rotate(
        corners,
        -corners.indexOf(Collections.min(corners, Comparator.comparingDouble(point::distanceTo))));
    corners.add(corners.get(0));
    return new Polyline(corners);
  }

  /** Draws runs of lines backward wherever that shortens the way to and from them. */
  private static List<Polyline> untangled(List<Polyline> lines, Vec start) {
    // Each line has two places here, so reversing a range of them turns each line round too.
    List<End> order = new ArrayList<>();
    List<Vec> tips = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      order.addAll(List.of(new End(i, false), new End(i, true)));
      tips.addAll(List.of(lines.get(i).first(), lines.get(i).last()));
    }
    for (int round = 0; round < ROUNDS; round++) {
      for (int from = 0; from < tips.size(); from += 2) {
        Vec before = from == 0 ? start : tips.get(from - 1);
        double approach = before.distanceTo(tips.get(from));
        for (int to = from + 1; to < Math.min(tips.size(), from + 2 * LOOKAHEAD); to += 2) {
          double saved = approach - before.distanceTo(tips.get(to));
          if (to + 1 < tips.size()) {
            saved +=
                tips.get(to).distanceTo(tips.get(to + 1))
                    - tips.get(from).distanceTo(tips.get(to + 1));
          }
          if (saved > 1e-9) {
            Collections.reverse(order.subList(from, to + 1));
            Collections.reverse(tips.subList(from, to + 1));
            approach = before.distanceTo(tips.get(from));
          }
        }
      }
    }
    return IntStream.range(0, lines.size())
        .mapToObj(i -> order.get(2 * i))
        .map(end -> end.last ? lines.get(end.line).reversed() : lines.get(end.line))
        .toList();
  }
}
