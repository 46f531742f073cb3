package sketchbook.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import sketchbook.geometry.Box;
import sketchbook.geometry.Outlines;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Region;
import sketchbook.geometry.Vec;

/** Shades what can be seen of one fill with parallel lines, and joins neighbours into zigzags. */
final class Hatch {
  /** The share of the paper that the strongest tone inks. The rest keeps the lines apart. */
  private static final double FULLEST = 0.8;

  /** Lines further apart than this many pen widths would read as stray ones. */
  private static final double SPARSEST = 24;

  private final Region fill;
  private final UnaryOperator<List<Polyline>> seen;
  private final Vec along;
  private final double spacing;
  private final double pen;

  /** A zigzag so far, and the stretch of its last row. */
  private record Run(List<Vec> points, Stretch last) {}

  /**
   * @param seen cuts lines to what is not hidden
   * @param tone from 0 to 1
   */
  Hatch(Region fill, UnaryOperator<List<Polyline>> seen, double heading, double tone, double pen) {
    this.fill = fill;
    this.seen = seen;
    this.pen = pen;
    along = Vec.ofHeading(heading);
    // The pen is seldom black, so middle tones need more of it than their share.
    spacing = pen / (1 / SPARSEST + (FULLEST - 1 / SPARSEST) * StrictMath.pow(tone, 2.0 / 3));
  }

  List<Polyline> lines() {
    if (!(fill.box().shortSide() > 0)) {
      return List.of();
    }
    Box turned =
        Outlines.bounds(
            List.of(
                fill.box()
                    .outline()
                    .map(point -> new Vec(point.dot(along), point.dot(along.right())))));
    Stretch whole = new Stretch(turned.left(), turned.right());
    List<List<Vec>> zigzags = new ArrayList<>();
    List<Run> open = List.of();
    // Rows are counted from the page's corner, so that those of like fills line up.
    for (long row = (long) Math.ceil(turned.top() / spacing);
        row * spacing < turned.bottom();
        row++) {
      List<Run> next = new ArrayList<>();
      List<Run> waiting = new ArrayList<>(open);
      for (Stretch stretch : row(whole, row * spacing)) {
        List<Vec> points = continued(waiting, stretch, row * spacing);
        if (points.size() == 2) {
          zigzags.add(points);
        }
        next.add(new Run(points, stretch));
      }
      open = next;
    }
    return zigzags.stream().map(Polyline::new).toList();
  }

  /** Adds a stretch to a zigzag that can reach it, or starts a new one. */
  private List<Vec> continued(List<Run> waiting, Stretch stretch, double across) {
    Vec start = at(stretch.from(), across);
    Vec end = at(stretch.to(), across);
    for (int i = 0; i < waiting.size() && waiting.get(i).last.from() < stretch.to(); i++) {
      List<Vec> points = waiting.get(i).points;
      if (waiting.get(i).last.to() <= stretch.from()) {
        continue;
      }
      // A lone line can still be drawn from either end.
      for (int turn = 0; turn < (points.size() == 2 ? 2 : 1); turn++) {
        Vec tip = points.get(points.size() - 1);
        boolean forward = tip.minus(points.get(points.size() - 2)).dot(along) > 0;
        if (isClear(tip, forward ? end : start)) {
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

  private boolean isClear(Vec from, Vec to) {
    Polyline link = Polyline.of(from, to);
    return link.length() <= 3 * spacing && seen.apply(fill.inside(link)).equals(List.of(link));
  }

  /** The stretches of a row on which the whole width of the pen is inside what can be seen. */
  private List<Stretch> row(Stretch whole, double across) {
    List<Stretch> barred = new ArrayList<>();
    for (double aside : new double[] {0, -pen / 2, pen / 2}) {
      List<Stretch> inside =
          seen
              .apply(
                  fill.inside(
                      Polyline.of(
                          at(whole.from(), across + aside), at(whole.to(), across + aside))))
              .stream()
              .map(line -> new Stretch(line.first().dot(along), line.last().dot(along)))
              .toList();
      if (inside.isEmpty()) {
        return List.of();
      }
      barred.addAll(whole.without(inside));
    }
    return whole.without(barred).stream()
        .map(stretch -> new Stretch(stretch.from() + pen / 2, stretch.to() - pen / 2))
        .filter(stretch -> stretch.length() > pen / 2)
        .toList();
  }

  private Vec at(double distance, double across) {
    return along.times(distance).plus(along.right().times(across));
  }
}
