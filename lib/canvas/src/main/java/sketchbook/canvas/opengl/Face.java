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
import sketchbook.picture.DrawnShape;

/** Triangles of one colour in one plane: a polygon that Processing tessellated. */
record Face(List<Triangle> triangles, Scene.Style style) {

  private record Edge(ScreenPoint from, ScreenPoint to) {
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

  /** Its shape in a mesh, less the parts that lie behind some other faces. */
  DrawnShape shapeBehind(List<Face> others) {
    DrawnShape whole = shape(true);
    if (others.isEmpty()) {
      return whole;
    }
    Triangle plane = Collections.max(triangles, Comparator.comparingDouble(Triangle::area));
    Area seen = new Area(whole.shape());
    for (Face other : others) {
      Path2D hiding = new Path2D.Double();
      other.triangles.forEach(triangle -> triangle.addPartBefore(plane, hiding));
      seen.subtract(new Area(hiding));
    }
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
  DrawnShape shape(boolean inMesh) {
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
            for (ScreenPoint at = ways.remove(); !at.equals(start); at = onward.get(at).remove()) {
              path.lineTo(at.x(), at.y());
            }
            path.closePath();
          }
        });
    return new DrawnShape(
        path,
        new AffineTransform(),
        style.colour(),
        null,
        inMesh && isOpaque() ? DrawnShape.MESH_FACE_PEN : DrawnShape.NO_PEN,
        true,
        style.clip(),
        style.layer());
  }
}
