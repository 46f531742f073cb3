package sketchbook.plot;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sketchbook.geometry.JtsLines;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Vec;

/** The lines of each pen in turn, in the order in which they are drawn. */
record PenPaths(List<List<Polyline>> pens) {
  /** Gives a stretch that two pens share to the one on top. {@code all} is in drawing order. */
  static PenPaths withSharedStretchesOnTop(
      List<Pen> pens, List<ShapeLines> all, double tolerance, Runnable step) {
    Map<ShapeLines, Integer> penOf = new IdentityHashMap<>();
    IntStream.range(0, pens.size())
        .forEach(i -> pens.get(i).shapes().forEach(shape -> penOf.put(shape, i)));
    DrawnLines drawn =
        new DrawnLines(all.stream().flatMap(shape -> shape.lines().stream()).toList(), tolerance);
    Map<ShapeLines, List<Polyline>> kept = new IdentityHashMap<>();
    for (int i : ShapeLines.topFirst(all)) {
      ShapeLines shape = all.get(i);
      kept.put(
          shape,
          shape.lines().stream()
              .flatMap(line -> drawn.addForPen(line, penOf.get(shape), step).stream())
              .toList());
    }
    return new PenPaths(
        pens.stream()
            .map(pen -> pen.shapes().stream().flatMap(shape -> kept.get(shape).stream()).toList())
            .toList());
  }

  /**
   * These lines with overlaps drawn once, joined and ordered. Cutting out overlaps can add pen
   * lifts and travel. If it does, the shortest overlaps are put back until the result is no worse
   * than this.
   */
  PenPaths withoutRepeats(double tolerance, Runnable step) {
    DrawnLines drawn = new DrawnLines(lines().toList(), tolerance);
    List<List<DrawnLines.NewParts>> newParts =
        pens.stream().map(pen -> drawn.addAll(pen, step)).toList();
    double[] gaps =
        newParts.stream()
            .flatMap(List::stream)
            .flatMapToDouble(DrawnLines.NewParts::gaps)
            .sorted()
            .toArray();
    for (int bridged = 0; ; ) {
      double maxGap = bridged == 0 ? 0 : gaps[bridged - 1];
      PenPaths unordered =
          new PenPaths(
              newParts.stream()
                  .map(pen -> pen.stream().flatMap(line -> line.parts(maxGap).stream()).toList())
                  .toList());
      PenPaths ordered = unordered.reordered(tolerance, step);
      if (isNoBetterThan(ordered)) {
        return ordered;
      } else if (bridged == gaps.length) {
        return isNoBetterThan(unordered) ? unordered : ordered(tolerance, step);
      }
      long more = Math.max(ordered.lifts() - lifts(), 1 + gaps.length / 8);
      bridged = (int) Math.min(gaps.length, bridged + more);
    }
  }

  /** These lines joined and ordered, unless they are better as they are. */
  PenPaths ordered(double maxGap, Runnable step) {
    PenPaths reordered = reordered(maxGap, step);
    return isNoBetterThan(reordered) ? reordered : this;
  }

  private PenPaths reordered(double maxGap, Runnable step) {
    List<List<Polyline>> reordered = new ArrayList<>();
    Vec at = Vec.ZERO;
    for (List<Polyline> pen : pens) {
      List<Polyline> lines = LineOrder.of(JtsLines.joined(pen), at, maxGap, step);
      at = lines.isEmpty() ? at : lines.get(lines.size() - 1).last();
      reordered.add(lines);
    }
    return new PenPaths(reordered);
  }

  private boolean isNoBetterThan(PenPaths other) {
    return other.lifts() <= lifts() && other.travel() <= travel();
  }

  private Stream<Polyline> lines() {
    return pens.stream().flatMap(List::stream);
  }

  long lifts() {
    return lines().count();
  }

  double length() {
    return lines().mapToDouble(Polyline::length).sum();
  }

  /** The distance that the pen moves while it is up, from the first line to the last. */
  double travel() {
    List<Polyline> lines = lines().toList();
    return IntStream.range(1, lines.size())
        .mapToDouble(i -> lines.get(i - 1).last().distanceTo(lines.get(i).first()))
        .sum();
  }
}
