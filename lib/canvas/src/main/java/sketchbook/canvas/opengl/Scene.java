package sketchbook.canvas.opengl;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import processing.core.PGraphics;
import sketchbook.canvas.DrawingRecorder;
import sketchbook.geometry.Outlines;
import sketchbook.geometry.Vec;
import sketchbook.picture.DrawnShape;
import sketchbook.recipe.Size;

/** What is on a P2D or P3D canvas, as projected triangles and lines. */
final class Scene {
  /** {@code clip} is null for none. A fill's {@code pen} only marks its kind for a plot. */
  record Style(
      Color colour,
      BasicStroke pen,
      Shape clip,
      String layer,
      boolean depthTested,
      boolean writesDepth) {}

  sealed interface Primitive {
    Style style();

    List<ScreenPoint> corners();
  }

  record Fill(Triangle triangle, Style style) implements Primitive {
    @Override
    public List<ScreenPoint> corners() {
      return List.of(triangle.a(), triangle.b(), triangle.c());
    }
  }

  /** A point is a line of length 0. {@code widthAt} is null, or gives its width at a depth. */
  record Line(ScreenPoint from, ScreenPoint to, Style style, DoubleUnaryOperator widthAt)
      implements Primitive {
    /** A difference in width of less than this many units is not seen. */
    private static final double SAME_WIDTH = 0.2;

    @Override
    public List<ScreenPoint> corners() {
      return List.of(from, to);
    }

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

    /** The area that it paints, each part at the depth of the line beside it. */
    Face face() {
      Shape area =
          tapers()
              ? wedge().shape()
              : style.pen.createStrokedShape(new Line2D.Double(from.x(), from.y(), to.x(), to.y()));
      Vec along = to.flat().minus(from.flat());
      double slope = along.dot(along) == 0 ? 0 : (to.depth() - from.depth()) / along.dot(along);
      List<ScreenPoint> rim =
          Outlines.of(area, style.pen.getLineWidth() / 200 + 1e-3).stream()
              .flatMap(outline -> outline.points().stream())
              .map(
                  at ->
                      new ScreenPoint(
                          at.x(), at.y(), from.depth() + slope * along.dot(at.minus(from.flat()))))
              .toList();
      return new Face(Triangle.fan(rim), style);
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
      return DrawnShape.filled(path, new AffineTransform(), style.colour, style.clip, style.layer);
    }
  }

  private final PGraphics canvas;
  private final boolean plotted;

  /** What was drawn before {@link #pass}. */
  private DrawingRecorder earlier = new DrawingRecorder(Long.MAX_VALUE);

  /** The latest primitives. For a plot, the depth test was on for all of them or for none. */
  private List<Primitive> pass = new ArrayList<>();

  final List<Line> waiting = new ArrayList<>();

  /** The least depth of what was drawn with the depth test on, and of what has lost its depth. */
  private double nearest = 1;

  private double nearestFlattened = 1;

  Scene(PGraphics canvas, boolean plotted) {
    this.canvas = canvas;
    this.plotted = plotted;
  }

  void clearTo(Color colour) {
    earlier.clearTo(colour);
    pass = new ArrayList<>();
    nearest = 1;
    nearestFlattened = 1;
  }

  void addWaitingStrokes() {
    waiting.forEach(this::add);
    waiting.clear();
  }

  void add(Primitive primitive) {
    boolean depthTested = primitive.style().depthTested();
    boolean began = pass.isEmpty() ? depthTested : pass.get(0).style().depthTested();
    if (began != depthTested && (plotted || depthTested)) {
      closed();
    }
    pass.add(primitive);
    for (ScreenPoint corner : depthTested ? primitive.corners() : List.<ScreenPoint>of()) {
      nearest = Math.min(nearest, corner.depth());
      if (!plotted && corner.depth() > nearestFlattened + Triangle.DEPTH_TOLERANCE) {
        noteRasterOnly("shapes behind a buffer, or behind what a buffer has already shown");
      }
    }
  }

  /** Whether something would hide a part of what is drawn at a depth, if the two overlap. */
  boolean hasNearerThan(double depth) {
    return nearest < depth - Triangle.DEPTH_TOLERANCE;
  }

  /** A buffer's shapes have no depth, so they cannot hide what is drawn behind them later. */
  void noteBufferAt(double depth) {
    nearest = Math.min(nearest, depth);
    nearestFlattened = Math.min(nearestFlattened, depth);
  }

  void noteRasterOnly(String what) {
    earlier.noteRasterOnlyAnywhere(what);
  }

  /** All that has been drawn. What comes later is painted over it, at whatever depth. */
  DrawingRecorder closed() {
    if (!pass.isEmpty()) {
      earlier.add(new Pass(pass, plotted, new Size(canvas.width, canvas.height)), pass.size());
      pass = new ArrayList<>();
      nearestFlattened = nearest;
    }
    return earlier;
  }

  Scene copy() {
    Scene copy = new Scene(canvas, plotted);
    copy.earlier = earlier.copy();
    copy.pass.addAll(pass);

    copy.nearest = nearest;
    copy.nearestFlattened = nearestFlattened;
    return copy;
  }
}
