package sketchbook.canvas.java2d;

import java.awt.Composite;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.util.Arrays;
import java.util.List;

/**
 * What a Graphics2D was set to, so that drawing can be done later and on another picture.
 *
 * @param clip in pixels, or null for the whole page
 * @param hints the value of each of {@link #KEYS}, or null
 */
record GraphicsState(
    AffineTransform transform,
    Shape clip,
    Composite composite,
    Stroke stroke,
    Font font,
    Object[] hints) {
  private static final List<RenderingHints.Key> KEYS =
      List.of(
          RenderingHints.KEY_ANTIALIASING,
          RenderingHints.KEY_INTERPOLATION,
          RenderingHints.KEY_STROKE_CONTROL,
          RenderingHints.KEY_TEXT_ANTIALIASING,
          RenderingHints.KEY_FRACTIONALMETRICS);

  static GraphicsState of(Graphics2D graphics, Shape clip, Composite composite) {
    Object[] hints = new Object[KEYS.size()];
    Arrays.setAll(hints, i -> graphics.getRenderingHint(KEYS.get(i)));
    return new GraphicsState(
        graphics.getTransform(), clip, composite, graphics.getStroke(), graphics.getFont(), hints);
  }

  /** Copies the page's graphics, and applies these settings to the copy. */
  Graphics2D on(Graphics2D page) {
    Graphics2D graphics = (Graphics2D) page.create();
    for (int i = 0; i < hints.length; i++) {
      if (hints[i] != null) {
        graphics.setRenderingHint(KEYS.get(i), hints[i]);
      }
    }
    if (clip != null) {
      graphics.setTransform(new AffineTransform());
      graphics.setClip(clip);
    }
    graphics.setTransform(transform);
    graphics.setComposite(composite);
    graphics.setStroke(stroke);
    graphics.setFont(font);
    return graphics;
  }
}
