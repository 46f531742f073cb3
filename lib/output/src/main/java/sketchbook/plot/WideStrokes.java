package sketchbook.plot;

import java.awt.BasicStroke;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sketchbook.geometry.Box;
import sketchbook.geometry.FilledArea;
import sketchbook.geometry.HiddenLines;
import sketchbook.geometry.Interval;
import sketchbook.geometry.JtsLines;
import sketchbook.geometry.Outlines;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Vec;

/**
 * Fills a stroke that is wider than the pen with several passes: rings, each inside the last, and a
 * line down the middle where no further ring fits.
 */
final class WideStrokes {
  /** A stroke is wide above this many pen widths. Below that, a second pass would add little. */
  static final double WIDE = 1.5;

  /** Passes lie at most this many pen widths apart, so that they overlap a little. */
  private static final double MAX_SPACING = 0.85;

  /** In diagonals of the box around the lines. */
  private static final double BATCH_LENGTH = 4;

  private final PlotPage page;

  WideStrokes(PlotPage page) {
    this.page = page;
  }

  /**
   * The passes of connected strokes, by each stroke's index. A ring stops where it enters the
   * matching ring of another stroke, so together they follow the outline of the whole figure.
   */
  Map<Integer, List<Polyline>> of(List<PlotShape> connected) {
    Map<Integer, List<Polyline>> passes = new HashMap<>();
    List<PlotShape> unfinished = connected;
    for (int ring = 0; !unfinished.isEmpty(); ring++) {
      List<List<Polyline>> rings = new ArrayList<>();
      List<HiddenLines.Occluder> occluders = new ArrayList<>();
      for (PlotShape shape : unfinished) {
        double offset = offset(shape, ring);
        List<Polyline> lines = offset > 0 ? rings(shape, offset) : trimmed(shape, 0);
        rings.add(lines);
        if (offset > 0) {
          occluders.add(new HiddenLines.Occluder(FilledArea.of(lines, false), 1, shape.index()));
        }
      }
      HiddenLines hiddenLines = new HiddenLines(occluders, page.box(), page.tolerance() / 4);
      for (int i = 0; i < unfinished.size(); i++) {
        PlotShape shape = unfinished.get(i);
        passes
            .computeIfAbsent(shape.index(), index -> new ArrayList<>())
            .addAll(hiddenLines.visible(shape.clipped(rings.get(i)), 0, shape.index()));
      }
      int done = ring;
      unfinished = unfinished.stream().filter(shape -> gapCount(shape) >= 2 * (done + 1)).toList();
    }
    return passes;
  }

  /** How many gaps there are between the passes across a stroke. A translucent one has fewer. */
  private int gapCount(PlotShape shape) {
    double span = (shape.width() - page.pen()) / page.pen();
    double solid = Math.min(Math.ceil(span / MAX_SPACING), Math.floor(span / (WIDE - 1)));
    return (int) Math.max(0, Math.round(solid * shape.drawn().stroke().getAlpha() / 255));
  }

  /** How far from the middle of a stroke one of its rings runs. */
  private double offset(PlotShape shape, int ring) {
    int gapCount = gapCount(shape);
    return gapCount == 0 ? 0 : (shape.width() - page.pen()) / 2 * (gapCount - 2 * ring) / gapCount;
  }

  private List<Polyline> rings(PlotShape shape, double offset) {
    int pieces =
        (int) Math.max(2, Math.min(64, Math.ceil(0.6 * Math.sqrt(offset / page.tolerance()))));
    return inBatches(trimmed(shape, offset)).stream()
        .flatMap(batch -> JtsLines.around(batch, offset, shape.drawn().pen(), pieces).stream())
        .toList();
  }

  /**
   * Splits a long scribble into batches, because JTS needs time and memory for every place where a
   * line crosses itself. The passes of one batch simply run over those of another.
   */
  private static List<List<Polyline>> inBatches(List<Polyline> lines) {
    if (lines.isEmpty()) {
      return List.of();
    }
    Box box = Outlines.bounds(lines);
    double batchLength = BATCH_LENGTH * Math.hypot(box.width(), box.height());
    if (lines.stream().mapToDouble(Polyline::length).sum() <= 8 * batchLength) {
      return List.of(lines);
    }
    List<List<Polyline>> batches = new ArrayList<>();
    for (Polyline line : lines) {
      List<Vec> points = line.points();
      int from = 0;
      double length = 0;
      for (int i = 1; i < points.size(); i++) {
        length += points.get(i - 1).distanceTo(points.get(i));
        if (length > batchLength || i == points.size() - 1) {
          batches.add(List.of(new Polyline(points.subList(from, i + 1))));
          // The next starts a segment back, so that no corner loses its join.
          from = i - 1;
          length = 0;
        }
      }
    }
    return batches;
  }

  /** The centre lines, shortened so that a pass is as far from a flat end as from the sides. */
  private List<Polyline> trimmed(PlotShape shape, double offset) {
    if (shape.drawn().pen().getEndCap() != BasicStroke.CAP_BUTT || gapCount(shape) == 0) {
      return shape.strokeLines(page);
    }
    double trim = shape.width() / 2 - offset;
    List<Polyline> trimmed = new ArrayList<>();
    for (Polyline line : shape.strokeLines(page)) {
      double length = line.length();
      if (line.isClosed()) {
        trimmed.add(line);
      } else if (2 * trim + page.dotLength() <= length) {
        trimmed.addAll(Interval.cut(line, List.of(new Interval(trim, length - trim))));
      } else if (trim - page.pen() < length / 2) {
        // Too short to trim, so keep a dot at its middle until the outer rings have filled it.
        double half = Math.min(length, page.dotLength()) / 2;
        trimmed.addAll(
            Interval.cut(line, List.of(new Interval(length / 2 - half, length / 2 + half))));
      }
    }
    return trimmed;
  }
}
