package vines;

import java.util.List;
import sketchbook.geometry.Axes;
import sketchbook.geometry.Bezier;
import sketchbook.geometry.Branch;
import sketchbook.geometry.Contour;
import sketchbook.geometry.Disc;
import sketchbook.geometry.Ease;
import sketchbook.geometry.Vec;

/** A stalk from a node, and something on axes at its end. Tone runs from 0, dark, to 1, light. */
record Sprig(Kind kind, Branch node, Bezier stalk, Axes axes, double tone) {
  enum Kind {
    LEAF,
    FLOWER,
    BUD,
    TENDRIL
  }

  Axes heart(double open) {
    return axes.moved(0.3 * open, 0).scaled(0.47 * open);
  }

  Bezier[] petal(int number, int petals, double open) {
    double wide = 2.75 / petals;
    Contour half = Contour.from(0.21, 0).curveTo(0.5, 0.8 * wide, 0.98, 1.05 * wide, 1, 0);
    return half.mirrored().on(heart(open).turned(180 + 360.0 * number / petals + 40 * (1 - open)));
  }

  /** A spiral that turns ever more sharply, and winds up as it lengthens. */
  Bezier[] tendril(double open) {
    Branch tip = Branch.root(Vec.ZERO, 0);
    double heading = 90;
    for (int i = 0; i < 16; i++) {
      tip = tip.child(heading, open * (0.26 - 0.0135 * i));
      heading += open * (6 + 56 * Ease.out(i / 12.0));
    }
    return tip.stem().on(axes);
  }

  /** A few discs that cover it. */
  List<Disc> discs(double plump) {
    return switch (kind) {
      case LEAF ->
          List.of(
              disc(0.25, -0.01, Math.min(plump * 0.8, 0.25)),
              disc(0.42, -0.02, plump * 0.95),
              disc(0.66, -0.06, plump * 0.68),
              disc(0.84, -0.1, plump * 0.3),
              disc(0.97, -0.14, 0));
      case FLOWER -> List.of(disc(0.3, 0, 0.46));
      case BUD -> List.of(disc(0.45, 0, 0.4));
      case TENDRIL -> List.of(new Disc(axes.at(0.2, 0.02), 1), disc(0.55, 0.32, 0.33));
    };
  }

  private Disc disc(double x, double y, double radius) {
    return new Disc(axes.at(x, y), radius * axes.size());
  }
}
