package sketchbook.plot;

import java.awt.geom.Rectangle2D;
import sketchbook.geometry.Box;

/**
 * The area in which the pen may draw, with the pen's width and the tolerances that depend on both.
 *
 * @param millimetre the length of a millimetre, in the area's units
 * @param pen the width of the pen in those units, or 0 if the user gave none
 */
record PlotPage(Rectangle2D area, double millimetre, double pen) {
  static final double DEFAULT_PEN_MM = 0.35;

  /** How far a line may stray from its curve: on A4, a sixtieth of a millimetre. */
  double tolerance() {
    double usual = Math.min(area.getWidth(), area.getHeight()) / 12_000;
    return pen > 0 ? Math.min(usual, pen / 10) : usual;
  }

  double penOrDefault() {
    return pen > 0 ? pen : DEFAULT_PEN_MM * millimetre;
  }

  /** The length of the line that stands for a point. Plotter software drops lines of no length. */
  double dotLength() {
    return Math.max(0.1 * millimetre, 3 * tolerance());
  }

  Box box() {
    return new Box(area.getMinX(), area.getMinY(), area.getMaxX(), area.getMaxY());
  }
}
