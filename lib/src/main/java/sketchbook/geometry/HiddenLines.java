package sketchbook.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import sketchbook.Internal;

/**
 * A pile of opaque regions, which tells what can be seen of a line that lies somewhere in it. A
 * line is hidden only where the ground on both its sides is, so one along a region's edge stays,
 * and one under the joint of two regions goes.
 *
 * <p>Regions are tried from the front until nothing of the line is left, so the cost of a line
 * hardly grows with the depth of the pile.
 */
@Internal
public final class HiddenLines {
  /** The family of what has no kin. */
  public static final int ALONE = -1;

  /** The grid is made coarser until a region is in no more of its cells than this, on average. */
  private static final int CELLS_EACH = 24;

  private final Box area;
  private final double tolerance;
  private final double cell;
  private final int columns;
  private final List<List<Patch>> cells = new ArrayList<>();

  /**
   * One region of the pile.
   *
   * @param level it hides lines of a lower level
   * @param family it hides no line of the same family, unless that is {@link #ALONE}
   */
  public record Patch(Region region, int level, int family) {}

  /**
   * @param area where the lines lie that will be asked about
   * @param tolerance how near a line must be to an edge to count as on it
   */
  public HiddenLines(List<Patch> patches, Box area, double tolerance) {
    this.area = area;
    this.tolerance = tolerance;
    List<Patch> frontFirst =
        patches.stream()
            .filter(patch -> patch.region.box().shortSide() > 0)
            .sorted(Comparator.comparingInt(Patch::level).reversed())
            .toList();
    cell = cellFor(frontFirst);
    columns = (int) (area.width() / cell) + 1;
    cells.addAll(Collections.nCopies(columns * ((int) (area.height() / cell) + 1), List.of()));
    for (Patch patch : frontFirst) {
      Box box = patch.region.box().inset(-2 * tolerance);
      for (int row = row(box.top()); row <= row(box.bottom()); row++) {
        for (int column = column(box.left()); column <= column(box.right()); column++) {
          if (cells.get(row * columns + column).isEmpty()) {
            cells.set(row * columns + column, new ArrayList<>());
          }
          cells.get(row * columns + column).add(patch);
        }
      }
    }
  }

  private double cellFor(List<Patch> patches) {
    double side = Math.max(tolerance, Math.max(area.width(), area.height()));
    for (double size = side / Math.sqrt(1 + 8.0 * patches.size()); ; size *= 1.25) {
      double entries = 0;
      for (Patch patch : patches) {
        Box box = patch.region.box();
        entries +=
            (1 + Math.min(side, box.width()) / size) * (1 + Math.min(side, box.height()) / size);
      }
      if (entries <= CELLS_EACH * (double) patches.size()) {
        return size;
      }
    }
  }

  private int column(double x) {
    return (int) (Math.max(0, Math.min(area.width(), x - area.left())) / cell);
  }

  private int row(double y) {
    return (int) (Math.max(0, Math.min(area.height(), y - area.top())) / cell);
  }

  private List<Patch> over(Vec point) {
    return cells.get(row(point.y()) * columns + column(point.x()));
  }

  private static boolean spares(Patch patch, int family) {
    return family != ALONE && patch.family == family;
  }

  /** Whether a point at some level is hidden. */
  public boolean hides(Vec point, int level, int family) {
    for (Patch patch : over(point)) {
      if (patch.level <= level) {
        break;
      }
      if (!spares(patch, family) && patch.region.contains(point)) {
        return true;
      }
    }
    return false;
  }

  /** What can be seen of a line at some level. Crumbs that the cutting leaves are dropped. */
  public List<Polyline> visible(Polyline line, int level, int family) {
    double length = line.length();
    if (length == 0) {
      return hides(line.first(), level, family) ? List.of() : List.of(line);
    }
    double crumb = Math.min(4 * tolerance, length / 2);
    return Spans.kept(line, segment -> seen(segment, level, family)).stream()
        .filter(part -> part.length() > crumb)
        .toList();
  }

  private Spans seen(Segment segment, int level, int family) {
    Vec aside = segment.direction().right().times(tolerance);
    Segment right = new Segment(segment.from().plus(aside), segment.to().plus(aside));
    Segment left = new Segment(segment.from().minus(aside), segment.to().minus(aside));
    Spans seen = new Spans();
    double from = 0;
    for (double to : cellEnds(segment)) {
      List<Patch> patches = over(segment.at((from + to) / 2));
      Spans whole = Spans.of(from, to);
      Spans hidden = whole.without(bare(right, whole, patches, level, family));
      Spans open = whole.without(hidden.without(bare(left, hidden, patches, level, family)));
      for (int i = 0; i < open.size(); i++) {
        seen.add(open.from(i), open.to(i));
      }
      from = to;
    }
    return seen;
  }

  private static Spans bare(
      Segment segment, Spans asked, List<Patch> patches, int level, int family) {
    Spans bare = asked;
    for (Patch patch : patches) {
      if (bare.isEmpty() || patch.level <= level) {
        break;
      }
      if (!spares(patch, family)) {
        bare = bare.without(patch.region.inside(segment, bare.from(0), bare.to(bare.size() - 1)));
      }
    }
    return bare;
  }

  /** The shares of a segment at which it leaves each cell that it passes through. */
  private double[] cellEnds(Segment segment) {
    Vec from = segment.from();
    Vec step = segment.to().minus(from);
    int column = Math.min(column(from.x()), column(segment.to().x()));
    int across = Math.abs(column(from.x()) - column(segment.to().x()));
    int row = Math.min(row(from.y()), row(segment.to().y()));
    double[] ends = new double[across + Math.abs(row(from.y()) - row(segment.to().y())) + 1];
    for (int i = 0; i < ends.length - 1; i++) {
      double share =
          i < across
              ? (area.left() + (column + i + 1) * cell - from.x()) / step.x()
              : (area.top() + (row + i - across + 1) * cell - from.y()) / step.y();
      ends[i] = Math.max(0, Math.min(1, share));
    }
    ends[ends.length - 1] = 1;
    Arrays.sort(ends);
    return ends;
  }
}
