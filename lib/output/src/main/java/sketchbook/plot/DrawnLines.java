package sketchbook.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import sketchbook.geometry.Interval;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Segment;
import sketchbook.geometry.SpatialIndex;
import sketchbook.geometry.Vec;

/** Remembers what a plot has drawn so far, so that no part of a line is drawn twice. */
final class DrawnLines {
  private record Stretch(Segment segment, int pen) {}

  private final SpatialIndex<Stretch> drawn;
  private final double tolerance;

  /** A line, and the parts of it that were not drawn before, as distances along it. */
  record NewParts(Polyline line, List<Interval> undrawn) {
    /** The lengths of the already drawn parts between the new ones. */
    DoubleStream gaps() {
      return IntStream.range(1, undrawn.size())
          .mapToDouble(i -> undrawn.get(i).from() - undrawn.get(i - 1).to());
    }

    /** The new parts, with the pen left down across gaps of up to {@code maxGap}. */
    List<Polyline> parts(double maxGap) {
      List<Interval> parts = new ArrayList<>();
      undrawn.forEach(part -> part.appendTo(parts, maxGap));
      return Interval.cut(line, parts);
    }
  }

  /** {@code lines} are all that will be added. They only set the index's cell size. */
  DrawnLines(List<Polyline> lines, double tolerance) {
    this.tolerance = tolerance;
    double[] lengths =
        lines.stream()
            .flatMap(line -> line.segments().stream())
            .mapToDouble(Segment::length)
            .sorted()
            .toArray();
    double median = lengths.length == 0 ? 0 : lengths[lengths.length / 2];
    drawn = new SpatialIndex<>(Math.max(tolerance * 30, Math.min(median * 2, tolerance * 600)));
  }

  /** Records lines as drawn, and tells which parts of each are new. */
  List<NewParts> addAll(List<Polyline> lines, Runnable step) {
    return lines.stream().map(line -> add(line, 0, other -> true, step)).toList();
  }

  /** Records a line as drawn by a pen, and returns the parts that no other pen has drawn. */
  List<Polyline> addForPen(Polyline line, int pen, Runnable step) {
    NewParts own = add(line, pen, other -> other != pen, step);
    boolean isWhole =
        own.undrawn.size() == 1 && own.undrawn.get(0).length() > own.line.length() - tolerance;
    return isWhole ? List.of(line) : own.parts(0);
  }

  /** {@code counts} tells the pens whose stretches are left out. */
  private NewParts add(Polyline whole, int pen, IntPredicate counts, Runnable step) {
    step.run();
    Polyline line = withoutTinySegments(whole);
    List<Interval> parts = new ArrayList<>();
    double passed = 0;
    for (Segment segment : line.segments().stream().filter(each -> each.length() > 0).toList()) {
      double length = segment.length();

      List<Stretch> near = drawn.within(segment, tolerance);
      List<Stretch> counted = near.stream().filter(other -> counts.test(other.pen)).toList();
      List<Interval> kept = undrawn(segment, counted);
      for (Interval part : kept) {
        new Interval(passed + part.from() * length, passed + part.to() * length).appendTo(parts, 0);
      }
      for (Interval fresh : counted.size() == near.size() ? kept : undrawn(segment, near)) {
        Segment part = new Segment(segment.at(fresh.from()), segment.at(fresh.to()));
        drawn.add(part, new Stretch(part, pen));
      }
      passed += length;
    }
    return new NewParts(line, parts);
  }

  /** Drops the points that make segments too short to have a direction. */
  private Polyline withoutTinySegments(Polyline line) {
    List<Vec> kept = new ArrayList<>(List.of(line.first()));
    for (Vec point : line.points()) {
      if (point.distanceTo(kept.get(kept.size() - 1)) > 2 * tolerance) {
        kept.add(point);
      }
    }
    if (kept.size() == 1) {
      return line;
    }
    kept.set(kept.size() - 1, line.last());
    return new Polyline(kept);
  }

  private List<Interval> undrawn(Segment segment, List<Stretch> near) {
    double minFraction = 2 * tolerance / segment.length();
    List<Interval> covered = new ArrayList<>();
    for (Stretch stretch : near) {
      Segment other = stretch.segment;
      double a = fractionAlong(segment, other.from());
      double b = fractionAlong(segment, other.to());
      if (Math.abs(a - b) > Math.min(minFraction, 0.5)
          && other.distanceTo(segment.at(a)) <= tolerance
          && other.distanceTo(segment.at(b)) <= tolerance) {
        covered.add(new Interval(Math.min(a, b), Math.max(a, b)));
      }
    }
    List<Interval> rest = new Interval(0, 1).without(covered);
    return covered.isEmpty() ? rest : rest.stream().filter(p -> p.length() > minFraction).toList();
  }

  private static double fractionAlong(Segment segment, Vec point) {
    return segment.nearestTo(point).distanceTo(segment.from()) / segment.length();
  }
}
