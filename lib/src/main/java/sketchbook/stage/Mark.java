package sketchbook.stage;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;

/**
 * One shape as the sketch drew it.
 *
 * @param transform from the shape's coordinates to the canvas's
 * @param fill null for none
 * @param stroke null for none
 * @param pure whether the stroke lies exactly on the shape, and is not nudged to whole pixels
 * @param clip in the canvas's coordinates, or null
 */
public record Mark(
    Shape shape,
    AffineTransform transform,
    Color fill,
    Color stroke,
    BasicStroke pen,
    boolean pure,
    Shape clip,
    String layer) {
  /** Paints this, with no regard to its clip. */
  public void paint(Graphics2D graphics) {
    graphics.setTransform(transform);
    if (fill != null) {
      graphics.setColor(fill);
      graphics.fill(shape);
    }
    if (stroke != null) {
      graphics.setRenderingHint(
          RenderingHints.KEY_STROKE_CONTROL,
          pure ? RenderingHints.VALUE_STROKE_PURE : RenderingHints.VALUE_STROKE_DEFAULT);
      graphics.setStroke(pen);
      graphics.setColor(stroke);
      graphics.draw(shape);
    }
  }

  /** The same mark with its canvas moved or scaled. */
  public Mark placed(AffineTransform placement) {
    AffineTransform both = new AffineTransform(placement);
    both.concatenate(transform);
    return new Mark(
        shape,
        both,
        fill,
        stroke,
        pen,
        true,
        clip == null ? null : placement.createTransformedShape(clip),
        layer);
  }
}
