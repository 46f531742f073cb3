package sketchbook.canvas.opengl;

import com.jogamp.opengl.GL;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import processing.core.PVector;
import processing.opengl.PGL;
import processing.opengl.PGraphicsOpenGL;

/** Projects from eye coordinates to canvas units, clipping at the near and far planes. */
record Projection(PGraphicsOpenGL canvas) {
  /** Processing draws strokes this much nearer, so that they lie on their faces. */
  private static final float STROKE_NEARNESS = 0.999f;

  private float[] projected(PVector eye) {
    return canvas.projection.mult(new float[] {eye.x, eye.y, eye.z, 1}, new float[4]);
  }

  private ScreenPoint corner(float[] point) {
    double w = point[3];
    return new ScreenPoint(
        canvas.width * (1 + point[0] / w) / 2,
        canvas.height * (1 - point[1] / w) / 2,
        point[2] / w);
  }

  ScreenPoint project(PVector eye) {
    return corner(projected(eye));
  }

  List<Triangle> triangles(List<PVector> corners) {
    return Triangle.fan(inView(corners)).stream()
        .filter(triangle -> triangle.bounds().intersects(0, 0, canvas.width, canvas.height))
        .toList();
  }

  /** The two ends of the visible part of a line, or an empty list. */
  List<ScreenPoint> line(PVector from, PVector to) {
    List<ScreenPoint> ends = inView(List.of(nearer(from), nearer(to)));
    return ends.size() < 2 ? List.of() : ends;
  }

  private PVector nearer(PVector eye) {
    return isOrthographic()
        ? new PVector(eye.x, eye.y, eye.z * STROKE_NEARNESS)
        : PVector.mult(eye, STROKE_NEARNESS);
  }

  private boolean isOrthographic() {
    return canvas.projection.m32 == 0;
  }

  private boolean strokesShrink() {
    return !isOrthographic() && canvas instanceof Canvas3D space && space.hasStrokePerspective();
  }

  /** A stroke's width at any {@link ScreenPoint#depth}, or null if it is the same at all. */
  DoubleUnaryOperator widthByDepth(float weight) {
    double near =
        Math.abs(weight * canvas.projection.m00 * canvas.width / 2 / canvas.projection.m23);
    double horizon = -canvas.projection.m22;
    return strokesShrink() ? depth -> near * Math.abs(depth - horizon) : null;
  }

  /** A stroke's width on the canvas, at its middle. */
  float width(float weight, PVector from, PVector to) {
    boolean shrinks = strokesShrink();
    float distance = Math.max(1e-3f, projected(PVector.lerp(from, to, 0.5f))[3]);
    return shrinks
        ? Math.abs(weight * canvas.projection.m00 * canvas.width / 2 / distance)
        : weight;
  }

  /** The area set by clip(), or null if there is none. */
  Shape clip() {
    if (!canvas.pgl.isEnabled(PGL.SCISSOR_TEST)) {
      return null;
    }
    IntBuffer box = IntBuffer.allocate(4);
    canvas.pgl.getIntegerv(GL.GL_SCISSOR_BOX, box);
    double scale = OffscreenGl.of(canvas).getPixelScale();
    return new Rectangle2D.Double(
        box.get(0) / scale,
        canvas.height - (box.get(1) + box.get(3)) / scale,
        box.get(2) / scale,
        box.get(3) / scale);
  }

  private List<ScreenPoint> inView(List<PVector> corners) {
    List<float[]> points = corners.stream().map(this::projected).toList();
    return cut(cut(points, 1), -1).stream()
        .map(this::corner)
        .filter(corner -> Double.isFinite(corner.x() + corner.y()))
        .toList();
  }

  /** Cuts a line or a polygon at the near plane, whose side is 1, or at the far one. */
  private static List<float[]> cut(List<float[]> points, int side) {
    List<float[]> kept = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      float[] from = points.get(i);
      float[] to = points.get((i + 1) % points.size());
      float before = from[3] + side * from[2];
      float after = to[3] + side * to[2];
      if (before >= 0) {
        kept.add(from);
      }
      if (before >= 0 != after >= 0 && (points.size() > 2 || i == 0)) {
        float[] crossing = new float[4];
        for (int axis = 0; axis < 4; axis++) {
          crossing[axis] = from[axis] + (to[axis] - from[axis]) * before / (before - after);
        }
        kept.add(crossing);
      }
    }
    return kept;
  }
}
