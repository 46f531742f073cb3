package sketchbook.plot;

import java.awt.BasicStroke;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import sketchbook.geometry.Box;
import sketchbook.geometry.HiddenLines;
import sketchbook.geometry.Outlines;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Region;
import sketchbook.geometry.Vec;

/**
 * Builds wide strokes up from passes of the pen: rings, each inside the last, and a line down the
 * middle where there is room for no more.
 */
final class Passes {
  /**
   * A stroke is wide above this many pen widths. Below, a second pass would only soak the first.
   */
  static final double WIDE = 1.5;

  /** Passes lie at most this many pen widths apart, so that they overlap a little. */
  private static final double STEP = 0.85;

  /** The length of one batch of a tangled line, in diagonals of its box. */
  private static final double TANGLE = 4;

  private final PlotPage bed;

  Passes(PlotPage bed) {
    this.bed = bed;
  }

  /**
   * The passes of strokes that run into each other, by each stroke's place. A ring stops where it
   * enters the matching ring of another, so together they follow the outline of the whole.
   */
  Map<Integer, List<Polyline>> of(List<Mark> family) {
    Map<Integer, List<Polyline>> passes = new HashMap<>();
    List<Mark> left = family;
    for (int depth = 0; !left.isEmpty(); depth++) {
      List<List<Polyline>> rings = new ArrayList<>();
      List<HiddenLines.Patch> patches = new ArrayList<>();
      for (Mark mark : left) {
        double reach = reach(mark, depth);
        rings.add(
            reach > 0
                ? rings(mark, reach)
                : mark.lines().stream().flatMap(line -> trimmed(mark, line, 0).stream()).toList());
        if (reach > 0) {
          patches.add(
              new HiddenLines.Patch(
                  Region.of(rings.get(rings.size() - 1), false), 1, mark.place()));
        }
      }
      HiddenLines others = new HiddenLines(patches, bed.box(), bed.tolerance() / 4);
      for (int i = 0; i < left.size(); i++) {
        Mark mark = left.get(i);
        List<Polyline> own = passes.computeIfAbsent(mark.place(), place -> new ArrayList<>());
        mark.bounded(rings.get(i))
            .forEach(ring -> own.addAll(others.visible(ring, 0, mark.place())));
      }
      int done = depth;
      left = left.stream().filter(mark -> gaps(mark) >= 2 * (done + 1)).toList();
    }
    return passes;
  }

  /** How many gaps there are between the passes across a stroke. A faint one has fewer. */
  private int gaps(Mark mark) {
    double span = (mark.width() - bed.pen()) / bed.pen();
    double solid = Math.min(Math.ceil(span / STEP), Math.floor(span / (WIDE - 1)));
    return (int) Math.max(0, Math.round(solid * mark.drawn().stroke().getAlpha() / 255));
  }

  /** How far from the middle of a stroke one of its rings runs. */
  private double reach(Mark mark, int depth) {
    int gaps = gaps(mark);
    return gaps == 0 ? 0 : (mark.width() - bed.pen()) / 2 * (gaps - 2 * depth) / gaps;
  }

  private List<Polyline> rings(Mark mark, double reach) {
    BasicStroke pen = mark.drawn().pen();
    BufferParameters style =
        new BufferParameters(
            (int) Math.max(2, Math.min(64, Math.ceil(0.6 * Math.sqrt(reach / bed.tolerance())))),
            switch (pen.getEndCap()) {
              case BasicStroke.CAP_BUTT -> BufferParameters.CAP_FLAT;
              case BasicStroke.CAP_SQUARE -> BufferParameters.CAP_SQUARE;
              default -> BufferParameters.CAP_ROUND;
            },
            switch (pen.getLineJoin()) {
              case BasicStroke.JOIN_MITER -> BufferParameters.JOIN_MITRE;
              case BasicStroke.JOIN_BEVEL -> BufferParameters.JOIN_BEVEL;
              default -> BufferParameters.JOIN_ROUND;
            },
            pen.getMiterLimit());
    List<Polyline> spines =
        mark.lines().stream().flatMap(line -> trimmed(mark, line, reach).stream()).toList();
    return untangled(spines).stream()
        .flatMap(
            some ->
                PenLines.of(BufferOp.bufferOp(PenLines.geometry(some), reach, style).getBoundary())
                    .stream())
        .toList();
  }

  /**
   * Lines in batches that cross themselves seldom, since a ring costs time and memory for every
   * crossing. The passes of one batch simply run over those of another.
   */
  private static List<List<Polyline>> untangled(List<Polyline> lines) {
    if (lines.isEmpty()) {
      return List.of();
    }
    Box box = Outlines.bounds(lines);
    double most = TANGLE * Math.hypot(box.width(), box.height());
    if (lines.stream().mapToDouble(Polyline::length).sum() <= 8 * most) {
      return List.of(lines);
    }
    List<List<Polyline>> batches = new ArrayList<>();
    for (Polyline line : lines) {
      List<Vec> points = line.points();
      int from = 0;
      double length = 0;
      for (int i = 1; i < points.size(); i++) {
        length += points.get(i - 1).distanceTo(points.get(i));
        if (length > most || i == points.size() - 1) {
          batches.add(List.of(new Polyline(points.subList(from, i + 1))));
          // The next starts a segment back, so that no corner loses its join.
          from = i - 1;
          length = 0;
        }
      }
    }
    return batches;
  }

  /** A pass stays as far from a flat end as it does from the sides. */
  private Optional<Polyline> trimmed(Mark mark, Polyline line, double reach) {
    if (line.isClosed()
        || mark.drawn().pen().getEndCap() != BasicStroke.CAP_BUTT
        || gaps(mark) == 0) {
      return Optional.of(line);
    }
    double length = line.length();
    double trim = mark.width() / 2 - reach;
    if (2 * trim + bed.dot() <= length) {
      return Optional.of(new Stretch(trim, length - trim).of(line));
    }
    // A stroke that is wider than it is long is full before its passes reach the middle.
    double rest = Math.min(length, bed.dot()) / 2;
    return trim - bed.pen() < length / 2
        ? Optional.of(new Stretch(length / 2 - rest, length / 2 + rest).of(line))
        : Optional.empty();
  }
}
