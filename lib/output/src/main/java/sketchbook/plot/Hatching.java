package sketchbook.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import sketchbook.geometry.Box;
import sketchbook.geometry.FilledArea;
import sketchbook.geometry.Interval;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Vec;

/** Shades the visible part of one fill with parallel lines, and joins neighbours into zigzags. */
final class Hatching {
  /** The fraction of the paper that the darkest tone covers. The rest keeps the lines apart. */
  private static final double MAX_COVERAGE = 0.8;

  /** In pen widths. Lines further apart would look like stray lines, not shading. */
  private static final double MAX_SPACING = 24;

  private final FilledArea fill;
  private final UnaryOperator<List<Polyline>> visibleParts;
  private final Vec along;
  private final double spacing;
  private final double pen;

  /** A zigzag so far, and the interval that its last row covers. */
  private record Zigzag(List<Vec> points, Interval last) {}

  /**
   * @param visibleParts cuts lines to what no later shape hides
   * @param tone the fill's contrast with the paper, from 0 to 1
   */
  Hatching(
      FilledArea fill,
      UnaryOperator<List<Polyline>> visibleParts,
      double heading,
      double tone,
      double pen) {
    this.fill = fill;
    this.visibleParts = visibleParts;
    this.pen = pen;
    along = Vec.ofHeading(heading);
    // The pen is seldom black, so middle tones need more than proportional coverage.
    spacing =
        pen / (1 / MAX_SPACING + (MAX_COVERAGE - 1 / MAX_SPACING) * StrictMath.pow(tone, 2.0 / 3));
  }

  List<Polyline> lines() {
    if (!(fill.box().shortSide() > 0)) {
      return List.of();
    }
    Polyline corners = fill.box().outline();
    Box extent = Box.around(corners.map(p -> new Vec(p.dot(along), p.dot(along.right()))).points());
    Interval whole = new Interval(extent.left(), extent.right());
    List<List<Vec>> zigzags = new ArrayList<>();
    List<Zigzag> open = List.of();
    // Rows are counted from the page's corner, so that those of equal fills line up.
    for (long row = (long) Math.ceil(extent.top() / spacing);
        row * spacing < extent.bottom();
        row++) {
      List<Zigzag> next = new ArrayList<>();
      List<Zigzag> waiting = new ArrayList<>(open);
      for (Interval interval : row(whole, row * spacing)) {
        List<Vec> points = addToZigzag(waiting, interval, row * spacing);
        if (points.size() == 2) {
          zigzags.add(points);
        }
        next.add(new Zigzag(points, interval));
      }
      open = next;
    }
    return zigzags.stream().map(Polyline::new).toList();
  }

  /** Adds part of a row to a zigzag that can reach it, or starts a new one. */
  private List<Vec> addToZigzag(List<Zigzag> waiting, Interval interval, double across) {
    Vec start = at(interval.from(), across);
    Vec end = at(interval.to(), across);
    for (int i = 0; i < waiting.size() && waiting.get(i).last.from() < interval.to(); i++) {
      List<Vec> points = waiting.get(i).points;
      if (waiting.get(i).last.to() <= interval.from()) {
        continue;
      }
      // A lone line can still be drawn from either end.
      for (int turn = 0; turn < (points.size() == 2 ? 2 : 1); turn++) {
        Vec tip = points.get(points.size() - 1);
        boolean forward = tip.minus(points.get(points.size() - 2)).dot(along) > 0;
        if (canLink(tip, forward ? end : start)) {
          points.addAll(forward ? List.of(end, start) : List.of(start, end));
          waiting.remove(i);
          return points;
        } else if (points.size() == 2) {
          Collections.reverse(points);
        }
      }
    }
    return new ArrayList<>(List.of(start, end));
  }

  private boolean canLink(Vec from, Vec to) {
    Polyline link = Polyline.of(from, to);
    return link.length() <= 3 * spacing
        && visibleParts.apply(fill.inside(link)).equals(List.of(link));
  }

  /** The parts of a row where the pen's whole width is inside the visible fill. */
  private List<Interval> row(Interval whole, double across) {
    List<Interval> blocked = new ArrayList<>();
    for (double sideways : new double[] {0, -pen / 2, pen / 2}) {
      Polyline line =
          Polyline.of(at(whole.from(), across + sideways), at(whole.to(), across + sideways));
      List<Interval> inside =
          visibleParts.apply(fill.inside(line)).stream()
              .map(part -> new Interval(part.first().dot(along), part.last().dot(along)))
              .toList();
      if (inside.isEmpty()) {
        return List.of();
      }
      blocked.addAll(whole.without(inside));
    }
    return whole.without(blocked).stream()
        .map(interval -> new Interval(interval.from() + pen / 2, interval.to() - pen / 2))
        .filter(interval -> interval.length() > pen / 2)
        .toList();
  }

  private Vec at(double distance, double across) {
    return along.times(distance).plus(along.right().times(across));
  }
}
