package lattice;

import java.util.List;
import sketchbook.geometry.Axes;
import sketchbook.geometry.Contour;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Vec;

/** A leaf on a stalk from a node. Its shape has its base at (0, 0) and its point at (1, 0). */
record Leaf(Vec node, Vec base, double heading, double size) {
  /** One side: a round heel, a side lobe, and the long middle one. */
  static final Contour EDGE =
      Contour.from(0, 0)
          .curveTo(-0.2, 0.08, -0.2, 0.3, -0.08, 0.42)
          .curveTo(0.08, 0.4, 0.26, 0.52, 0.5, 0.5)
          .curveTo(0.5, 0.36, 0.46, 0.3, 0.48, 0.24)
          .curveTo(0.68, 0.26, 0.86, 0.12, 1, 0);

  static final double MIDRIB = 0.75;
  static final Polyline VEINS = Polyline.of(new Vec(0.36, 0.36), Vec.ZERO, new Vec(0.36, -0.36));
  static final List<Vec> BERRIES =
      List.of(new Vec(0.18, 0), new Vec(0.5, 0.21), new Vec(0.52, -0.2));

  /** As it opens from 0 to 1, it grows out from its node and swings round. */
  Axes axes(double open) {
    return Axes.of(node.toward(base, open), heading + 30 * (1 - open), size * open);
  }

  Vec middle() {
    return base.moved(heading, size * 0.35);
  }
}
