package sketchbook.canvas.opengl;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import sketchbook.canvas.DrawingRecorder;
import sketchbook.canvas.opengl.Scene.Fill;
import sketchbook.canvas.opengl.Scene.Line;
import sketchbook.canvas.opengl.Scene.Primitive;
import sketchbook.canvas.opengl.Scene.Style;
import sketchbook.picture.DrawnShape;
import sketchbook.recipe.Size;

/**
 * Turns a run of triangles and lines into shapes, in an order in which painting them gives the
 * picture.
 */
final class Pass implements DrawingRecorder.Entry {
  private final List<Primitive> primitives;
  private final boolean depthTested;
  private final Size canvas;

  /** Null until they are needed. A buffer's may be needed many times. */
  private List<DrawnShape> shapes;

  Pass(List<Primitive> primitives, boolean depthTested, Size canvas) {
    this.primitives = primitives;
    this.depthTested = depthTested;
    this.canvas = canvas;
  }

  @Override
  public void addTo(List<DrawnShape> all) {
    if (shapes == null) {
      shapes = new ArrayList<>();
      if (depthTested) {
        addByDepth();
      } else {
        addInOrder();
      }
    }
    all.addAll(shapes);
  }

  private void addInOrder() {
    for (int start = 0, end = 0; start < primitives.size(); start = end) {
      while (end < primitives.size()
          && primitives.get(end).style().equals(primitives.get(start).style())) {
        end++;
      }
      List<Primitive> alike = primitives.subList(start, end);
      Face.joined(only(Fill.class, alike)).forEach(face -> shapes.add(face.shape(false)));
      chains(only(Line.class, alike)).forEach(chain -> shapes.add(shape(chain)));
    }
  }

  /** Lines are split where they pass behind faces, and the hidden parts are painted first. */
  private void addByDepth() {
    DepthBuffer depths = new DepthBuffer(Face.joined(only(Fill.class, primitives)), canvas);
    List<Line> hidden = new ArrayList<>();
    List<Line> seen = new ArrayList<>();
    only(Line.class, primitives).forEach(line -> depths.split(line, hidden, seen));
    addFarToNear(hidden);
    shapes.addAll(depths.farToNear());
    addFarToNear(seen);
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
