package sketchbook.canvas.opengl;

import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sketchbook.geometry.Interval;
import sketchbook.picture.DrawnShape;
import sketchbook.recipe.Size;

/**
 * Orders faces and hides lines with a software depth buffer: the nearest opaque face in each cell
 * of a grid. Sorting faces by their centres would put a floor over the things on it.
 */
final class DepthBuffer {
  private static final int CELLS_A_SIDE = 1600;

  /** Depths this close count as equal, and then what was drawn later lies on top. */
  private static final double SAME_DEPTH = 1e-6;

  private static final int HALVINGS = 12;

  private record FaceTriangle(Triangle triangle, int face) {}

  private interface CellVisitor {
    void visit(int cell, double x, double y);
  }

  private final List<Face> faces;
  private final List<FaceTriangle> parts = new ArrayList<>();
  private final double cellSize;
  private final int columns;
  private final int rows;
  private final FaceTriangle[] nearest;

  /** Starts with some faces. It has only one cell if there are none, and none will be drawn. */
  DepthBuffer(List<Face> faces, boolean drawsMore, Size canvas) {
    this.faces = new ArrayList<>(faces);
    cellSize =
        (double) Math.max(canvas.width(), canvas.height())
            / (faces.isEmpty() && !drawsMore ? 1 : CELLS_A_SIDE);
    columns = (int) Math.ceil(canvas.width() / cellSize);
    rows = (int) Math.ceil(canvas.height() / cellSize);
    nearest = new FaceTriangle[columns * rows];
    for (int face = 0; face < faces.size(); face++) {
      for (Triangle triangle : faces.get(face).triangles()) {
        FaceTriangle part = new FaceTriangle(triangle, face);
        parts.add(part);
        if (faces.get(face).isOpaque()) {
          eachCell(
              triangle,
              (cell, x, y) -> {
                if (nearest[cell] == null || covers(part, nearest[cell], x, y)) {
                  nearest[cell] = part;
                }
              });
        }
      }
    }
  }

  /**
   * Draws a face after the others, as OpenGL does: a translucent one hides later ones too. Adds the
   * earlier faces that hide parts of it to a list, and says whether any of it is seen.
   */
  boolean draw(Face face, List<Face> hiding) {
    int own = faces.size();
    faces.add(face);
    Set<Integer> inFront = new LinkedHashSet<>();
    boolean[] seen = {false};
    for (Triangle triangle : face.triangles()) {
      FaceTriangle part = new FaceTriangle(triangle, own);
      eachCell(
          triangle,
          (cell, x, y) -> {
            if (hides(nearest[cell], x, y, triangle.depthAt(x, y))) {
              inFront.add(nearest[cell].face);
            } else {
              seen[0] = true;
              nearest[cell] = face.style().writesDepth() ? part : nearest[cell];
            }
          });
      // A small triangle may contain no cell's centre.
      ScreenPoint centre = triangle.centre();
      FaceTriangle front = at(centre.x(), centre.y());
      if (hides(front, centre.x(), centre.y(), centre.depth())) {
        inFront.add(front.face);
      }
    }
    inFront.remove(own);
    inFront.forEach(front -> hiding.add(faces.get(front)));
    return seen[0];
  }

  private static boolean hides(FaceTriangle front, double x, double y, double depth) {
    return front != null && front.triangle.depthAt(x, y) < depth - SAME_DEPTH;
  }

  static double rounded(double depth) {
    return Math.rint(depth / SAME_DEPTH / 10);
  }

  private static boolean covers(FaceTriangle one, FaceTriangle other, double x, double y) {
    double nearer = other.triangle.depthAt(x, y) - one.triangle.depthAt(x, y);
    return Math.abs(nearer) < SAME_DEPTH && one.triangle.isCoplanarWith(other.triangle)
        ? one.face > other.face
        : nearer > 0;
  }

  private void eachCell(Triangle triangle, CellVisitor visitor) {
    Rectangle2D box = triangle.bounds();
    int bottom = (int) Math.min(rows - 1, box.getMaxY() / cellSize);
    for (int row = (int) Math.max(0, box.getMinY() / cellSize); row <= bottom; row++) {
      double y = (row + 0.5) * cellSize;
      Interval across = triangle.rowAt(y);
      int right = (int) Math.min(columns - 1, across.to() / cellSize);
      for (int column = (int) Math.max(0, across.from() / cellSize); column <= right; column++) {
        double x = (column + 0.5) * cellSize;
        if (triangle.contains(x, y)) {
          visitor.visit(row * columns + column, x, y);
        }
      }
    }
  }

