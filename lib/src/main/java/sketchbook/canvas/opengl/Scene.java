package sketchbook.canvas.opengl;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import sketchbook.picture.Drawing;
import sketchbook.picture.DrawnShape;
import sketchbook.picture.Page;
import sketchbook.picture.RasterOnly;
import sketchbook.recipe.Size;

/** What is on a P2D or P3D canvas, as projected triangles and lines. */
final class Scene {
  /** {@code pen} is null for a fill, and {@code clip} for none. */
  record Style(Color colour, BasicStroke pen, Shape clip, String layer) {}

  sealed interface Primitive {
    Style style();
  }

  record Fill(Triangle triangle, Style style) implements Primitive {}

  /** A point is a line of length 0. {@code widthAt} is null, or gives its width at a depth. */
  record Line(ScreenPoint from, ScreenPoint to, Style style, DoubleUnaryOperator widthAt)
      implements Primitive {
    /** A difference in width of less than this many units is not seen. */
    private static final double SAME_WIDTH = 0.2;

    Line part(ScreenPoint start, ScreenPoint end) {
      return new Line(start, end, style, widthAt);
    }

    boolean tapers() {
      return widthAt != null
          && from.flat().distanceTo(to.flat()) > 0
          && Math.max(
                  Math.abs(width(from) - style.pen.getLineWidth()),
                  Math.abs(width(to) - style.pen.getLineWidth()))
              > SAME_WIDTH;
    }

    private double width(ScreenPoint end) {
      return widthAt.applyAsDouble(end.depth());
    }

    DrawnShape wedge() {
      double length = from.flat().distanceTo(to.flat());
      double x = (from.y() - to.y()) / length / 2;
      double y = (to.x() - from.x()) / length / 2;
      Path2D path = new Path2D.Double();
      path.moveTo(from.x() + x * width(from), from.y() + y * width(from));
      path.lineTo(to.x() + x * width(to), to.y() + y * width(to));
      path.lineTo(to.x() - x * width(to), to.y() - y * width(to));
      path.lineTo(from.x() - x * width(from), from.y() - y * width(from));
      path.closePath();
      return new DrawnShape(
          path,
          new AffineTransform(),
          style.colour,
          null,
          DrawnShape.NO_PEN,
          true,
          style.clip,
          style.layer);
    }
  }

  /** Primitives that were drawn with the depth test on, or all with it off. */
  private record Pass(boolean depthTested, List<Primitive> primitives) {}

  private final List<Pass> passes = new ArrayList<>();
  private final Set<String> rasterOnly = new TreeSet<>();
  private Color background;

  void clearTo(Color colour) {
    background = colour;
    passes.clear();
    rasterOnly.clear();
  }

  void add(Primitive primitive, boolean depthTested) {
    if (passes.isEmpty() || passes.get(passes.size() - 1).depthTested != depthTested) {
      passes.add(new Pass(depthTested, new ArrayList<>()));
    }
    passes.get(passes.size() - 1).primitives.add(primitive);
  }

  void noteRasterOnly(String what) {
    rasterOnly.add(what);
  }

  Scene copy() {
    Scene copy = new Scene();
    copy.background = background;
    copy.rasterOnly.addAll(rasterOnly);
    passes.forEach(
        pass -> copy.passes.add(new Pass(pass.depthTested, new ArrayList<>(pass.primitives))));
    return copy;
  }

  /** The shapes in an order in which painting them gives the picture. */
  Drawing drawing(Page page) {
    List<DrawnShape> shapes = new ArrayList<>();
    for (Pass pass : passes) {
      if (pass.depthTested) {
        addByDepth(pass.primitives, page.units(), shapes);
      } else {
        addInOrder(pass.primitives, shapes);
      }
    }
    RasterOnly.Place place =
        rasterOnly.isEmpty() ? RasterOnly.Place.NOWHERE : RasterOnly.Place.ANYWHERE;
    return new Drawing(background, shapes, new RasterOnly(rasterOnly, place, 0))
        .placed(page.transform());
  }

  private static void addInOrder(List<Primitive> primitives, List<DrawnShape> shapes) {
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
  private static void addByDepth(List<Primitive> primitives, Size canvas, List<DrawnShape> shapes) {
    DepthBuffer depths = new DepthBuffer(Face.joined(only(Fill.class, primitives)), canvas);
    List<Line> hidden = new ArrayList<>();
    List<Line> seen = new ArrayList<>();
    only(Line.class, primitives).forEach(line -> depths.split(line, hidden, seen));
    addFarToNear(hidden, shapes);
    shapes.addAll(depths.farToNear());
    addFarToNear(seen, shapes);
  }

  private static void addFarToNear(List<Line> lines, List<DrawnShape> shapes) {
    chains(lines).stream()
        .sorted(Comparator.comparingDouble(chain -> -DepthBuffer.rounded(depth(chain))))
        .forEach(chain -> shapes.add(shape(chain)));
  }

  private static double depth(List<Line> chain) {
    return chain.stream()
        .mapToDouble(line -> line.from.depth() + line.to.depth())
        .average()
        .orElseThrow();
  }

  /** Runs of lines of one style, each starting where the last ended. */
  private static List<List<Line>> chains(List<Line> lines) {
    List<List<Line>> chains = new ArrayList<>();
    Line last = null;
    for (Line line : lines) {
      if (last == null
          || !last.to.equals(line.from)
          || !last.style.equals(line.style)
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
    path.moveTo(first.from.x(), first.from.y());
    chain.forEach(line -> path.lineTo(line.to.x(), line.to.y()));
    if (chain.size() > 2 && chain.get(chain.size() - 1).to.equals(first.from)) {
      path.closePath();
    }
    Style style = first.style;
    return new DrawnShape(
        path, new AffineTransform(), null, style.colour, style.pen, true, style.clip, style.layer);
  }

  private static <T> List<T> only(Class<T> kind, List<Primitive> primitives) {
    return primitives.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
