package vines;

import java.util.ArrayList;
import java.util.List;
import sketchbook.geometry.Axes;
import sketchbook.geometry.Bezier;
import sketchbook.geometry.Contour;
import sketchbook.geometry.Vec;

/** The shape of a leaf. Its base is at (0, 0) and its point at (1, 0). It opens from 0 to 1. */
record Leaf(Axes axes, double plump, double open) {
  /** One side, from the base to the point. */
  static Contour edge(double width) {
    return Contour.from(0, 0)
        .curveTo(0.02, width * 0.55, 0.18, width, 0.36, width)
        .curveTo(0.64, width, 0.76, width * 0.3, 1, 0);
  }

  Bezier[] blade() {
    return edge(plump).mirrored().on(this::place);
  }

  Bezier[] litHalf() {
    return edge(plump).curveTo(0.7, 0, 0.3, 0, 0, 0).on(this::place);
  }

  /** The midrib, and pairs of veins if the leaf has room for them. */
  List<Bezier> veins() {
    Bezier rib = new Bezier(place(0, 0), place(0.3, 0), place(0.7, 0), place(1, 0));
    List<Bezier> veins = new ArrayList<>(List.of(rib.upTo(0.9)));
    int pairs = (int) Math.min(5, axes.size() * plump / 3.6);
    for (int i = 0; i < 2 * pairs && pairs > 1; i++) {
      double x = 0.08 + 0.3 * i / pairs;
      double y = (i % 2 * 2 - 1) * plump * (0.8 - 1.1 * x * x);
      Vec end = place(x + 0.2, y * 0.92);
      veins.add(new Bezier(rib.at(x), place(x + 0.04, y * 0.4), place(x + 0.1, y * 0.8), end));
    }
    return veins;
  }

  private Vec place(Vec point) {
    return place(point.x(), point.y());
  }

  /** It comes out narrow and curled, and flattens as it grows. */
  private Vec place(double x, double y) {
    double droop = 0.14 + 0.5 * (1 - open);
    return axes.scaled(open).at(x, y * open - droop * x * x);
  }
}
