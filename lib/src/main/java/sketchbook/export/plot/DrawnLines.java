package sketchbook.export.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Segment;
import sketchbook.geometry.SpatialIndex;
import sketchbook.geometry.Vec;

/** What a plot has drawn so far, so that no stretch of line is drawn again. */
final class DrawnLines {
  private final SpatialIndex<Segment> drawn;
  private final double tolerance;

  /** A stretch of a segment, as shares of its length. */
  private record Stretch(double from, double to) {}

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

  /** Inks a line, and returns the parts of it that were not inked already. */
  List<Polyline> add(Polyline line) {
    if (line.length() <= 2 * tolerance) {
      Segment dot = new Segment(line.first(), line.first());
      boolean fresh = drawn.within(dot, tolerance).isEmpty();
      drawn.add(dot, dot);
      return fresh ? List.of(Polyline.of(dot.from(), dot.to())) : List.of();
    }
    List<List<Vec>> runs = new ArrayList<>();
    List<Vec> run = null;
    for (Segment segment : withoutSpecks(line).segments()) {
      for (Stretch fresh : fresh(segment)) {
        Segment part = new Segment(segment.at(fresh.from), segment.at(fresh.to));
        if (run == null || !run.get(run.size() - 1).equals(part.from())) {
          run = new ArrayList<>(List.of(part.from()));
          runs.add(run);
        }
        run.add(part.to());
        drawn.add(part, part);
      }
    }
    return runs.stream().map(Polyline::new).toList();
  }

  /** Drops the points that make segments too short to have a direction. */
  private Polyline withoutSpecks(Polyline line) {
    List<Vec> kept = new ArrayList<>(List.of(line.first()));
    for (Vec point : line.points()) {
      if (point.distanceTo(kept.get(kept.size() - 1)) > 2 * tolerance) {
        kept.add(point);
      }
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
    if (covered.isEmpty()) {
      return List.of(new Stretch(0, 1));
    }
    covered.sort(Comparator.comparingDouble(Stretch::from));
    covered.add(new Stretch(1, 1));
    List<Stretch> fresh = new ArrayList<>();
    double reached = 0;
    for (Stretch stretch : covered) {
      if (stretch.from - reached > speck) {
        fresh.add(new Stretch(reached, stretch.from));
      }
      reached = Math.max(reached, stretch.to);
    }
    return fresh;
  }

  private static double along(Segment segment, Vec point) {
    return segment.nearestTo(point).distanceTo(segment.from()) / segment.length();
  }
}
