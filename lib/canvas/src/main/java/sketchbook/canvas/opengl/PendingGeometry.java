package sketchbook.canvas.opengl;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import processing.core.PMatrix3D;
import processing.core.PVector;
import processing.opengl.PGraphicsOpenGL;

/** Reads what a canvas is about to draw, where beginRaw() does not pass it on. */
final class PendingGeometry {
  private PendingGeometry() {}

  interface Visitor {
    void visit(PVector eye, int colour, float weight);
  }

  /**
   * Visits the points, of which Processing's own export loses one in every twenty or so. Returns
   * false if there are none, as when the points that are being drawn are a PShape's.
   */
  static boolean eachPoint(PGraphicsOpenGL canvas, Visitor visitor) {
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
            argb(colours[i]),
            2 * Math.abs(offsets[2 * i + 2]));
      }
    }
    return count > 0;
  }

  /** What Processing keeps for a triangle's corner. The normal is in the eye's coordinates. */
  record Corner(PVector normal, int ambient, int specular, int emissive, float shininess) {}

  /** A triangle, and how many come before it in its batch. */
  record Pending(int index, List<Corner> corners) {}

  static int triangleCount(PGraphicsOpenGL canvas) {
    Object geometry = field(PGraphicsOpenGL.class, canvas, "tessGeo");
    return (int) field(geometry.getClass(), geometry, "polyIndexCount") / 3;
  }

  /** The triangles, by the places of their corners in the eye's coordinates. */
  static Map<List<PVector>, Pending> triangles(PGraphicsOpenGL canvas) {
    Object geometry = field(PGraphicsOpenGL.class, canvas, "tessGeo");
    Class<?> type = geometry.getClass();
    float[] places = (float[]) field(type, geometry, "polyVertices");
    float[] normals = (float[]) field(type, geometry, "polyNormals");
    int[] ambient = (int[]) field(type, geometry, "polyAmbient");
    int[] specular = (int[]) field(type, geometry, "polySpecular");
    int[] emissive = (int[]) field(type, geometry, "polyEmissive");
    float[] shininess = (float[]) field(type, geometry, "polyShininess");
    short[] indices = (short[]) field(type, geometry, "polyIndices");
    Object runs = field(type, geometry, "polyIndexCache");
    int[] starts = (int[]) field(runs.getClass(), runs, "indexOffset");
    int[] counts = (int[]) field(runs.getClass(), runs, "indexCount");
    int[] offsets = (int[]) field(runs.getClass(), runs, "vertexOffset");
    PMatrix3D turn = canvas.modelviewInv.get();
    turn.transpose();
    Map<List<PVector>, Pending> found = new HashMap<>();
    for (int run = (int) field(runs.getClass(), runs, "size") - 1; run >= 0; run--) {
      for (int first = starts[run]; first < starts[run] + counts[run]; first += 3) {
        List<PVector> key = new ArrayList<>();
        List<Corner> corners = new ArrayList<>();
        for (int i = first; i < first + 3; i++) {
          int at = offsets[run] + indices[i];
          key.add(canvas.modelview.mult(Lighting.vector(places, 4 * at), null));
          corners.add(
              new Corner(
                  turn.mult(Lighting.vector(normals, 3 * at), null).normalize(),
                  argb(ambient[at]),
                  argb(specular[at]),
                  argb(emissive[at]),
                  shininess[at]));
        }
        found.put(key, new Pending(first / 3, corners));
      }
    }
    return found;
  }

  private static int argb(int abgr) {
    return Integer.rotateRight(Integer.reverseBytes(abgr), 8);
  }

  /** Tessellating a shape adds to its edges. The result takes those away again. */
  static Runnable keepEdges(PGraphicsOpenGL canvas) {
    Object shape = field(PGraphicsOpenGL.class, canvas, "inGeo");
    Object count = field(shape.getClass(), shape, "edgeCount");
    return () -> field(shape.getClass(), shape, "edgeCount", count);
  }

  /** Reads a field, after setting it if a value is given. */
  private static Object field(Class<?> type, Object owner, String name, Object... value) {
    try {
      Field field = type.getDeclaredField(name);
      field.setAccessible(true);
      if (value.length > 0) {
        field.set(owner, value[0]);
      }
      return field.get(owner);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("This version of Processing has no field " + name, e);
    }
  }
}
