package lattice;

import java.util.List;
import java.util.function.UnaryOperator;
import processing.core.PConstants;
import sketchbook.Palette;
import sketchbook.Sketch;
import sketchbook.geometry.Bezier;
import sketchbook.geometry.Ease;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Vec;

/** Draws the trellis, and the parts of the ivy at a progress {@code t} from 0 to 1. */
record Painting(Sketch pen, Palette palette, boolean filled) {
  void trellis(Trellis trellis) {
    begin("trellis", 2);
    pen.stroke(palette.wash(palette.ink(0), 0.75));
    trellis.lines().forEach(line -> pen.dotted(line, 6));
  }

  void stem(Bezier curve, double weight, double t) {
    begin("stems", weight);
    pen.outline(curve.upTo(t));
  }

  void leaf(Leaf leaf, double t) {
    double open = Ease.out(t);
    double size = leaf.size() * open;
    Vec base = leaf.node().toward(leaf.base(), open);
    Vec along = Vec.ofHeading(leaf.heading() + 30 * (1 - open)).times(size);
    UnaryOperator<Vec> place = p -> base.plus(along.times(p.x())).plus(along.right().times(p.y()));
    begin("leaves", leaf.size() / 30);
    if (leaf.tone() < 0) {
      pen.noStroke();
      pen.fill(palette.wash(palette.ramp(0), 1 + leaf.tone()));
      pen.outline(blade(place));
      return;
    }
    pen.line(leaf.node(), base);
    if (leaf.berries()) {
      paint(palette.accent(), size);
      for (Vec berry : List.of(new Vec(0.18, 0), new Vec(0.5, 0.21), new Vec(0.52, -0.2))) {
        pen.circle(place.apply(berry), size * 0.38);
      }
      return;
    }
    int turned = palette.wash(palette.accent(), 0.7 + 0.3 * leaf.tone());
    int colour = pen.lerpColor(palette.ramp(leaf.tone()), turned, (float) leaf.blush());
    paint(colour, size);
    pen.outline(blade(place));
    pen.stroke(filled ? palette.wash(colour, 0.6) : colour);
    pen.strokeWeight((float) (size / 40));
    pen.noFill();
    pen.line(base, place.apply(new Vec(0.75, 0)));
    pen.outline(Polyline.of(new Vec(0.36, 0.36), Vec.ZERO, new Vec(0.36, -0.36)).map(place));
  }

  /** An ivy leaf that points along x: a long middle lobe, one to each side, and a round heel. */
  private static Bezier[] blade(UnaryOperator<Vec> place) {
    Bezier[] half = {
      new Bezier(Vec.ZERO, new Vec(-0.2, 0.08), new Vec(-0.2, 0.3), new Vec(-0.08, 0.42)),
      new Bezier(new Vec(-0.08, 0.42), new Vec(0.08, 0.4), new Vec(0.26, 0.52), new Vec(0.5, 0.5)),
      new Bezier(new Vec(0.5, 0.5), new Vec(0.5, 0.36), new Vec(0.46, 0.3), new Vec(0.48, 0.24)),
      new Bezier(new Vec(0.48, 0.24), new Vec(0.68, 0.26), new Vec(0.86, 0.12), new Vec(1, 0))
    };
    Bezier[] whole = new Bezier[2 * half.length];
    for (int i = 0; i < half.length; i++) {
      whole[i] = half[i].map(place);
      whole[whole.length - 1 - i] =
          half[i].reversed().map(p -> place.apply(new Vec(p.x(), -p.y())));
    }
    return whole;
  }

  private void begin(String layer, double weight) {
    pen.layer(layer);
    pen.hint(PConstants.ENABLE_STROKE_PURE);
    pen.noFill();
    pen.stroke(palette.ink(0));
    pen.strokeWeight((float) weight);
  }

  /** A fill with a fine edge that parts it from what is behind, or in line work just the edge. */
  private void paint(int colour, double size) {
    pen.strokeWeight((float) (filled ? size / 36 : 0.8));
    pen.stroke(filled ? palette.wash(colour, 0.25) : colour);
    if (filled) {
      pen.fill(colour);
    }
  }
}
