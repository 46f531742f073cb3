package koch;

import processing.core.PApplet;
import processing.core.PConstants;
import sketchbook.Palette;
import sketchbook.Sketch;

/** Draws a flake, in either motion. */
record Facets(Sketch pen, Palette palette, boolean filled) {
  /** Each level in a colour of its own, lighter as they get finer. */
  void risen(Flake flake, double playhead) {
    Curve curve = flake.curve();
    curve.raise(level -> flake.rise(level, playhead));
    int finest = curve.finestRisen();
    enter(flake);
    pen.strokeWeight((float) (0.7 / flake.radius()));
    pen.noStroke();
    // A small flake has no room for bands, so it is one colour.
    boolean small = flake.radius() < 16;
    for (int i = 0; filled && i <= (small ? 0 : finest); i++) {
      // The larger outline goes first, so that a band of each stays in sight.
      int level = curve.outward || small ? finest - i : i;
      double tone = small ? 0.3 : (double) level / Math.max(2, curve.depth);
      int colour =
          level > 1 && tone > 0.9 && flake.glow() > 0.75
              ? palette.ink(0)
              : palette.ramp(
                  (flake.body() + 1.25 * tone) * Math.min(1, 0.25 + flake.glow() * flake.glow()));
      pen.fill(palette.wash(colour, flake.glow() * Math.min(1, 0.55 + flake.body() + 2 * tone)));
      outline(curve, level, true);
    }
    pen.noFill();
    pen.stroke(
        filled
            ? palette.wash(palette.ramp(0.35 + 0.6 * flake.glow()), flake.glow())
            : palette.ink(0));
    if (!filled || curve.closed && !small) {
      outline(curve, filled ? 0 : finest, false);
    }
    pen.popMatrix();
  }

  /**
   * Every finest segment at a share {@code delta} of its length, as it goes from ink 0 to ink 1.
   */
  void grown(Flake flake, double delta) {
    Curve curve = flake.curve();
    enter(flake);
    pen.stroke(pen.lerpColor(palette.ink(0), palette.ink(1), (float) delta));
    pen.strokeWeight((float) (1 / flake.radius()));
    for (int i = 0; i + 1 < curve.x.length; i++) {
      int from = Curve.growsForward(i) ? i : i + 1;
      int to = Curve.growsForward(i) ? i + 1 : i;
      double x = curve.x[from];
      double y = curve.y[from];
      pen.line(
          (float) x,
          (float) y,
          (float) (x + (curve.x[to] - x) * delta),
          (float) (y + (curve.y[to] - y) * delta));
    }
    pen.popMatrix();
  }

  private void enter(Flake flake) {
    pen.pushMatrix();
    pen.translate((float) flake.centre().x(), (float) flake.centre().y());
    pen.rotate(PApplet.radians((float) flake.turn()));
    pen.scale((float) flake.radius());
  }

  private void outline(Curve curve, int level, boolean solid) {
    pen.beginShape();
    for (int i = 0; i < curve.x.length - (curve.closed ? 1 : 0); i += curve.stride(level)) {
      vertex(curve, i);
    }
    if (solid && !curve.closed) {
      // A line has no inside, so it is filled as a hill is: down past the bottom of the page.
      pen.vertex(1, 2f * pen.height / pen.width);
      pen.vertex(-1, 2f * pen.height / pen.width);
    }
    pen.endShape(curve.closed ? PConstants.CLOSE : PConstants.OPEN);
  }

  private void vertex(Curve curve, int index) {
    pen.vertex((float) curve.x[index], (float) curve.y[index]);
  }
}
