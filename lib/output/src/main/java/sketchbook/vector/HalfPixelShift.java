package sketchbook.vector;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import sketchbook.picture.Drawing;
import sketchbook.picture.DrawnShape;

/**
 * Copies to vectors the half-pixel shift that Java2D gives strokes on whole units. Without it,
 * closely ruled lines would blur into one grey.
 */
public final class HalfPixelShift {
  /** With fewer ruled lines than this, strokes stay where the sketch put them. */
  private static final int FEWEST_LINES = 16;

  private HalfPixelShift() {}

  /** If most strokes are ruled lines, shifts every stroke, so that those that meet still do. */
  public static Drawing crisp(Drawing drawing) {
    List<DrawnShape> strokes = drawing.shapes().stream().filter(HalfPixelShift::isNudged).toList();
    if (strokes.stream().filter(HalfPixelShift::isRuled).count()
        < Math.max(FEWEST_LINES, strokes.size() / 2)) {
      return drawing;
    }
    return new Drawing(
        drawing.background(),
        drawing.shapes().stream().map(drawn -> isNudged(drawn) ? moved(drawn) : drawn).toList(),
        drawing.rasterOnly());
  }

  private static boolean isNudged(DrawnShape drawn) {
    return drawn.stroke() != null && !drawn.exactStroke();
  }

  /** Axis-aligned lines, rectangles and points, on whole units. */
  private static boolean isRuled(DrawnShape drawn) {
    Rectangle2D box = drawn.transform().createTransformedShape(drawn.shape()).getBounds2D();
    boolean rectangle = drawn.shape() instanceof Rectangle2D;
    boolean across = isWhole(box.getX());
    boolean down = isWhole(box.getY());
    return rectangle
        ? across && down
        : across && box.getWidth() < 0.01 || down && box.getHeight() < 0.01;
  }

  private static boolean isWhole(double place) {
    return Math.abs(place - Math.rint(place)) < 0.01;
  }

  private static DrawnShape moved(DrawnShape drawn) {
    AffineTransform moved = AffineTransform.getTranslateInstance(0.5, 0.5);
    moved.concatenate(drawn.transform());
    return drawn.withTransform(moved);
  }
}
