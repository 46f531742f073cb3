package circuits;

import java.util.ArrayList;
import java.util.List;
import processing.core.PConstants;
import sketchbook.Palette;
import sketchbook.Sketch;
import sketchbook.geometry.Ease;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Vec;

/** Draws the parts of a board, each at a progress {@code t} from 0 to 1. */
record Etching(Sketch pen, Palette palette, double spacing, double weight, boolean filled) {
  void leg(Leg leg, double t) {
    begin("traces", metal(leg.tone), weight);
    double length = leg.length * t;
    pen.line(leg.from, leg.at(length));
    if (t < 1) {
      pen.layer("pads");
      pen.stroke(palette.accent(), 120);
      pen.line(leg.at(Math.max(0, length - 2 * spacing)), leg.at(length));
      pen.noStroke();
      pen.fill(palette.accent(), 50);
      pen.circle(leg.at(length), spacing * 1.3);
      pen.fill(palette.accent());
      pen.circle(leg.at(length), spacing * (weight + 0.22));
    }
  }

  void pad(Pad pad, double t) {
    double ring = Math.min(weight * 0.75, 0.2);
    double age = t * Math.max(1, (pad.settled() - pad.start()) / (3 * spacing));
    begin("pads", metal(pad.tone()), ring);
    if (filled) {
      pen.fill(palette.paper());
    }
    pen.circle(pad.centre(), (2 * pad.radius() - ring * spacing) * Ease.out(age));
  }

  void chip(Chip chip) {
    for (int side = 0; side < 4; side++) {
      Heading out = chip.facing(side);
      begin("chips", palette.ink(0), filled ? 0.5 : weight);
      pen.strokeCap(PConstants.SQUARE);
      chip.pins(side).forEach(pin -> pen.line(out.from(pin, -spacing), pin));
      pen.strokeCap(PConstants.ROUND);
    }
    begin("chips", palette.ink(0), 0.14);
    if (filled) {
      pen.fill(palette.wash(palette.ink(1), 0.22));
    }
    pen.outline(body(chip, 0, 0.5));
    begin("chips", filled ? palette.wash(palette.ink(0), 0.4) : palette.ink(0), 0.09);
    double narrow = Math.min(chip.half(0), chip.half(1)) / spacing;
    pen.outline(body(chip, 0.6, 0.25));
    if (narrow > 2.4) {
      if (filled) {
        pen.noStroke();
        pen.fill(palette.ink(3));
      }
      pen.outline(body(chip, narrow * 0.62, 0.2));
    }
    pen.circle(
        chip.facing(3)
            .from(
                chip.facing(0).from(chip.centre(), chip.half(0) - 1.25 * spacing),
                chip.half(1) - 1.25 * spacing),
        spacing * 0.5);
  }

  /** A chip's outline, drawn in and with its corners cut off, both by some spacings. */
  private Polyline body(Chip chip, double inset, double chamfer) {
    List<Vec> corners = new ArrayList<>();
    for (int side = 0; side < 4; side++) {
      Leg edge = chip.edge(side);
      for (double along :
          new double[] {(inset + chamfer) * spacing, edge.length - (inset + chamfer) * spacing}) {
        corners.add(chip.facing(side).from(edge.at(along), -inset * spacing));
      }
    }
    return new Polyline(corners).closed();
  }

  private int metal(double tone) {
    return palette.ramp(tone);
  }

  private void begin(String layer, int colour, double spacings) {
    pen.layer(layer);
    pen.hint(PConstants.ENABLE_STROKE_PURE);
    pen.noFill();
    pen.stroke(colour);
    pen.strokeWeight((float) (spacings * spacing));
  }
}
