package sketchbook.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Segment;
import sketchbook.geometry.SpatialIndex;
import sketchbook.geometry.Vec;

/**
 * The ink on the paper so far, so that no line runs so close beside another that it adds nothing.
 */
final class CrowdedLines {
  /** Lines nearer than this many pen widths only soak each other. */
  private static final double CLOSE = 0.45;

  /** The sine of the angle up to which two lines run alongside, and do not cross. */
  private static final double ALONGSIDE = 0.4;

  private final double pen;
  private final SpatialIndex<Segment> drawn;

  CrowdedLines(PlotPage bed) {
    pen = bed.pen();
    drawn = new SpatialIndex<>(Math.max(5 * pen, bed.box().shortSide() / 400));
  }

  /** Inks a line, and returns the parts of it that are worth drawing. */
  List<Polyline> add(Polyline line) {
    List<Stretch> soaked = new ArrayList<>();
    double passed = 0;
    for (Segment segment : line.segments()) {
      double length = segment.length();
      List<Stretch> beside = new ArrayList<>();
      for (Segment other : length > 0 ? drawn.within(segment, CLOSE * pen) : List.<Segment>of()) {
        beside(segment, other).ifPresent(beside::add);
      }
      for (Stretch fresh : new Stretch(0, length).without(beside)) {
        Segment part =
            new Segment(segment.at(fresh.from() / length), segment.at(fresh.to() / length));
        drawn.add(part, part);
      }
      for (Stretch stretch : beside) {
        soaked.add(new Stretch(passed + stretch.from(), passed + stretch.to()));
      }
      passed += length;
    }
    return soaked.isEmpty() ? List.of(line) : Stretch.all(worthDrawing(soaked, passed), line);
  }

  /** A speck of fresh ink is not worth a stroke, nor a speck of soaking a lift. */
  private List<Stretch> worthDrawing(List<Stretch> soaked, double length) {
    List<Stretch> kept = new ArrayList<>();
    for (Stretch fresh : new Stretch(0, length).without(soaked)) {
      if (fresh.length() < Math.min(pen / 4, length / 2)) {
        continue;
      }
      boolean bridged = !kept.isEmpty() && fresh.from() - kept.get(kept.size() - 1).to() < 2 * pen;
      kept.add(
          new Stretch(bridged ? kept.remove(kept.size() - 1).from() : fresh.from(), fresh.to()));
    }
    kept.removeIf(stretch -> stretch.length() < Math.min(pen, length / 2));
    return kept;
  }

  /** The distances along a segment at which another runs close beside it. */
  private Optional<Stretch> beside(Segment segment, Segment other) {
    Vec way = segment.direction();
    if (Math.abs(way.cross(other.direction())) > ALONGSIDE || other.length() == 0) {
      return Optional.empty();
    }
    Vec start = other.from().minus(segment.from());
    Vec step = other.to().minus(other.from());
    double aside = way.cross(start);
    double drift = way.cross(step);
    double one = 0;
    double two = 1;
    if (Math.abs(drift) > 1e-9 * pen) {
      one = Math.max(0, Math.min(1, (-CLOSE * pen - aside) / drift));
      two = Math.max(0, Math.min(1, (CLOSE * pen - aside) / drift));
    }
    double a = way.dot(start.plus(step.times(one)));
    double b = way.dot(start.plus(step.times(two)));
    Stretch stretch =
        new Stretch(Math.max(0, Math.min(a, b)), Math.min(segment.length(), Math.max(a, b)));
    return stretch.length() > 0 ? Optional.of(stretch) : Optional.empty();
  }
}
