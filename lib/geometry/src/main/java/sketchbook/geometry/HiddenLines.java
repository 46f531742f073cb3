package sketchbook.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import sketchbook.Internal;

/**
 * Removes the parts of lines that opaque regions in front of them hide. A line is hidden only where
 * both its sides are covered, so one along a region's edge stays, and one under the joint of two
 * regions goes.
 *
 * <p>Regions are tried from the front until nothing of the line is left, so the cost of a line
 * hardly grows with the number of regions stacked over it.
 *
 * @hidden
 */
@Internal
public final class HiddenLines {
  /** The group of a line or region that belongs to none. */
  public static final int NO_GROUP = -1;

  /** The grid is made coarser until regions touch no more cells than this, on average. */
  private static final int MAX_CELLS_PER_OCCLUDER = 24;

  private final Box area;
  private final double tolerance;
  private final double cellSize;
  private final int columns;
  private final List<List<Occluder>> cells = new ArrayList<>();

  /**
   * An opaque region.
   *
   * @param level it hides lines of a lower level
   * @param group it hides no line of the same group, unless that is {@link #NO_GROUP}
   * @hidden
   */
  public record Occluder(FilledArea region, int level, int group) {}

  /**
   * @param area where the lines lie that will be asked about
   * @param tolerance how near a line must be to an edge to count as on it
   */
  public HiddenLines(List<Occluder> occluders, Box area, double tolerance) {
    this.area = area;
    this.tolerance = tolerance;
    List<Occluder> frontFirst =
        occluders.stream()
            .filter(occluder -> occluder.region.box().shortSide() > 0)
            .sorted(Comparator.comparingInt(Occluder::level).reversed())
            .toList();
    cellSize = cellSizeFor(frontFirst);
    columns = (int) (area.width() / cellSize) + 1;
    cells.addAll(Collections.nCopies(columns * ((int) (area.height() / cellSize) + 1), List.of()));
    for (Occluder occluder : frontFirst) {
      Box box = occluder.region.box().inset(-2 * tolerance);
      for (int row = row(box.top()); row <= row(box.bottom()); row++) {
        for (int column = column(box.left()); column <= column(box.right()); column++) {
          if (cells.get(row * columns + column).isEmpty()) {
            cells.set(row * columns + column, new ArrayList<>());
          }
          cells.get(row * columns + column).add(occluder);
        }
      }
    }
  }

  private double cellSizeFor(List<Occluder> occluders) {
    double side = Math.max(tolerance, Math.max(area.width(), area.height()));
    for (double size = side / Math.sqrt(1 + 8.0 * occluders.size()); ; size *= 1.25) {
      double entries = 0;
      for (Occluder occluder : occluders) {
        Box box = occluder.region.box();
        entries +=
            (1 + Math.min(side, box.width()) / size) * (1 + Math.min(side, box.height()) / size);
      }
      if (entries <= MAX_CELLS_PER_OCCLUDER * (double) occluders.size()) {
        return size;
      }
    }
  }

  private int column(double x) {
    return (int) (Ease.clamp(x - area.left(), 0, area.width()) / cellSize);
  }

  private int row(double y) {
    return (int) (Ease.clamp(y - area.top(), 0, area.height()) / cellSize);
  }

  private List<Occluder> occludersAt(Vec point) {
    return cells.get(row(point.y()) * columns + column(point.x()));
  }

  private static boolean isInGroup(Occluder occluder, int group) {
    return group != NO_GROUP && occluder.group == group;
  }

  private boolean hides(Vec point, int level, int group) {
    return occludersAt(point).stream()
        .takeWhile(occluder -> occluder.level > level)
        .anyMatch(occluder -> !isInGroup(occluder, group) && occluder.region.contains(point));
  }

  /** The visible parts of lines at some level. Tiny leftovers from the cutting are dropped. */
  public List<Polyline> visible(List<Polyline> lines, int level, int group) {
    return lines.stream().flatMap(line -> visible(line, level, group).stream()).toList();
  }

  private List<Polyline> visible(Polyline line, int level, int group) {
    double length = line.length();
    if (length == 0) {
      return hides(line.first(), level, group) ? List.of() : List.of(line);
    }
    double minLength = Math.min(4 * tolerance, length / 2);
    return Interval.cutSegments(line, segment -> visibleParts(segment, level, group)).stream()
        .filter(part -> part.length() > minLength)
        .toList();
  }

  private List<Interval> visibleParts(Segment segment, int level, int group) {
    Vec offset = segment.direction().right().times(tolerance);
    Segment right = new Segment(segment.from().plus(offset), segment.to().plus(offset));
    Segment left = new Segment(segment.from().minus(offset), segment.to().minus(offset));
    List<Interval> visible = new ArrayList<>();
    double from = 0;
    for (double to : cellEnds(segment)) {
      List<Occluder> occluders = occludersAt(segment.at((from + to) / 2));
      List<Interval> whole = List.of(new Interval(from, to));
      List<Interval> hiddenOnRight =
          Interval.subtract(whole, uncovered(right, whole, occluders, level, group));
      List<Interval> hidden =
          Interval.subtract(hiddenOnRight, uncovered(left, hiddenOnRight, occluders, level, group));
      Interval.subtract(whole, hidden).forEach(part -> part.appendTo(visible, 0));
      from = to;
    }
    return visible;
  }

  private static List<Interval> uncovered(
      Segment segment, List<Interval> parts, List<Occluder> occluders, int level, int group) {
    List<Interval> rest = parts;
    for (Occluder occluder : occluders) {
      if (rest.isEmpty() || occluder.level <= level) {
        break;
      }
      if (!isInGroup(occluder, group)) {
        List<Interval> covered =
            occluder.region.inside(segment, rest.get(0).from(), rest.get(rest.size() - 1).to());
        rest = covered.isEmpty() ? rest : Interval.subtract(rest, covered);
      }
    }
    return rest;
  }

  /** The fractions of a segment at which it leaves each cell that it passes through. */
  private double[] cellEnds(Segment segment) {
    Vec from = segment.from();
    Vec step = segment.to().minus(from);
    int column = Math.min(column(from.x()), column(segment.to().x()));
    int across = Math.abs(column(from.x()) - column(segment.to().x()));
    int row = Math.min(row(from.y()), row(segment.to().y()));
    double[] ends = new double[across + Math.abs(row(from.y()) - row(segment.to().y())) + 1];
    for (int i = 0; i < ends.length - 1; i++) {
      double fraction =
          i < across
              ? (area.left() + (column + i + 1) * cellSize - from.x()) / step.x()
              : (area.top() + (row + i - across + 1) * cellSize - from.y()) / step.y();
      ends[i] = Ease.clamp(fraction, 0, 1);
    }
    ends[ends.length - 1] = 1;
    Arrays.sort(ends);
    return ends;
  }
}
