package sketchbook.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import sketchbook.geometry.Ease;
import sketchbook.geometry.Interval;
import sketchbook.geometry.JtsLines;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Segment;
import sketchbook.geometry.SpatialIndex;
import sketchbook.geometry.Vec;

/** Drops the parts of lines that run too close beside an earlier line to be seen apart. */
final class CrowdedLines {
  /** In pen widths, between the centres of two parallel lines. */
  private static final double MIN_GAP = 0.45;

  /** Lines that meet at a steeper angle are crossing, and both are kept. */
  private static final double MAX_PARALLEL_SINE = 0.4;

  private final double pen;
  private final double tolerance;
  private final SpatialIndex<Segment> drawn;

  CrowdedLines(PlotPage page) {
    pen = page.pen();
    tolerance = page.tolerance();
    drawn = new SpatialIndex<>(Math.max(5 * pen, page.box().shortSide() / 400));
  }

  /** Records lines as drawn, and returns the parts of them that are not crowded. */
  List<Polyline> addAll(List<Polyline> lines) {
    List<Polyline> kept = new ArrayList<>();
    lines.forEach(line -> kept.addAll(add(JtsLines.simplified(line, tolerance / 2))));
    return kept;
  }

  private List<Polyline> add(Polyline line) {
    List<Interval> crowded = new ArrayList<>();
    double passed = 0;
    for (Segment segment : line.segments()) {
      double length = segment.length();
      List<Interval> beside = new ArrayList<>();
      for (Segment other : length > 0 ? drawn.within(segment, MIN_GAP * pen) : List.<Segment>of()) {
        beside(segment, other).ifPresent(beside::add);
      }
      for (Interval clear : new Interval(0, length).without(beside)) {
        Segment part =
            new Segment(segment.at(clear.from() / length), segment.at(clear.to() / length));
        drawn.add(part, part);
      }
      for (Interval interval : beside) {
        crowded.add(new Interval(passed + interval.from(), passed + interval.to()));
      }
      passed += length;
    }
    return crowded.isEmpty() ? List.of(line) : Interval.cut(line, worthDrawing(crowded, passed));
  }

  /** Drops pieces too short to draw, and bridges gaps too short to lift the pen for. */
  private List<Interval> worthDrawing(List<Interval> crowded, double length) {
    List<Interval> kept = new ArrayList<>();
    for (Interval clear : new Interval(0, length).without(crowded)) {
      if (clear.length() >= Math.min(pen / 4, length / 2)) {
        clear.appendTo(kept, Math.nextDown(2 * pen));
      }
    }
    kept.removeIf(interval -> interval.length() < Math.min(pen, length / 2));
    return kept;
  }

  /** The distances along a segment at which another runs close beside it. */
  private Optional<Interval> beside(Segment segment, Segment other) {
    Vec direction = segment.direction();
    if (Math.abs(direction.cross(other.direction())) > MAX_PARALLEL_SINE || other.length() == 0) {
      return Optional.empty();
    }
    Vec start = other.from().minus(segment.from());
    Vec step = other.to().minus(other.from());
    double sideways = direction.cross(start);
    double drift = direction.cross(step);
    double enter = 0;
    double leave = 1;
    if (Math.abs(drift) > 1e-9 * pen) {
      enter = Ease.clamp((-MIN_GAP * pen - sideways) / drift, 0, 1);
      leave = Ease.clamp((MIN_GAP * pen - sideways) / drift, 0, 1);
    }
    double a = direction.dot(start.plus(step.times(enter)));
    double b = direction.dot(start.plus(step.times(leave)));
    Interval interval =
        new Interval(Math.max(0, Math.min(a, b)), Math.min(segment.length(), Math.max(a, b)));
    return interval.length() > 0 ? Optional.of(interval) : Optional.empty();
  }
}
