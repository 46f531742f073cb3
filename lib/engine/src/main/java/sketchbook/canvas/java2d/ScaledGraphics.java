package sketchbook.canvas.java2d;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.function.Supplier;
import processing.awt.PGraphicsJava2D;
import processing.core.PMatrix2D;
import sketchbook.picture.Page;

/**
 * Processing's Java2D renderer on a page of any size. The sketch sees only its own units: matrices,
 * screen positions and text widths are what they would be at its own size.
 */
abstract class ScaledGraphics extends PGraphicsJava2D {
  Page page;

  final void setPage(Page next) {
    page = next;
    width = page.units().width();
    height = page.units().height();
    pixelWidth = width * pixelDensity;
    pixelHeight = height * pixelDensity;
  }

  /** Whether the page has another scale or margin than Processing's own window would. */
  final boolean isScaled() {
    return page.scale() != pixelDensity || page.margin() > 0;
  }

  @Override
  public Graphics2D checkImage() {
    Graphics2D graphics = (Graphics2D) image.getGraphics();
    graphics.setClip(page.clip());
    if (isScaled()) {
      // Nudging strokes to whole pixels would make the artwork depend on the resolution.
      graphics.setRenderingHint(
          RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }
    return graphics;
  }

  @Override
  public void resetMatrix() {
    g2.setTransform(page.transform());
  }

  @Override
  public void setMatrix(PMatrix2D source) {
    resetMatrix();
    applyMatrix(source);
  }

  @Override
  public PMatrix2D getMatrix(PMatrix2D target) {
    return inUnits(() -> super.getMatrix(target));
  }

  @Override
  public float screenX(float x, float y) {
    return inUnits(() -> super.screenX(x, y));
  }

  @Override
  public float screenY(float x, float y) {
    return inUnits(() -> super.screenY(x, y));
  }

  @Override
  protected float textWidthImpl(char[] text, int start, int stop) {
    return inUnits(() -> super.textWidthImpl(text, start, stop));
  }

  private <T> T inUnits(Supplier<T> measurement) {
    AffineTransform onPage = g2.getTransform();
    double scale = page.scale();
    g2.setTransform(
        new AffineTransform(
            onPage.getScaleX() / scale,
            onPage.getShearY() / scale,
            onPage.getShearX() / scale,
            onPage.getScaleY() / scale,
            (onPage.getTranslateX() - page.margin()) / scale,
            (onPage.getTranslateY() - page.margin()) / scale));
    T result = measurement.get();
    g2.setTransform(onPage);
    return result;
  }

  @Override
  protected void clipImpl(float x1, float y1, float x2, float y2) {
    noClip();
    g2.clip(new Rectangle2D.Float(x1, y1, x2 - x1, y2 - y1));
  }

  @Override
  public void noClip() {
    AffineTransform current = g2.getTransform();
    g2.setTransform(new AffineTransform());
    g2.setClip(page.clip());
    g2.setTransform(current);
  }
}
