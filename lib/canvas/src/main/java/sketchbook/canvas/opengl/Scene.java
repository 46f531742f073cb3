package sketchbook.canvas.opengl;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import processing.core.PGraphics;
import sketchbook.canvas.DrawingRecorder;
import sketchbook.picture.DrawnShape;
import sketchbook.recipe.Size;

/** What is on a P2D or P3D canvas, as projected triangles and lines. */
final class Scene {
  /** {@code pen} is null for a fill, and {@code clip} for none. */
  record Style(Color colour, BasicStroke pen, Shape clip, String layer) {}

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

  /** What was drawn before {@link #pass}. */
  private DrawingRecorder earlier = new DrawingRecorder(Long.MAX_VALUE);

  /** The latest primitives: all drawn with the depth test on, or all with it off. */
  private List<Primitive> pass = new ArrayList<>();

  private boolean depthTested;

  /** The least depth of what was drawn with the depth test on, and of the buffers among that. */
  private double nearest = 1;

  private double nearestBuffer = 1;

  Scene(PGraphics canvas) {
    this.canvas = canvas;
  }

  void clearTo(Color colour) {
    earlier.clearTo(colour);
    pass = new ArrayList<>();
    nearest = 1;
    nearestBuffer = 1;
  }

  void add(Primitive primitive, boolean isDepthTested) {
    if (isDepthTested != depthTested) {
      closed();
    }
    depthTested = isDepthTested;
    pass.add(primitive);
    for (ScreenPoint corner : depthTested ? primitive.corners() : List.<ScreenPoint>of()) {
      nearest = Math.min(nearest, corner.depth());
      if (corner.depth() > nearestBuffer + Triangle.DEPTH_TOLERANCE) {
        noteRasterOnly("a buffer with shapes behind it");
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
    nearestBuffer = Math.min(nearestBuffer, depth);
  }

  void noteRasterOnly(String what) {
    earlier.noteRasterOnlyAnywhere(what);
  }

  /** All that has been drawn. What comes later is painted over it, at whatever depth. */
  DrawingRecorder closed() {
    if (!pass.isEmpty()) {
      earlier.add(new Pass(pass, depthTested, new Size(canvas.width, canvas.height)), pass.size());
      pass = new ArrayList<>();
    }
    return earlier;
  }

  Scene copy() {
    Scene copy = new Scene(canvas);
    copy.earlier = earlier.copy();
    copy.pass.addAll(pass);
    copy.depthTested = depthTested;
    copy.nearest = nearest;
    copy.nearestBuffer = nearestBuffer;
    return copy;
  }
}
