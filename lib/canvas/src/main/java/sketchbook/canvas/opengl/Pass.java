package sketchbook.canvas.opengl;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import sketchbook.canvas.DrawingRecorder;
import sketchbook.canvas.opengl.Scene.Fill;
import sketchbook.canvas.opengl.Scene.Line;
import sketchbook.canvas.opengl.Scene.Primitive;
import sketchbook.canvas.opengl.Scene.Style;
import sketchbook.picture.DrawnShape;
import sketchbook.recipe.Size;

/**
 * Turns a run of triangles and lines into shapes, in an order in which painting them gives the
 * picture. Opaque ones look the same in any order of drawing, so they are sorted from far to near.
 * From the first that is not, each keeps its turn and loses what lies behind earlier ones.
 */
final class Pass implements DrawingRecorder.Entry {
  /** Cutting takes about a microsecond for each unit of work. Past this, an image is used. */
  private static final long MAX_WORK = 20_000_000;

  private final List<Primitive> primitives;
  private final boolean plotted;
  private final Size canvas;

  /** Null until they are needed. A buffer's may be needed many times. */
  private List<DrawnShape> shapes;

  /** The shapes that keep their turn. None is cut until it is known that all can be. */
  private final List<Supplier<DrawnShape>> inTurn = new ArrayList<>();

  private Map<Face.Edge, Triangle> unpainted = new HashMap<>();
  private long work;

  Pass(List<Primitive> primitives, boolean plotted, Size canvas) {
    this.primitives = primitives;
    this.plotted = plotted;
    this.canvas = canvas;
  }

  @Override
  public void addTo(List<DrawnShape> all, Set<String> rasterOnly) {
    if (shapes == null) {
      shapes = new ArrayList<>();
      makeShapes();
    }
    if (work > MAX_WORK) {
      rasterOnly.add("a great many translucent shapes that hide each other");
    } else {
      all.addAll(shapes);
    }
  }

  private void makeShapes() {
    List<Primitive> sorted =
        primitives.stream()
            .takeWhile(
                each ->
                    each.style().writesDepth()
                        && (plotted || each.style().colour().getAlpha() == 255))
            .toList();
    List<Primitive> rest = primitives.subList(sorted.size(), primitives.size());
    boolean restIsTested = rest.stream().anyMatch(Pass::isTested);
    if (!plotted) {
      unpainted = Face.opaqueByEdge(only(Fill.class, primitives).stream().filter(Pass::isTested));
    }
    DepthBuffer depths =
        new DepthBuffer(Face.joined(only(Fill.class, sorted)), restIsTested, canvas);
    // Lines are split where they pass behind faces, and the hidden parts are painted first.
    List<Line> hidden = new ArrayList<>();
    List<Line> seen = new ArrayList<>();
    only(Line.class, sorted).forEach(line -> depths.split(line, hidden, seen));
    addFarToNear(hidden);
    shapes.addAll(depths.farToNear(unpainted));
    addFarToNear(seen);
    if (restIsTested) {
      seen.forEach(line -> depths.draw(line.face(), new ArrayList<>()));
    }
    for (int start = 0, end = 0; start < rest.size(); start = end) {
      while (end < rest.size() && rest.get(end).style().equals(rest.get(start).style())) {
        end++;
      }
      addInTurn(rest.subList(start, end), depths);
    }
    if (work <= MAX_WORK) {
      inTurn.forEach(shape -> shapes.add(shape.get()));
    }
    shapes.removeIf(
        drawn -> (drawn.fill() != null ? drawn.fill() : drawn.stroke()).getAlpha() == 0);
  }

  private static boolean isTested(Primitive primitive) {
    return primitive.style().depthTested();
  }

  /** Adds primitives of one style. A stroke that is partly hidden becomes the area that is left. */
  private void addInTurn(List<Primitive> alike, DepthBuffer depths) {
    boolean tested = isTested(alike.get(0));
    for (Face face : Face.joined(only(Fill.class, alike))) {
      if (!tested || !addedInPart(face, depths)) {
        inTurn.add(() -> face.shapeBehind(List.of(), unpainted));
      }
    }
    List<Line> whole = new ArrayList<>(only(Line.class, alike));
    whole.removeIf(line -> tested && addedInPart(line.face(), depths));
    chains(whole).forEach(chain -> inTurn.add(() -> shape(chain)));
  }

  /** If earlier faces hide any of a face, this adds what is left of it and returns true. */
  private boolean addedInPart(Face face, DepthBuffer depths) {
    List<Face> inFront = new ArrayList<>();
    if (work <= MAX_WORK && depths.draw(face, inFront) && !inFront.isEmpty()) {
      long triangles = 5 + inFront.stream().mapToInt(front -> front.triangles().size()).sum();
      work += triangles * triangles;
      inTurn.add(() -> face.shapeBehind(inFront, unpainted));
    }
    return !inFront.isEmpty();
  }

  private void addFarToNear(List<Line> lines) {
    chains(lines).stream()
        .sorted(Comparator.comparingDouble(chain -> -DepthBuffer.rounded(depth(chain))))
        .forEach(chain -> shapes.add(shape(chain)));
  }

  private static double depth(List<Line> chain) {
    return chain.stream()
        .mapToDouble(line -> line.from().depth() + line.to().depth())
        .average()
        .orElseThrow();
  }

  /** Runs of lines of one style, each starting where the last ended. */
  private static List<List<Line>> chains(List<Line> lines) {
    List<List<Line>> chains = new ArrayList<>();
    Line last = null;
    for (Line line : lines) {
      if (last == null
          || !last.to().equals(line.from())
          || !last.style().equals(line.style())
          || last.tapers()
          || line.tapers()) {
        chains.add(new ArrayList<>());
      }
      chains.get(chains.size() - 1).add(line);
      last = line;
    }
    return chains;
  }

  private static DrawnShape shape(List<Line> chain) {
    Line first = chain.get(0);
    if (first.tapers()) {
      return first.wedge();
    }
    Path2D path = new Path2D.Double();
    path.moveTo(first.from().x(), first.from().y());
    chain.forEach(line -> path.lineTo(line.to().x(), line.to().y()));
    if (chain.size() > 2 && chain.get(chain.size() - 1).to().equals(first.from())) {
      path.closePath();
    }
    Style style = first.style();
    return new DrawnShape(
        path,
        new AffineTransform(),
        null,
        style.colour(),
        style.pen(),
        true,
        style.clip(),
        style.layer());
  }

  private static <T> List<T> only(Class<T> kind, List<Primitive> primitives) {
    return primitives.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
