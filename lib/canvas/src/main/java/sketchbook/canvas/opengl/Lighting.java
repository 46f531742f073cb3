package sketchbook.canvas.opengl;

import java.awt.Color;
import java.util.List;
import processing.core.PVector;
import processing.opengl.PGraphicsOpenGL;

/** One colour for a whole triangle, from the ambient and diffuse light at its centre. */
final class Lighting {
  /** The cosine from which a normal counts as square to its face. */
  private static final float FLAT = 0.99f;

  private Lighting() {}

  /**
   * The corners are in the eye's coordinates, as the canvas's lights are. {@code given} is the
   * normal that Processing has for them, or null for a PShape's, which is taken to be square to its
   * face.
   */
  static Color of(PGraphicsOpenGL canvas, Color fill, List<PVector> corners, PVector given) {
    if (!canvas.lights) {
      return fill;
    }
    PVector first = corners.get(0);
    PVector centre = PVector.add(first, corners.get(1)).add(corners.get(2)).div(3);
    PVector normal =
        PVector.sub(corners.get(1), first).cross(PVector.sub(corners.get(2), first)).normalize();
    PVector toEye = canvas.projection.m32 == 0 ? new PVector(0, 0, 1) : PVector.mult(centre, -1);
    // Processing reverses the normal of a face that it sees from behind, going by its corners'
    // order.
    float side = Math.signum(-normal.dot(toEye) * canvas.projection.m00 * canvas.projection.m11);
    if (given == null) {
      normal.mult(Math.signum(canvas.modelview.determinant()));
    } else {
      // The face's own normal gives its triangles exactly one colour, so that they can be joined.
      normal =
          Math.abs(given.dot(normal)) > FLAT
              ? normal.mult(Math.signum(given.dot(normal)))
              : given.copy();
    }
    normal.mult(side);
    PVector total = new PVector();
    for (int light = 0; light < canvas.lightCount; light++) {
      total.add(from(canvas, light, centre, normal));
    }
    return new Color(
        lit(fill.getRed(), total.x),
        lit(fill.getGreen(), total.y),
        lit(fill.getBlue(), total.z),
        fill.getAlpha());
  }

  private static PVector from(PGraphicsOpenGL canvas, int light, PVector place, PVector normal) {
    PVector backward = vector(canvas.lightNormal, 3 * light).mult(-1);
    PVector toLight = backward;
    float falloff = 1;
    if (canvas.lightPosition[4 * light + 3] >= 1) {
      toLight = vector(canvas.lightPosition, 4 * light).sub(place);
      falloff =
          1
              / vector(canvas.lightFalloffCoefficients, 3 * light)
                  .dot(1, toLight.mag(), toLight.magSq());
      toLight.normalize();
    }
    float cosine = backward.dot(toLight);
    float concentration = canvas.lightSpotParameters[2 * light + 1];
    float spot =
        concentration <= 0
            ? 1
            : cosine <= canvas.lightSpotParameters[2 * light]
                ? 0
                : (float) Math.pow(cosine, concentration);
    return vector(canvas.lightDiffuse, 3 * light)
        .mult(spot * Math.max(0, toLight.dot(normal)))
        .add(vector(canvas.lightAmbient, 3 * light))
        .mult(falloff);
  }

  static PVector vector(float[] values, int at) {
    return new PVector(values[at], values[at + 1], values[at + 2]);
  }

  private static int lit(int channel, float light) {
    return Math.max(0, Math.min(255, Math.round(channel * light)));
  }
}
