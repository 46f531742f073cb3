package sketchbook.canvas.opengl;

import java.util.List;
import processing.core.PVector;
import processing.opengl.PGraphicsOpenGL;
import sketchbook.canvas.opengl.PendingGeometry.Corner;
import sketchbook.canvas.opengl.PendingGeometry.Pending;

/** The colours that a canvas's lights give to the corners of a triangle. */
final class Lighting {
  /** The cosine from which a normal counts as square to its face. */
  private static final float FLAT = 0.9999f;

  private Lighting() {}

  /**
   * The places are in the eye's coordinates, as the canvas's lights are. {@code given} is null for
   * a PShape's triangle, which is taken to be flat and matt.
   */
  static int[] of(PGraphicsOpenGL canvas, int fill, List<PVector> corners, Pending given) {
    PVector first = corners.get(0);
    PVector centre = PVector.add(first, corners.get(1)).add(corners.get(2)).div(3);
    PVector normal =
        PVector.sub(corners.get(1), first).cross(PVector.sub(corners.get(2), first)).normalize();
    PVector toEye = canvas.projection.m32 == 0 ? new PVector(0, 0, 1) : PVector.mult(centre, -1);
    // Processing reverses the normal of a face that it sees from behind, going by its corners'
    // order.
    float side = Math.signum(-normal.dot(toEye) * canvas.projection.m00 * canvas.projection.m11);
    int[] colours = new int[3];
    for (int i = 0; i < 3; i++) {
      Corner corner =
          given != null
              ? given.corners().get(i)
              : new Corner(
                  PVector.mult(normal, Math.signum(canvas.modelview.determinant())), fill, 0, 0, 1);
      // The face's own normal gives its triangles exactly one colour, so that they can be joined.
      float cosine = corner.normal().dot(normal);
      PVector facing =
          Math.abs(cosine) > FLAT
              ? PVector.mult(normal, Math.signum(cosine) * side)
              : PVector.mult(corner.normal(), side);
      PVector total = times(new PVector(1, 1, 1), corner.emissive());
      for (int light = 0; light < canvas.lightCount; light++) {
        total.add(from(canvas, light, corners.get(i), facing, fill, corner));
      }
      colours[i] =
          fill & 0xFF000000 | channel(total.x) << 16 | channel(total.y) << 8 | channel(total.z);
    }
    return colours;
  }

  private static PVector from(
      PGraphicsOpenGL canvas, int light, PVector place, PVector normal, int fill, Corner corner) {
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
    PVector halfway = PVector.sub(toLight, place.normalize(null)).normalize();
    float shine = (float) Math.pow(Math.max(0, halfway.dot(normal)), corner.shininess());
    return times(vector(canvas.lightDiffuse, 3 * light), fill)
        .mult(Math.max(0, toLight.dot(normal)))
        .add(times(vector(canvas.lightSpecular, 3 * light), corner.specular()).mult(shine))
        .mult(spot)
        .add(times(vector(canvas.lightAmbient, 3 * light), corner.ambient()))
        .mult(falloff);
  }

  private static PVector times(PVector light, int colour) {
    return new PVector(
        light.x * (colour >> 16 & 255), light.y * (colour >> 8 & 255), light.z * (colour & 255));
  }

  static PVector vector(float[] values, int at) {
    return new PVector(values[at], values[at + 1], values[at + 2]);
  }

  private static int channel(float value) {
    return Math.max(0, Math.min(255, Math.round(value)));
  }
}
