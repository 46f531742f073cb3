package sketchbook.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Segment;
import sketchbook.geometry.SpatialIndex;
import sketchbook.geometry.Vec;

/** What a plot has drawn so far, so that no stretch of line is drawn again. */
final class DrawnLines {
  private final SpatialIndex<Segment> drawn;
  private final double tolerance;

  /** A line, and the stretches of it, as distances, that were not inked already. */
  record Inked(Polyline line, List<Stretch> fresh) {
    /** The lengths of the inked stretches between the fresh ones. */
    DoubleStream gaps() {
      return IntStream.range(1, fresh.size())
          .mapToDouble(i -> fresh.get(i).from() - fresh.get(i - 1).to());
    }

    /** The fresh parts, with the pen left down across the gaps up to some length. */
    List<Polyline> parts(double bridge) {
      List<Stretch> parts = new ArrayList<>();
      for (Stretch next : fresh) {
        boolean bridged =
            !parts.isEmpty() && next.from() - parts.get(parts.size() - 1).to() <= bridge;
        parts.add(
            new Stretch(bridged ? parts.remove(parts.size() - 1).from() : next.from(), next.to()));
      }
      return Stretch.all(parts, line);
    }
  }

  /** {@code lines} are those that will come, and only tune the index. */
  DrawnLines(List<Polyline> lines, double tolerance) {
    this.tolerance = tolerance;
    double[] lengths =
        lines.stream()
            .flatMap(line -> line.segments().stream())
            .mapToDouble(Segment::length)
            .sorted()
            .toArray();
    double usual = lengths.length == 0 ? 0 : lengths[lengths.length / 2];
    drawn = new SpatialIndex<>(Math.max(tolerance * 30, Math.min(usual * 2, tolerance * 600)));
  }

  /** Inks a line, and tells which parts of it were not inked already. */
  Inked add(Polyline whole) {
    Polyline line = withoutSpecks(whole);
    List<Stretch> runs = new ArrayList<>();
    double passed = 0;
    for (Segment segment : line.segments()) {
      double length = segment.length();
      for (Stretch fresh : length > 0 ? fresh(segment) : List.<Stretch>of()) {
        Segment part = new Segment(segment.at(fresh.from()), segment.at(fresh.to()));
        double from = passed + fresh.from() * length;
        boolean goesOn = !runs.isEmpty() && runs.get(runs.size() - 1).to() == from;
        runs.add(
            new Stretch(
                goesOn ? runs.remove(runs.size() - 1).from() : from, passed + fresh.to() * length));
        drawn.add(part, part);
      }
      passed += length;
    }
    return new Inked(line, runs);
  }

  /** Drops the points that make segments too short to have a direction. */
  private Polyline withoutSpecks(Polyline line) {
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

  private List<Stretch> fresh(Segment segment) {
    double speck = 2 * tolerance / segment.length();
    List<Stretch> covered = new ArrayList<>();
    for (Segment other : drawn.within(segment, tolerance)) {
      double a = along(segment, other.from());
      double b = along(segment, other.to());
      if (Math.abs(a - b) > Math.min(speck, 0.5)
          && other.distanceTo(segment.at(a)) <= tolerance
          && other.distanceTo(segment.at(b)) <= tolerance) {
        covered.add(new Stretch(Math.min(a, b), Math.max(a, b)));
      }
    }
    return covered.isEmpty()
        ? List.of(new Stretch(0, 1))
        : new Stretch(0, 1)
            .without(covered).stream().filter(part -> part.length() > speck).toList();
  }

  private static double along(Segment segment, Vec point) {
    return segment.nearestTo(point).distanceTo(segment.from()) / segment.length();
  }
}
