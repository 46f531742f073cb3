package sketchbook.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Fills outlines with parallel lines. Each edge is visited once, for just the rows that it crosses.
 */
final class HatchLines {
  private static final int MOST_ROWS = 10_000_000;

  private HatchLines() {}

  /** {@code along} has length 1. Row n lies n + 1/2 gaps from the origin. */
  static List<Polyline> of(List<Polyline> outlines, Vec along, double gap) {
    Vec across = along.right();
    // In these coordinates x runs along the lines, and y counts rows.
    List<Polyline> turned =
        outlines.stream()
            .map(
                line -> line.map(point -> new Vec(point.dot(along), point.dot(across) / gap - 0.5)))
            .toList();
    if (turned.isEmpty()) {
      return List.of();
    }
    Box box = Outlines.bounds(turned);
    if (box.height() > MOST_ROWS) {
      throw new IllegalArgumentException("A gap of " + gap + " would take over ten million lines");
    }
    double first = Math.ceil(box.top());
    DoubleStream.Builder[] crossings =
        new DoubleStream.Builder[(int) (Math.ceil(box.bottom()) - first)];
    Arrays.setAll(crossings, row -> DoubleStream.builder());
    for (Polyline line : turned) {
      for (Segment edge : line.segments()) {
        Vec upper = edge.from().y() < edge.to().y() ? edge.from() : edge.to();
        Vec lower = upper == edge.from() ? edge.to() : edge.from();
        for (int row = (int) (Math.ceil(upper.y()) - first);
            row < Math.ceil(lower.y()) - first;
            row++) {
          crossings[row].add(
              upper.toward(lower, (first + row - upper.y()) / (lower.y() - upper.y())).x());
        }
      }
    }
    List<Polyline> lines = new ArrayList<>();
    for (int row = 0; row < crossings.length; row++) {
      Vec start = across.times((first + row + 0.5) * gap);
      Vec direction = along.times(row % 2 == 0 ? 1 : -1);
      double sign = row % 2 == 0 ? 1 : -1;
      double[] places = crossings[row].build().map(place -> sign * place).sorted().toArray();
      for (int i = 0; i < places.length; i += 2) {
        if (places[i] < places[i + 1]) {
          lines.add(
              Polyline.of(
                  start.plus(direction.times(places[i])),
                  start.plus(direction.times(places[i + 1]))));
        }
      }
    }
    return lines;
  }
}
