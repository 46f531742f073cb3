package koch;

import processing.core.PApplet;
import processing.core.PConstants;
import sketchbook.Palette;
import sketchbook.Sketch;
import sketchbook.geometry.Ease;

/** Draws a flake, in either motion. */
record Facets(Sketch pen, Palette palette, boolean filled) {
  /** Each level's peaks in a colour of their own, lighter as they get finer, and then the edge. */
  void risen(Flake flake, double playhead) {
    Curve curve = flake.curve();
    curve.raise(level -> flake.rise(level, playhead));
    int finest = curve.finestRisen();
    enter(flake);
    if (filled) {
      pen.noStroke();
      for (int level = 0; level <= finest; level++) {
        double tone = (double) level / Math.max(3, curve.depth);
        pen.fill(palette.wash(palette.ramp(tone), flake.glow() * (0.35 + 0.65 * Ease.out(tone))));
        if (level == 0) {
          outline(curve, 0);
        } else {
          peaks(curve, level);
        }
      }
    }
    pen.noFill();
    pen.stroke(palette.wash(palette.ink(0), filled ? flake.glow() * 0.9 : 1));
    pen.strokeWeight((float) (0.7 / flake.radius()));
    outline(curve, finest);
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

  private void outline(Curve curve, int level) {
    pen.beginShape();
    for (int i = 0; i < curve.x.length - (curve.closed ? 1 : 0); i += curve.stride(level)) {
      vertex(curve, i);
    }
    pen.endShape(curve.closed ? PConstants.CLOSE : PConstants.OPEN);
  }

  /** One shape that goes round each peak and runs flat between them, so only the peaks fill. */
  private void peaks(Curve curve, int level) {
    int step = curve.stride(level);
    pen.beginShape();
    for (int i = 0; i + 1 < curve.x.length; i += 4 * step) {
      vertex(curve, i + step);
      vertex(curve, i + 2 * step);
      vertex(curve, i + 3 * step);
      pen.endShape(PConstants.CLOSE);
      pen.beginShape();
    }
    pen.endShape();
  }

  private void vertex(Curve curve, int index) {
    pen.vertex((float) curve.x[index], (float) curve.y[index]);
  }
}
