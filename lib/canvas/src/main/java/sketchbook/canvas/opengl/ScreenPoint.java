package sketchbook.canvas.opengl;

import sketchbook.geometry.Vec;

/** A point on the canvas, in units, and its depth from -1 at the near plane to 1 at the far one. */
record ScreenPoint(double x, double y, double depth) {
  Vec flat() {
    return new Vec(x, y);
  }

  ScreenPoint toward(ScreenPoint other, double t) {
    return t == 1
        ? other
        : new ScreenPoint(
            x + (other.x - x) * t, y + (other.y - y) * t, depth + (other.depth - depth) * t);
  }
}
