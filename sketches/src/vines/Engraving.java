package vines;

import java.util.function.UnaryOperator;
import processing.core.PConstants;
import sketchbook.Palette;
import sketchbook.Sketch;
import sketchbook.geometry.BSpline;
import sketchbook.geometry.Bezier;
import sketchbook.geometry.Ease;
import sketchbook.geometry.Vec;

/** Draws the parts of a vine, each at a progress {@code t} from 0 to 1. */
record Engraving(Sketch pen, Palette palette, boolean filled, Species species) {

  void stem(Branch branch, double weight, double t) {
    begin("stems", weight);
    pen.outline(branch.span.bezier().upTo(Ease.linear(t)));
  }

  void sprig(Sprig sprig, double t) {
    begin("leaves", 1);
    pen.outline(sprig.stalk().upTo(Ease.linear(t * 5)));
    double open = Ease.out((t - 0.2) / 0.8);
    if (open > 0) {
      // From here on, x runs along the sprig and y out to its side, in units of its size.
      Vec base = sprig.stalk().to();
      Vec along = sprig.at(1, 0).minus(base);
      Vec out = sprig.at(0, 1).minus(base);
      UnaryOperator<Vec> place = p -> base.plus(along.times(p.x())).plus(out.times(p.y()));
      switch (sprig.kind()) {
        case LEAF -> leaf(place, sprig, open);
        case FLOWER -> flower(place, sprig, open);
        case BUD -> bud(place, open);
        case TENDRIL -> tendril(place, open);
      }
    }
  }

  /** It comes out narrow and curled, and flattens as it grows. One half catches the light. */
  private void leaf(UnaryOperator<Vec> place, Sprig sprig, double open) {
    double plump = species.plump();
    double droop = -0.14 - 0.5 * (1 - open);
    UnaryOperator<Vec> bent =
        p -> place.apply(new Vec(p.x(), p.y() * open + droop * p.x() * p.x()).times(open));
    Bezier rib = new Bezier(new Vec(1, 0), new Vec(0.7, 0), new Vec(0.3, 0), Vec.ZERO).map(bent);
    Bezier[] lit = edge(plump, bent);
    Bezier[] shaded = edge(-plump, bent);
    paint(palette.ramp(sprig.tone() * 0.8));
    pen.outline(lit[0], lit[1], shaded[1].reversed(), shaded[0].reversed());
    if (filled) {
      paint(palette.ramp(sprig.tone() * 0.8 + 0.2));
      pen.outline(lit[0], lit[1], rib);
      pen.noFill();
      pen.stroke(palette.wash(palette.ramp(sprig.tone()), 0.4));
    }
    pen.strokeWeight((float) (0.6 * open));
    pen.outline(rib.reversed().upTo(0.9));
    int veins = (int) Math.min(5, sprig.size() * plump / 3.6);
    for (int i = 0; i < 2 * veins && veins > 1; i++) {
      double x = 0.08 + 0.3 * i / veins;
      double reach = (i % 2 * 2 - 1) * plump * (0.8 - 1.1 * x * x);
      Vec from = rib.at(1 - x);
      pen.outline(
          new Bezier(
              from,
              bent.apply(new Vec(x + 0.04, reach * 0.4)),
              bent.apply(new Vec(x + 0.1, reach * 0.8)),
              bent.apply(new Vec(x + 0.2, reach * 0.92))));
    }
  }

  /** One side of a leaf, from its base to its point. */
  private static Bezier[] edge(double width, UnaryOperator<Vec> place) {
    Vec widest = new Vec(0.36, width);
    return new Bezier[] {
      new Bezier(Vec.ZERO, new Vec(0.02, width * 0.55), new Vec(0.18, width), widest).map(place),
      new Bezier(widest, new Vec(0.64, width), new Vec(0.76, width * 0.3), new Vec(1, 0)).map(place)
    };
  }

  private void flower(UnaryOperator<Vec> place, Sprig sprig, double open) {
    Vec heart = new Vec(0.3 * open, 0);
    double wide = 2.75 / species.petals();
    for (int i = 0; i < species.petals(); i++) {
      double angle = 180 + 360.0 * i / species.petals() + 40 * (1 - open);
      UnaryOperator<Vec> turned = p -> place.apply(heart.plus(p.times(0.47 * open).rotated(angle)));
      Bezier half =
          new Bezier(
              new Vec(0.21, 0),
              new Vec(0.5, 0.8 * wide),
              new Vec(0.98, 1.05 * wide),
              new Vec(1, 0));
      paint(palette.wash(palette.accent(), filled ? 1 - 0.1 * (i % 2) - 0.15 * sprig.tone() : 1));
      pen.outline(half.map(turned), half.reversed().map(p -> turned.apply(new Vec(p.x(), -p.y()))));
    }
    paint(palette.ink(0));
    pen.circle(place.apply(heart), sprig.size() * 0.13 * open);
  }

  private void bud(UnaryOperator<Vec> place, double open) {
    paint(palette.accent());
    Bezier[] left = edge(0.32, p -> place.apply(p.times(open)));
    Bezier[] right = edge(-0.32, p -> place.apply(p.times(open)));
    pen.outline(left[0], left[1], right[1].reversed(), right[0].reversed());
  }

  /** A spiral that turns ever more sharply, and winds up as it lengthens. */
  private void tendril(UnaryOperator<Vec> place, double open) {
    Bezier[] curves = new Bezier[16];
    BSpline span = BSpline.startingAt(Vec.ZERO);
    double heading = 90;
    for (int i = 0; i < curves.length; i++) {
      span = span.next(span.p3().moved(heading, open * (0.26 - 0.0135 * i)));
      curves[i] = span.bezier().map(place);
      heading += open * (6 + 56 * Ease.out(i / 12.0));
    }
    pen.outline(curves);
  }

  private void begin(String layer, double weight) {
    pen.layer(layer);
    pen.hint(PConstants.ENABLE_STROKE_PURE);
    pen.noFill();
    pen.stroke(palette.ink(0));
    pen.strokeWeight((float) weight);
  }

  /** A fill with no edge, or in line work an edge with no fill. */
  private void paint(int colour) {
    if (filled) {
      pen.noStroke();
      pen.fill(colour);
    } else {
      pen.stroke(colour);
    }
  }
}
