package sketchbook.canvas.opengl;

import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sketchbook.picture.DrawnShape;

/** Triangles of one colour in one plane: a polygon that Processing tessellated. */
record Face(List<Triangle> triangles, Scene.Style style) {

  /** How many units a face reaches under its neighbour. */
  private static final double UNDERLAP = 0.5;

  record Edge(ScreenPoint from, ScreenPoint to) {
    Edge reversed() {
      return new Edge(to, from);
    }
  }

  /** Joins triangles that share an edge, a plane and a style. Keeps the drawing order. */
  static List<Face> joined(List<Scene.Fill> fills) {
    int[] parent = IntStream.range(0, fills.size()).toArray();
    Map<Edge, Integer> open = new HashMap<>();
    for (int i = 0; i < parent.length; i++) {
      if (i > 0 && !fills.get(i).style().equals(fills.get(i - 1).style())) {
        open = new HashMap<>();
      }
      Triangle triangle = fills.get(i).triangle();
      for (Edge edge : edges(triangle)) {
        Integer other = open.remove(edge.reversed());
        if (other == null) {
          open.put(edge, i);
        } else if (triangle.isCoplanarWith(fills.get(other).triangle())) {
          int mine = root(parent, i);
          int theirs = root(parent, other);
          parent[Math.max(mine, theirs)] = Math.min(mine, theirs);
        }
      }
    }
    Map<Integer, Face> faces = new LinkedHashMap<>();
    for (int i = 0; i < parent.length; i++) {
      Scene.Fill fill = fills.get(i);
      faces
          .computeIfAbsent(root(parent, i), key -> new Face(new ArrayList<>(), fill.style()))
          .triangles
          .add(fill.triangle());
    }
    return List.copyOf(faces.values());
  }

  /** The opaque ones among some triangles, by each of their edges. */
  static Map<Edge, Triangle> opaqueByEdge(Stream<Scene.Fill> fills) {
    Map<Edge, Triangle> all = new HashMap<>();
    fills
        .filter(fill -> fill.style().colour().getAlpha() == 255)
        .forEach(fill -> edges(fill.triangle()).forEach(edge -> all.put(edge, fill.triangle())));
    return all;
  }

  private static int root(int[] parent, int index) {
    int at = index;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  private static List<Edge> edges(Triangle triangle) {
    return List.of(
        new Edge(triangle.a(), triangle.b()),
        new Edge(triangle.b(), triangle.c()),
        new Edge(triangle.c(), triangle.a()));
  }

  boolean isOpaque() {
    return style.colour().getAlpha() == 255;
  }

  double depth() {
    return triangles.stream()
        .mapToDouble(triangle -> triangle.centre().depth())
        .average()
        .orElseThrow();
  }

  /**
   * Its shape, less the parts that lie behind some other faces. A viewer would show a seam between
   * two faces, so it reaches under each neighbour that is still among {@code unpainted}.
   */
  DrawnShape shapeBehind(List<Face> others, Map<Edge, Triangle> unpainted) {
    triangles.forEach(triangle -> edges(triangle).forEach(unpainted::remove));
    DrawnShape whole = shape(unpainted);
    if (others.isEmpty()) {
      return whole;
    }
    Triangle plane = Collections.max(triangles, Comparator.comparingDouble(Triangle::area));
    Area seen = new Area(whole.shape());
    Path2D hiding = new Path2D.Double();
    others.forEach(
        other -> other.triangles.forEach(triangle -> triangle.addPartBefore(plane, hiding)));
    seen.subtract(new Area(hiding));
    return new DrawnShape(
        new Path2D.Double(seen),
        whole.transform(),
        whole.fill(),
        null,
        whole.pen(),
        true,
        whole.clip(),
        whole.layer());
  }

  /** Its outline, holes and all: the edges that no two of its triangles share. */
  private DrawnShape shape(Map<Edge, Triangle> unpainted) {
    Map<ScreenPoint, Deque<ScreenPoint>> onward = new LinkedHashMap<>();
    for (Triangle triangle : triangles) {
      for (Edge edge : edges(triangle)) {
        if (!onward.computeIfAbsent(edge.to, corner -> new ArrayDeque<>(2)).remove(edge.from)) {
          onward.computeIfAbsent(edge.from, corner -> new ArrayDeque<>(2)).add(edge.to);
        }
      }
    }
    Path2D path = new Path2D.Double();
    onward.forEach(
        (start, ways) -> {
          while (!ways.isEmpty()) {
            path.moveTo(start.x(), start.y());
            ScreenPoint from = start;
            do {
              ScreenPoint to = onward.get(from).remove();
              Triangle beside = isOpaque() ? unpainted.get(new Edge(to, from)) : null;
              if (beside != null) {
                beside.stripAlong(from, to, UNDERLAP).forEach(at -> path.lineTo(at.x(), at.y()));
              }
              if (!to.equals(start)) {
                path.lineTo(to.x(), to.y());
              }
              from = to;
            } while (!from.equals(start));
            path.closePath();
          }
        });
    return new DrawnShape(
        path,
        new AffineTransform(),
        style.colour(),
        null,
        style.pen(),
        true,
        style.clip(),
        style.layer());
  }
}
