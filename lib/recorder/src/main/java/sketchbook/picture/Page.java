package sketchbook.picture;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import sketchbook.BadInputException;
import sketchbook.recipe.Ratio;
import sketchbook.recipe.Size;

/**
 * Where a sketch's canvas lies on its output, which is measured in pixels or in millimetres.
 *
 * @param units the canvas in the sketch's own units: its width and height
 * @param scale output to a unit
 * @param margin the border on every side, which only the background reaches
 */
public record Page(Size units, double width, double height, double scale, double margin) {
  /** A canvas drawn at a scale, with no change to its shape. */
  public static Page scaled(Size units, double scale) {
    return new Page(
        units,
        Math.max(1, Math.round(units.width() * scale)),
        Math.max(1, Math.round(units.height() * scale)),
        scale,
        0);
  }

  /** A canvas as large as it fits in some pixels, with no change to its shape. */
  public static Page within(Size units, Size room) {
    return scaled(
        units,
        Math.min((double) room.width() / units.width(), (double) room.height() / units.height()));
  }

  /** The canvas of a sketch that asks for a size, when it is extended to a shape. */
  public static Size extended(Size asked, Ratio shape) {
    return fit(asked, shape.width(), shape.height(), 0).units;
  }

  /** For another aspect ratio the canvas grows along one axis, to the next whole unit. */
  static Page fit(Size asked, double width, double height, double margin) {
    double across = width - 2 * margin;
    double down = height - 2 * margin;
    double scale = Math.min(across / asked.width(), down / asked.height());
    double unitsWide = Math.ceil(across / scale - 1e-6);
    double unitsHigh = Math.ceil(down / scale - 1e-6);
    if (Math.max(unitsWide / asked.width(), unitsHigh / asked.height()) > 50) {
      throw new BadInputException(
          "That size would stretch the "
              + asked
              + " canvas more than 50 times along one side. Choose a shape nearer to the"
              + " sketch's.");
    }
    return new Page(new Size((int) unitsWide, (int) unitsHigh), width, height, scale, margin);
  }

  /** The size of a page in pixels. */
  public Size pixels() {
    return new Size((int) width, (int) height);
  }

  /** From the sketch's units to the output. */
  public AffineTransform transform() {
    return new AffineTransform(scale, 0, 0, scale, margin, margin);
  }

  /** The part of the output inside the margin. */
  public Rectangle2D inside() {
    return new Rectangle2D.Double(margin, margin, width - 2 * margin, height - 2 * margin);
  }

  /** The part of the output that drawing may reach, or null for all of it. */
  public Rectangle2D clip() {
    return margin > 0 ? inside() : null;
  }

  /** From the output to the sketch's units. */
  public AffineTransform inverse() {
    return new AffineTransform(1 / scale, 0, 0, 1 / scale, -margin / scale, -margin / scale);
  }
}
