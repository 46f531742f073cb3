package sketchbook.canvas.opengl;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import sketchbook.picture.DrawnShape;

/** Triangles of one colour in one plane: what was a polygon before Processing cut it up. */
record Face(List<Triangle> triangles, Scene.Style style) {

  private record Edge(Corner from, Corner to) {
    Edge reversed() {
      return new Edge(to, from);
    }
  }

  /**
   * Joins triangles that share an edge, a plane and a style. Faces keep the order they were drawn
   * in.
   */
  static List<Face> joined(List<Scene.Patch> patches) {
    int[] leader = IntStream.range(0, patches.size()).toArray();
    Map<Edge, Integer> open = new HashMap<>();
    for (int i = 0; i < leader.length; i++) {
      if (i > 0 && !patches.get(i).style().equals(patches.get(i - 1).style())) {
        open = new HashMap<>();
      }
      Triangle triangle = patches.get(i).triangle();
      for (Edge edge : edges(triangle)) {
        Integer other = open.remove(edge.reversed());
        if (other == null) {
          open.put(edge, i);
        } else if (triangle.isLevelWith(patches.get(other).triangle())) {
          int mine = first(leader, i);
          int theirs = first(leader, other);
          leader[Math.max(mine, theirs)] = Math.min(mine, theirs);
        }
      }
    }
    Map<Integer, Face> faces = new LinkedHashMap<>();
    for (int i = 0; i < leader.length; i++) {
      Scene.Patch patch = patches.get(i);
      faces
          .computeIfAbsent(first(leader, i), key -> new Face(new ArrayList<>(), patch.style()))
          .triangles
          .add(patch.triangle());
    }
    return List.copyOf(faces.values());
  }

  private static int first(int[] leader, int index) {
    int at = index;
    while (leader[at] != at) {
      leader[at] = leader[leader[at]];
      at = leader[at];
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

  /** Its outline, holes and all: the edges that no two of its triangles share. */
  DrawnShape shape(boolean inMesh) {
    Map<Corner, Deque<Corner>> onward = new LinkedHashMap<>();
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
            for (Corner at = ways.remove(); !at.equals(start); at = onward.get(at).remove()) {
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
        inMesh && isOpaque() ? DrawnShape.SEAL : DrawnShape.NO_PEN,
        true,
        style.clip(),
        style.layer());
  }
}
