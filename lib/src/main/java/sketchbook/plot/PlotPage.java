package sketchbook.plot;

import java.awt.geom.Rectangle2D;
import sketchbook.geometry.Box;

/**
 * Where the pen may go, and the sizes that follow from that.
 *
 * @param millimetre the length of one, in the area's units
 * @param pen the width of the pen in those units, or 0 if none was named
 */
record PlotPage(Rectangle2D area, double millimetre, double pen) {
  /** The pen that hatching assumes where none is named, in millimetres. */
  static final double USUAL_PEN = 0.35;

  /** How far a line may stray from its curve: on A4, a sixtieth of a millimetre. */
  double tolerance() {
    double usual = Math.min(area.getWidth(), area.getHeight()) / 12_000;
    return pen > 0 ? Math.min(usual, pen / 10) : usual;
  }

  double nib() {
    return pen > 0 ? pen : USUAL_PEN * millimetre;
  }

  /** The length of the line that stands for a point. Plotter software drops lines of no length. */
  double dot() {
    return Math.max(0.1 * millimetre, 3 * tolerance());
  }

  Box box() {
    return new Box(area.getMinX(), area.getMinY(), area.getMaxX(), area.getMaxY());
  }
}