  /** The nearest opaque triangle that contains a point, from the cells around it, or null. */
  private FaceTriangle at(double x, double y) {
    FaceTriangle found = null;
    int column = (int) (x / cellSize);
    int row = (int) (y / cellSize);
    for (int r = Math.max(0, row - 1); r <= Math.min(rows - 1L, row + 1L); r++) {
      for (int c = Math.max(0, column - 1); c <= Math.min(columns - 1L, column + 1L); c++) {
        FaceTriangle part = nearest[r * columns + c];
        if (part != null
            && part != found
            && part.triangle.contains(x, y)
            && (found == null || covers(part, found, x, y))) {
          found = part;
        }
      }
    }
    return found;
  }

  /**
   * Sorts each face after those that it covers. Faces that cut through each other have no right
   * order, so the later one loses the part that lies behind the earlier.
   */
  List<DrawnShape> farToNear(Map<Face.Edge, Triangle> unpainted) {
    List<Set<Integer>> covered =
        Stream.<Set<Integer>>generate(LinkedHashSet::new).limit(faces.size()).toList();
    for (FaceTriangle part : parts) {
      FaceTriangle[] last = {null};
      eachCell(
          part.triangle,
          (cell, x, y) -> {
            if (nearest[cell] != last[0]) {
              last[0] = nearest[cell];
              noteCovering(part, last[0], x, y, covered);
            }
          });
      // A small triangle may contain no cell's centre.
      ScreenPoint centre = part.triangle.centre();
      noteCovering(part, at(centre.x(), centre.y()), centre.x(), centre.y(), covered);
    }
    double[] depths = faces.stream().mapToDouble(face -> rounded(face.depth())).toArray();
    Comparator<Integer> byDepth =
        Comparator.<Integer>comparingDouble(face -> -depths[face]).thenComparing(face -> face);
    List<Integer> order = new ArrayList<>();
    BitSet visited = new BitSet();
    Deque<Integer> path = new ArrayDeque<>();
    Deque<Iterator<Integer>> waiting =
        new ArrayDeque<>(
            List.of(IntStream.range(0, faces.size()).boxed().sorted(byDepth).iterator()));
    while (!path.isEmpty() || waiting.element().hasNext()) {
      if (!waiting.element().hasNext()) {
        waiting.pop();
        order.add(path.pop());
        continue;
      }
      int next = waiting.element().next();
      if (!visited.get(next)) {
        visited.set(next);
        path.push(next);
        waiting.push(covered.get(next).stream().sorted(byDepth).iterator());
      }
    }
    return withCrossingsCut(order, covered, unpainted);
  }

  private List<DrawnShape> withCrossingsCut(
      List<Integer> order, List<Set<Integer>> covered, Map<Face.Edge, Triangle> unpainted) {
    Map<Integer, List<Face>> inFront = new HashMap<>();
    List<DrawnShape> shapes = new ArrayList<>();
    for (int face : order) {
      shapes.add(faces.get(face).shapeBehind(inFront.getOrDefault(face, List.of()), unpainted));
      if (faces.get(face).isOpaque()) {
        covered
            .get(face)
            .forEach(
                behind ->
                    inFront
                        .computeIfAbsent(behind, first -> new ArrayList<>())
                        .add(faces.get(face)));
      }
    }
    return shapes;
  }

  private static void noteCovering(
      FaceTriangle part, FaceTriangle front, double x, double y, List<Set<Integer>> covered) {
    if (front == null || front.face == part.face) {
      return;
    } else if (covers(part, front, x, y)) {
      covered.get(part.face).add(front.face);
    } else {
      covered.get(front.face).add(part.face);
    }
  }

  /** Cuts a line where it goes behind a face or comes out. */
  void split(Scene.Line line, List<Scene.Line> hidden, List<Scene.Line> seen) {
    double cells = line.from().flat().distanceTo(line.to().flat()) / cellSize;
    int steps = (int) Math.min(8 * CELLS_A_SIDE, Math.ceil(cells) + 1);
    ScreenPoint start = line.from();
    // Sample between the ends, which often lie on a face's corner, where the test is ambiguous.
    boolean behind = isHidden(line, 0.5 / steps);
    for (int step = 1; step < steps; step++) {
      double low = (step - 0.5) / steps;
      double high = (step + 0.5) / steps;
      if (isHidden(line, high) != behind) {
        for (int i = 0; i < HALVINGS; i++) {
          double middle = (low + high) / 2;
          if (isHidden(line, middle) == behind) {
            low = middle;
          } else {
            high = middle;
          }
        }
        ScreenPoint cut = line.from().toward(line.to(), high);
        (behind ? hidden : seen).add(line.part(start, cut));
        start = cut;
        behind = !behind;
      }
    }
    (behind ? hidden : seen).add(line.part(start, line.to()));
  }

  private boolean isHidden(Scene.Line line, double along) {
    ScreenPoint point = line.from().toward(line.to(), along);
    return hides(at(point.x(), point.y()), point.x(), point.y(), point.depth());
  }
}
