package sketchbook.canvas.opengl;

import java.lang.reflect.Field;
import processing.core.PVector;
import processing.opengl.PGraphicsOpenGL;

/**
 * Reads the points that a canvas is about to draw. Processing's own export of them miscounts, and
 * loses one in every twenty or so.
 */
final class PendingPoints {
  private PendingPoints() {}

  interface Visitor {
    void visit(PVector eye, int colour, float weight);
  }

  /** Returns false if there are none, as when the points that are being drawn are a PShape's. */
  static boolean each(PGraphicsOpenGL canvas, Visitor visitor) {
    Object geometry = field(PGraphicsOpenGL.class, canvas, "tessGeo");
    Class<?> type = geometry.getClass();
    int count = (int) field(type, geometry, "pointVertexCount");
    float[] places = (float[]) field(type, geometry, "pointVertices");
    float[] offsets = (float[]) field(type, geometry, "pointOffsets");
    int[] colours = (int[]) field(type, geometry, "pointColors");
    // Each point is a fan: its centre, which has no offset, and then its rim.
    for (int i = 0; i + 1 < count; i++) {
      if (offsets[2 * i] == 0 && offsets[2 * i + 1] == 0 && offsets[2 * i + 2] != 0) {
        visitor.visit(
            canvas.modelview.mult(
                new PVector(places[4 * i], places[4 * i + 1], places[4 * i + 2]), null),
            Integer.rotateRight(Integer.reverseBytes(colours[i]), 8),
            2 * Math.abs(offsets[2 * i + 2]));
      }
    }
    return count > 0;
  }

  private static Object field(Class<?> type, Object owner, String name) {
    try {
      Field field = type.getDeclaredField(name);
      field.setAccessible(true);
      return field.get(owner);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("This version of Processing has no field " + name, e);
    }
  }
}
