package sketchbook.geometry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HilbertEncoder;

/**
 * The Delaunay triangulation of some points, by Bowyer and Watson's method. Its two tests are
 * exact, since JTS's own triangulator throws on points that lie nearly in a row or on a circle.
 */
final class Triangulation {
  /** The corner at infinity. Each edge of the hull has a triangle with this as its third corner. */
  private static final int OUTSIDE = -1;

  private final List<Vec> points;
  private final List<Triangle> triangles = new ArrayList<>();

  /**
   * While a hole is filled, the new triangle whose edge on the rim starts at each point, or
   * outside.
   */
  private final Triangle[] byStart;

  /** The points that repeat no earlier one. */
  final int[] distinct;

  /** Its corners run clockwise, and neighbour i lies across the edge that starts at corner i. */
  private static final class Triangle {
    final int[] corners;
    final Triangle[] neighbours = new Triangle[3];
    boolean isRemoved;
    boolean isListed;

    Triangle(int... corners) {
      this.corners = corners;
    }

    int corner(int i) {
      return corners[i % 3];
    }

    int indexOf(int point) {
      return corners[0] == point ? 0 : corners[1] == point ? 1 : corners[2] == point ? 2 : -1;
    }
  }

  Triangulation(List<Vec> given) {
    points = List.copyOf(given);
    byStart = new Triangle[points.size() + 1];
    Envelope box = new Envelope();
    points.forEach(point -> box.expandToInclude(Jts.coordinate(point)));
    box.expandBy(box.maxExtent() / 1000 + Double.MIN_NORMAL);
    // Each point is found by walking from the one before. Along a Hilbert curve those walks are
    // short.
    HilbertEncoder curve = new HilbertEncoder(15, box);
    Set<Vec> seen = new HashSet<>();
    distinct =
        IntStream.range(0, points.size())
            .filter(i -> seen.add(points.get(i)))
            .mapToLong(
                i -> (long) curve.encode(new Envelope(Jts.coordinate(points.get(i)))) << 32 | i)
            .sorted()
            .mapToInt(key -> (int) key)
            .toArray();
    IntStream.of(distinct)
        .skip(2)
        .filter(point -> side(distinct[0], distinct[1], point) != 0)
        .findFirst()
        .ifPresent(this::build);
  }

  private void build(int third) {
    boolean clockwise = side(distinct[0], distinct[1], third) > 0;
    Triangle first = new Triangle(distinct[clockwise ? 0 : 1], distinct[clockwise ? 1 : 0], third);
    Triangle last =
        fill(List.of(new Edge(first, 0), new Edge(first, 1), new Edge(first, 2)), OUTSIDE);
    for (int i = 2; i < distinct.length; i++) {
      last =
          distinct[i] == third
              ? last
              : fill(clearAround(locate(last, distinct[i]), distinct[i]), distinct[i]);
    }
    // They are listed only now, so that those which were removed on the way took no memory.
    last.isListed = true;
    triangles.add(last);
    for (int i = 0; i < triangles.size(); i++) {
      for (Triangle next : triangles.get(i).neighbours) {
        if (!next.isListed) {
          next.isListed = true;
          triangles.add(next);
        }
      }
    }
  }

  private record Edge(Triangle of, int index) {}

  /** The triangle that holds a point, or one outside the hull from which the point is seen. */
  private Triangle locate(Triangle start, int point) {
    int outside = start.indexOf(OUTSIDE);
    Triangle at = outside < 0 ? start : start.neighbours[(outside + 1) % 3];
    for (int edge = 0; edge < 3 && at.indexOf(OUTSIDE) < 0; edge++) {
      if (side(at.corner(edge), at.corner(edge + 1), point) < 0) {
        at = at.neighbours[edge];
        edge = -1;
      }
    }
    return at;
  }

  /**
   * Removes each triangle whose circumcircle holds a point, and returns the edges around the hole.
   */
  private List<Edge> clearAround(Triangle first, int point) {
    List<Edge> rim = new ArrayList<>();
    Deque<Triangle> removed = new ArrayDeque<>(List.of(first));
    first.isRemoved = true;
    while (!removed.isEmpty()) {
      Triangle triangle = removed.pop();
      for (int edge = 0; edge < 3; edge++) {
        Triangle next = triangle.neighbours[edge];
        if (!next.isRemoved && circleHolds(next, point)) {
          next.isRemoved = true;
          removed.push(next);
        } else if (!next.isRemoved) {
          rim.add(new Edge(next, next.indexOf(triangle.corner(edge + 1))));
        }
      }
    }
    return rim;
  }

  /** Joins each edge of a rim to a point, and returns one of the new triangles. */
  private Triangle fill(List<Edge> rim, int point) {
    List<Triangle> fan = new ArrayList<>();
    for (Edge edge : rim) {
      Triangle made =
          new Triangle(edge.of.corner(edge.index + 1), edge.of.corner(edge.index), point);
      made.neighbours[0] = edge.of;
      edge.of.neighbours[edge.index] = made;
      byStart[made.corner(0) + 1] = made;
      fan.add(made);
    }
    for (Triangle made : fan) {
      made.neighbours[1] = byStart[made.corner(1) + 1];
      made.neighbours[1].neighbours[2] = made;
    }
    return fan.get(0);
  }

  private int side(int from, int to, int point) {
    return ExactTests.side(points.get(from), points.get(to), points.get(point));
  }

  /** Outside the hull, the circle is all that lies beyond the edge, and the edge itself. */
  private boolean circleHolds(Triangle triangle, int point) {
    int outside = triangle.indexOf(OUTSIDE);
    Vec from = points.get(triangle.corner(outside + 1));
    Vec to = points.get(triangle.corner(outside + 2));
    Vec place = points.get(point);
    if (outside < 0) {
      return ExactTests.isInCircle(from, to, points.get(triangle.corner(2)), place);
    }
    int side = ExactTests.side(from, to, place);
    return side > 0 || side == 0 && from.minus(place).dot(to.minus(place)) < 0;
  }

  /** Gives every two neighbours, by their numbers, in both orders. */
  void forEachEdge(BiConsumer<Integer, Integer> action) {
    for (Triangle triangle : triangles) {
      for (int edge = 0; edge < 3; edge++) {
        if (triangle.corner(edge) != OUTSIDE && triangle.corner(edge + 1) != OUTSIDE) {
          action.accept(triangle.corner(edge), triangle.corner(edge + 1));
        }
      }
    }
    List<Integer> row =
        IntStream.of(triangles.isEmpty() ? distinct : new int[0])
            .boxed()
            .sorted(
                Comparator.comparing(
                    points::get, Comparator.comparingDouble(Vec::x).thenComparingDouble(Vec::y)))
            .toList();
    for (int i = 1; i < row.size(); i++) {
      action.accept(row.get(i - 1), row.get(i));
      action.accept(row.get(i), row.get(i - 1));
    }
  }

  /** The triangles, but for those that have an area only because their corners were rounded. */
  List<Polyline> triangles() {
    List<Polyline> all = new ArrayList<>();
    for (Triangle triangle : triangles) {
      if (triangle.indexOf(OUTSIDE) < 0) {
        Vec first = points.get(triangle.corner(0));
        Vec second = points.get(triangle.corner(1));
        Vec third = points.get(triangle.corner(2));
        double reach = first.distanceTo(second) + first.distanceTo(third);
        if (second.minus(first).cross(third.minus(first))
            > 1e-14 * reach * (reach + first.length())) {
          all.add(Polyline.of(first, second, third, first));
        }
      }
    }
    return List.copyOf(all);
  }
}
