package sketchbook.canvas.java2d;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RectangularShape;
import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import processing.awt.PGraphicsJava2D;
import processing.core.PImage;
import processing.core.PMatrix2D;
import sketchbook.canvas.SharpSource;
import sketchbook.canvas.Wash;
import sketchbook.canvas.raster.Blur;
import sketchbook.geometry.Vec;
import sketchbook.picture.Drawing;
import sketchbook.picture.DrawnShape;
import sketchbook.picture.Page;

/**
 * Processing's Java2D renderer, for the stage's canvas and its buffers. It takes each shape, image
 * and line of text where Processing would hand it to Java2D, and gives it to a {@link PixelTarget}
 * and a {@link VectorTarget}. The page may have any size: the sketch sees only its own units.
 */
abstract class Java2DGraphics extends PGraphicsJava2D implements SharpSource {
  final PixelTarget target = new PixelTarget(this);
  final VectorTarget vectors = new VectorTarget(this, target);
  final PixelEdits edits = new PixelEdits(this, target);

  Page page;
  boolean discarding;
  boolean transparent;
  String layer = Drawing.DEFAULT_LAYER;
  Consumer<String> notes = System.err::println;

  /** In the page's coordinates, or null. */
  Shape clip;

  /** The clip as Java2D keeps it, which decides how it is rounded to pixels. */
  private Shape exactClip;

