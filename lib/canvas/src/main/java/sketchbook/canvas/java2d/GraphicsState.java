package sketchbook.canvas.java2d;

import java.awt.AlphaComposite;
import java.awt.Composite;
import java.awt.CompositeContext;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import processing.core.PConstants;
import sketchbook.canvas.raster.PaintStep;

/**
 * What a Graphics2D was set to, so that drawing can be done later and on another picture.
 *
 * @param clip in pixels, or null for the whole page
 * @param mode Processing's blend mode
 * @param hints the value of each of {@link #KEYS}, or null
 */
record GraphicsState(
    AffineTransform transform,
    Shape clip,
    int mode,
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

  static GraphicsState of(Graphics2D graphics, Shape clip, int mode) {
    Composite composite = AlphaComposite.SrcOver;
    if (mode != PConstants.BLEND) {
      // Processing's composite reads blendMode when it paints, so capture the current mode.
      CompositeContext blending = graphics.getComposite().createContext(null, null, null);
      composite = (from, to, hints) -> blending;
    }
    Object[] hints = new Object[KEYS.size()];
    Arrays.setAll(hints, i -> graphics.getRenderingHint(KEYS.get(i)));
    return new GraphicsState(
        graphics.getTransform(),
        clip,
        mode,
        composite,
        graphics.getStroke(),
        graphics.getFont(),
        hints);
  }

  /** These settings for a picture that is some times as large. */
  GraphicsState enlarged(double factor) {
    AffineTransform scale = AffineTransform.getScaleInstance(factor, factor);
    Shape largeClip = clip == null ? null : scale.createTransformedShape(clip).getBounds2D();
    largeClip =
        clip instanceof Rectangle2D || clip == null
            ? largeClip
            : scale.createTransformedShape(clip);
    scale.concatenate(transform);
    Object[] exact = hints.clone();
    exact[KEYS.indexOf(RenderingHints.KEY_STROKE_CONTROL)] = RenderingHints.VALUE_STROKE_PURE;
    return new GraphicsState(scale, largeClip, mode, composite, stroke, font, exact);
  }

  /** Whether an opaque picture stays so. */
  boolean keepsOpaque() {
    return mode != PConstants.REPLACE;
  }

  /** Whether an opaque image simply takes the place of what is under it. */
  boolean isPlain() {
    return clip == null && (mode == PConstants.BLEND || mode == PConstants.REPLACE);
  }

  /** Whether an enlarged image's pixels stay squares. */
  boolean keepsBlocks() {
    Object sampling = hints[KEYS.indexOf(RenderingHints.KEY_INTERPOLATION)];
    return sampling == null || sampling == RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR;
  }

  boolean isCubic() {
    return hints[KEYS.indexOf(RenderingHints.KEY_INTERPOLATION)]
        == RenderingHints.VALUE_INTERPOLATION_BICUBIC;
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

  /**
   * The step that does some drawing with these settings.
   *
   * @param reach a box in the graphics' coordinates outside which it paints nothing, or null
   */
  PaintStep step(Consumer<Graphics2D> drawing, Rectangle2D reach) {
    return painter -> {
      drawing.accept(on(painter.graphics()));
      if (reach == null) {
        painter.picture().touch();
      } else {
        Rectangle box = transform().createTransformedShape(reach).getBounds();
        box.grow(2, 2);
        painter.picture().touch(box);
      }
    };
  }
}
