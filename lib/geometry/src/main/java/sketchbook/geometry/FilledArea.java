package sketchbook.geometry;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import sketchbook.Internal;

/**
 * The part of the plane that filling a shape paints. It only cuts lines and tests points, and never
 * builds a new outline, so shapes that touch, cross themselves or have no area need no repair.
 *
 * @hidden
 */
@Internal
public final class FilledArea {
  /** Four numbers for each edge: the x and y of its start, and of its end. */
  private final double[] edges;

  private final boolean evenOdd;
  private final Box box;
  private final FilledArea clip;

  /**
   * The box is cut into horizontal strips. For each, the offsets in {@link #edges} of its edges.
   */
  private int[][] strips;

  private FilledArea(double[] edges, boolean evenOdd, Box box, FilledArea clip) {
    this.edges = edges;
    this.evenOdd = evenOdd;
    this.box = box;
    this.clip = clip;
  }

  /** What a shape fills under its own winding rule, with its curves followed to a tolerance. */
  public static FilledArea of(Shape shape, double tolerance) {
    return of(
        Outlines.of(shape, tolerance),
        shape.getPathIterator(null).getWindingRule() == PathIterator.WIND_EVEN_ODD);
  }

  /** What some outlines fill. Open ones count as closed. */
  public static FilledArea of(List<Polyline> outlines, boolean evenOdd) {
    double[] edges = new double[4 * outlines.stream().mapToInt(line -> line.points().size()).sum()];
    int next = 0;
    for (Polyline outline : outlines) {
      Vec from = outline.last();
      for (Vec to : outline.points()) {
        edges[next++] = from.x();
        edges[next++] = from.y();
        edges[next++] = to.x();
        edges[next++] = to.y();
        from = to;
      }
    }
    return new FilledArea(
        edges, evenOdd, outlines.isEmpty() ? new Box(0, 0, 0, 0) : Outlines.bounds(outlines), null);
  }

  /** The part of this that is also in another, or all of it if that is null. */
  public FilledArea within(FilledArea other) {
    if (other == null) {
      return this;
    }
    Box both =
        new Box(
            Math.max(box.left(), other.box.left()),
            Math.max(box.top(), other.box.top()),
            Math.min(box.right(), other.box.right()),
            Math.min(box.bottom(), other.box.bottom()));
    return new FilledArea(edges, evenOdd, both, clip == null ? other : clip.within(other));
  }

  /** A box that holds all of this. Its width or height is 0 or less only if this is empty. */
  public Box box() {
    return box;
  }

  public boolean contains(Vec point) {
    double x = point.x();
    double y = point.y();
    if (x < box.left() || x > box.right() || y < box.top() || y > box.bottom()) {
      return false;
    }
    int winding = 0;
    for (int at : strips()[strip(y)]) {
      double fromY = edges[at + 1];
      double toY = edges[at + 3];
      if (fromY <= y != toY <= y
          && x < edges[at] + (y - fromY) / (toY - fromY) * (edges[at + 2] - edges[at])) {
        winding += toY > fromY ? 1 : -1;
      }
    }
    return (evenOdd ? winding % 2 : winding) != 0 && (clip == null || clip.contains(point));
  }

  /** The parts of a line that lie in this. */
  public List<Polyline> inside(Polyline line) {
    return cut(line, this::contains);
  }

  /** Cuts a line at this area's edges, and returns the parts whose middles are wanted. */
  List<Polyline> cut(Polyline line, Predicate<Vec> wanted) {
    if (line.length() == 0) {
      return wanted.test(line.first()) ? List.of(line) : List.of();
    }
    return Interval.cutSegments(line, segment -> cut(segment, 0, 1, wanted));
  }

  /** The parts of a segment, between two fractions of its length, that lie in this. */
  List<Interval> inside(Segment segment, double from, double to) {
    return cut(segment, from, to, this::contains);
  }

  private List<Interval> cut(Segment segment, double from, double to, Predicate<Vec> wanted) {
    Vec start = segment.at(from);
    Vec end = segment.at(to);

    if (Math.max(start.x(), end.x()) < box.left()
        || Math.min(start.x(), end.x()) > box.right()
        || Math.max(start.y(), end.y()) < box.top()
        || Math.min(start.y(), end.y()) > box.bottom()) {
      return List.of();
    }
    DoubleStream.Builder found = DoubleStream.builder();
    for (FilledArea part = this; part != null; part = part.clip) {
      part.crossings(segment, from, to, found);
    }
    double[] cuts = found.add(to).build().toArray();
    Arrays.sort(cuts);
    List<Interval> inside = new ArrayList<>();
    double reached = from;
    for (double cut : cuts) {
      if (cut > reached && wanted.test(segment.at((reached + cut) / 2))) {
        new Interval(reached, cut).appendTo(inside, 0);
      }
      reached = cut;
    }
    return inside;
  }

  private void crossings(Segment segment, double from, double to, DoubleConsumer found) {
    double x = segment.from().x();
    double y = segment.from().y();
    double across = segment.to().x() - x;
    double down = segment.to().y() - y;
    int[][] all = strips();
    int last = strip(y + Math.max(down * from, down * to));
    for (int strip = strip(y + Math.min(down * from, down * to)); strip <= last; strip++) {
      for (int at : all[strip]) {
        double startSide = across * (edges[at + 1] - y) - down * (edges[at] - x);
        double endSide = across * (edges[at + 3] - y) - down * (edges[at + 2] - x);
        if (startSide * endSide <= 0 && startSide != endSide) {
          double fraction = startSide / (startSide - endSide);
          double cut =
              ((edges[at] + fraction * (edges[at + 2] - edges[at]) - x) * across
                      + (edges[at + 1] + fraction * (edges[at + 3] - edges[at + 1]) - y) * down)
                  / (across * across + down * down);
          if (cut > from && cut < to) {
            found.accept(cut);
          }
        }
      }
    }
  }

  private int strip(double y) {
    return Math.max(
        0, Math.min(strips.length - 1, (int) ((y - box.top()) / box.height() * strips.length)));
  }

  /** Built on first use, because most regions under many others are never tested. */
  private int[][] strips() {
    if (strips != null) {
      return strips;
    }
    int count = edges.length / 4;
    double totalEdgeHeight = 0;
    for (int at = 0; at < edges.length; at += 4) {
      totalEdgeHeight += Math.min(box.height(), Math.abs(edges[at + 3] - edges[at + 1]));
    }
    // Choose the number of strips so that an edge crosses about three, however tall the edges are.
    strips =
        new int
            [1
                + (int)
                    Math.max(0, Math.min(count / 4.0, 2 * count * box.height() / totalEdgeHeight))]
            [];
    int[] sizes = new int[strips.length];
    forEachEdgeInEachStrip((strip, at) -> sizes[strip]++);
    Arrays.setAll(strips, strip -> new int[sizes[strip]]);
    forEachEdgeInEachStrip((strip, at) -> strips[strip][--sizes[strip]] = at);
    return strips;
  }

  private interface StripEdgeConsumer {
    void accept(int strip, int edge);
  }

  private void forEachEdgeInEachStrip(StripEdgeConsumer consumer) {
    for (int at = 0; at < edges.length; at += 4) {
      int last = strip(Math.max(edges[at + 1], edges[at + 3]));
      for (int strip = strip(Math.min(edges[at + 1], edges[at + 3])); strip <= last; strip++) {
        consumer.accept(strip, at);
      }
    }
  }
}