  /** Makes sure that the pixels are of the sketch's own size. Returns false if there are none. */
  abstract boolean needPixels();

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
    Rectangle2D box = new Rectangle2D.Float(x1, y1, x2 - x1, y2 - y1);
    noClip();
    g2.clip(box);
    AffineTransform transform = g2.getTransform();
    clip = box.isEmpty() ? new Rectangle() : transform.createTransformedShape(box);
    g2.setTransform(new AffineTransform());
    exactClip = g2.getClip();
    g2.setTransform(transform);
  }

  @Override
  public void noClip() {
    AffineTransform current = g2.getTransform();
    g2.setTransform(new AffineTransform());
    g2.setClip(page.clip());
    g2.setTransform(current);
    clip = null;
  }

  final int mode() {
    return blendMode;
  }

  final GraphicsState state() {
    return GraphicsState.of(g2, clip == null ? null : exactClip, blendMode);
  }

  boolean isDiscarded() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    return discarding;
  }

  /** A shape with the present transform, pen, clip and layer. */
  final DrawnShape drawn(Shape shape, Color fillPaint, Color strokePaint) {
    // Processing reuses its shapes. The copy keeps the class, by which Java2D picks a rasteriser.
    Shape copy =
        shape instanceof RectangularShape box
            ? (Shape) box.clone()
            : shape instanceof Line2D straight ? (Shape) straight.clone() : new Path2D.Float(shape);
    BasicStroke pen =
        g2.getStroke() instanceof BasicStroke basic ? basic : new BasicStroke(strokeWeight);
    return new DrawnShape(
        copy, g2.getTransform(), fillPaint, strokePaint, pen, strokesExactly(), clip, layer);
  }

  /** Whether strokes lie exactly on their shapes: on a scaled page, or with ENABLE_STROKE_PURE. */
  final boolean strokesExactly() {
    return g2.getRenderingHint(RenderingHints.KEY_STROKE_CONTROL)
        == RenderingHints.VALUE_STROKE_PURE;
  }

  @Override
  public Object getNative() {
    target.expose();
    return super.getNative();
  }

  @Override
  public void beginDraw() {
    clip = null;
    super.beginDraw();
  }

  @Override
  public void endDraw() {
    target.settle();
    super.endDraw();
  }

  @Override
  protected void fillShape(Shape shape) {
    add(shape, true, false);
  }

  @Override
  protected void strokeShape(Shape shape) {
    boolean plain = stroke && !strokeGradient && clip == null && vectors.recorder == null;
    if (!(plain
        && shape instanceof Line2D straight
        && !isDiscarded()
        && target.addedToRun(straight, strokeColorObject))) {
      add(shape, false, true);
    }
  }

  @Override
  protected void drawShape(Shape shape) {
    add(shape, true, true);
  }

  private void add(Shape shape, boolean filled, boolean stroked) {
    if (!isDiscarded()) {
      DrawnShape drawn =
          drawn(
              shape,
              filled && fill ? fillColorObject : null,
              stroked && stroke ? strokeColorObject : null);
      Paint fillPaint = filled && fillGradient ? fillGradientObject : drawn.fill();
      Paint strokePaint = stroked && strokeGradient ? strokeGradientObject : drawn.stroke();
      boolean mayWipe = transparent && !vectors.plotted && blendMode == BLEND && !fillGradient;
      if (mayWipe && Wash.isOne(drawn, backgroundColor, page.inside())) {
        target.wipe(drawn.fill().getAlpha());
        vectors.noteRasterOnly(Wash.NAME);
        drawn = drawn.withColours(null, drawn.stroke());
        fillPaint = null;
      }
      vectors.record(drawn, fillPaint, strokePaint);
      target.add(drawn, fillPaint, strokePaint, vertexCount);
    }
  }

  @Override
  public void backgroundImpl() {
    Color colour = new Color(backgroundColor, backgroundAlpha);
    target.settle();
    if (isDiscarded()) {
      return;
    } else if (clip == null) {
      vectors.clearTo(transparent || colour.getAlpha() == 0 ? null : colour);
      target.clearTo(transparent ? 0 : colour.getRGB());
      return;
    }
    target.fillSharpCopy(colour, backgroundAlpha, GraphicsState.of(g2, exactClip, BLEND));
    vectors.keep(DrawnShape.filled(clip, new AffineTransform(), colour, null, layer));
    target.flushForDirectAccess();
    super.backgroundImpl();
    target.restartExpected();
  }

  @Override
  protected void textLineImpl(char[] text, int start, int stop, float x, float y) {
    if (vectors.hasPenText && vectors.recorder != null && !isDiscarded()) {
      vectors.writeWithPen(
          new String(text, start, stop - start),
          new Vec(x, y),
          fillColorObject,
          () -> textLineImpl(text, start, stop, x, y));
    } else if (textFont.getNative() == null) {
      // A .vlw font is an image for each letter.
      super.textLineImpl(text, start, stop, x, y);
    } else if (!isDiscarded() && stop > start) {
      String words = new String(text, start, stop - start);
      // Processing puts text on whole units.
      Point at = new Point((int) (x + 0.5f), (int) (y + 0.5f));
      vectors.write(words, at, fillColorObject);
      target.write(words, at, fillColorObject);
    }
  }

  @Override
  protected void imageImpl(
      PImage picture, float x1, float y1, float x2, float y2, int u1, int v1, int u2, int v2) {
    if (isDiscarded() || picture.width <= 0 || picture.height <= 0) {
      return;
    }
    int d = picture.pixelDensity;
    ImagePlace place =
        new ImagePlace(
            new Rectangle(u1 * d, v1 * d, (u2 - u1) * d, (v2 - v1) * d),
            new Rectangle((int) x1, (int) y1, (int) x2 - (int) x1, (int) y2 - (int) y1));
    Integer ink = tint ? tintColor : null;
    target.settle();
    Object before = getCache(picture);
    TintedImage copy = TintedImage.of(picture, ink, this);
    vectors.add(picture, copy, place, ink);
    target.add(picture, copy, place, ink, copy == before ? 0 : 4L * picture.pixels.length);
  }

  @Override
  public Optional<PImage> sharpImage() {
    return Optional.ofNullable(SharpCopy.of(this)).map(copy -> copy.image(format));
  }

  /** Processing's own reads and writes of pixels come through here. */
  @Override
  protected WritableRaster getRaster() {
    if (!needPixels()) {
      return new BufferedImage(pixelWidth, pixelHeight, BufferedImage.TYPE_INT_ARGB).getRaster();
    }
    target.flushForDirectAccess();
    return super.getRaster();
  }

  @Override
  public void loadPixels() {
    edits.load();
  }

  @Override
  public void updatePixels(int x, int y, int w, int h) {
    edits.update(primaryGraphics);
    modified = true;
  }

  // Processing's own get and set share one static array between all threads.
  @Override
  public int get(int x, int y) {
    return x >= 0 && y >= 0 && x < width && y < height && needPixels()
        ? target.painted()[y * pixelWidth + x]
        : 0;
  }

  @Override
  public void set(int x, int y, int colour) {
    edits.set(x, y, colour);
  }

  @Override
  public PImage get(int x, int y, int w, int h) {
    return edits.take(new Rectangle(x, y, w, h), () -> super.get(x, y, w, h));
  }

  @Override
  public void filter(int kind) {
    edits.onBoth(() -> super.filter(kind), copy -> SharpFilters.filter(copy, this, kind, null));
  }

  @Override
  public void filter(int kind, float amount) {
    edits.onBoth(
        () -> super.filter(kind, amount), copy -> SharpFilters.filter(copy, this, kind, amount));
  }

  @Override
  protected void blurRGB(float amount) {
    Blur.filter(this, amount);
  }

  @Override
  protected void blurARGB(float amount) {
    Blur.filter(this, amount);
  }

  @Override
  public void mask(PImage mask) {
    edits.onBoth(
        () -> super.mask(mask),
        primaryGraphics ? copy -> {} : copy -> SharpFilters.mask(copy, mask));
  }

  @Override
  public void blend(
      PImage from, int sx, int sy, int sw, int sh, int dx, int dy, int dw, int dh, int mode) {
    ImagePlace place = new ImagePlace(new Rectangle(sx, sy, sw, sh), new Rectangle(dx, dy, dw, dh));
    edits.onBoth(
        () -> super.blend(from, sx, sy, sw, sh, dx, dy, dw, dh, mode),
        copy ->
            SharpFilters.blend(copy, from, from == this ? copy : SharpCopy.of(from), place, mode));
  }

  @Override
  protected void setImpl(PImage from, int sx, int sy, int sw, int sh, int x, int y) {
    edits.paste(
        from, new Rectangle(sx, sy, sw, sh), x, y, () -> super.setImpl(from, sx, sy, sw, sh, x, y));
  }

  @Override
  public void copy(int sx, int sy, int sw, int sh, int dx, int dy, int dw, int dh) {
    edits.copyWithin(new ImagePlace(new Rectangle(sx, sy, sw, sh), new Rectangle(dx, dy, dw, dh)));
    super.copy(sx, sy, sw, sh, dx, dy, dw, dh);
  }

  @Override
  public void copy(PImage from, int sx, int sy, int sw, int sh, int dx, int dy, int dw, int dh) {
    edits.copy(
        from,
        new ImagePlace(new Rectangle(sx, sy, sw, sh), new Rectangle(dx, dy, dw, dh)),
        () -> super.copy(from, sx, sy, sw, sh, dx, dy, dw, dh));
  }
}
