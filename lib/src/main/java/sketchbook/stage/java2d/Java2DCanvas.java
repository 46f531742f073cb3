package sketchbook.stage.java2d;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RectangularShape;
import java.awt.image.WritableRaster;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import processing.core.PGraphics;
import processing.core.PImage;
import sketchbook.Sketch;
import sketchbook.stage.Drawing;
import sketchbook.stage.DrawnShape;
import sketchbook.stage.Page;
import sketchbook.stage.Picture;
import sketchbook.stage.Stage;

/**
 * The stage's renderer. It takes each shape where Processing would hand it to Java2D, and passes it
 * as a {@link DrawnShape} to the queue and to the tracing. Whatever is more than a plain shape
 * develops the queue first and then goes Processing's own way, so the pixels are always
 * Processing's.
 */
public final class Java2DCanvas extends ScaledGraphics {
  private final boolean transparent;
  private final boolean reachesJava2d;
  private final Consumer<String> notes;
  private PaintQueue queue;

  /** Null unless vectors are wanted. */
  private DrawingRecorder tracing;

  private String layer = Drawing.DEFAULT_LAYER;
  private Shape clip;

  public Java2DCanvas(Page page, Sketch sketch, Stage.Options options, boolean reachesJava2d) {
    super(page);
    this.reachesJava2d = reachesJava2d;
    transparent = options.transparent();
    notes = options.notes();
    setParent(sketch);
    smooth = sketch.sketchSmooth();
    queue = new PaintQueue(new Picture(page.pixels()), inside(), smooth != 0);
    image = queue.picture().image();
    tracing = options.traced() ? new DrawingRecorder() : null;
  }

  public void layer(String name) {
    layer = name;
  }

  /** The lasting picture, brought up to date. */
  public Picture developed() {
    queue.develop();
    if (reachesJava2d) {
      queue.handOver();
    }
    return queue.picture();
  }

  /** Sends some drawing to another picture, and returns the queue on which it waits. */
  public PaintQueue drawOn(Picture target, Runnable drawing) {
    PaintQueue lasting = queue;
    PaintQueue passing = queue.on(target);
    queue = passing;
    image = target.image();
    if (reachesJava2d) {
      queue.handOver();
    }
    aside(drawing);
    queue = lasting;
    image = lasting.picture().image();
    return passing;
  }

  /** The lasting picture as shapes, with some drawing on top that is not kept. */
  public Drawing traceWith(Runnable drawing) {
    DrawingRecorder lasting = tracing;
    PaintQueue lastingQueue = queue;
    tracing = lasting.copy();
    queue = queue.on(queue.picture());
    aside(drawing);
    if (reachesJava2d) {
      tracing.gap("whatever it draws on Graphics2D itself");
    }
    Drawing traced = tracing.drawing();
    tracing = lasting;
    queue = lastingQueue;
    return traced;
  }

  private void aside(Runnable drawing) {
    String lastingLayer = layer;
    beginDraw();
    drawing.run();
    endDraw();
    layer = lastingLayer;
  }

  @Override
  public void beginDraw() {
    clip = null;
    super.beginDraw();
  }

  @Override
  protected void fillShape(Shape shape) {
    take(shape, true, false);
  }

  @Override
  protected void strokeShape(Shape shape) {
    take(shape, false, true);
  }

  @Override
  protected void drawShape(Shape shape) {
    take(shape, true, true);
  }

  private void take(Shape shape, boolean filled, boolean stroked) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    DrawnShape mark =
        mark(
            shape,
            filled && fill ? fillColorObject : null,
            stroked && stroke ? strokeColorObject : null);
    boolean gradient = fillGradient || strokeGradient;
    trace(mark);
    if (gradient) {
      gap("gradients");
    }
    if (gradient || clip != null || blendMode != BLEND || reachesJava2d) {
      queue.handOver();
      if (filled) {
        super.fillShape(shape);
      }
      if (stroked) {
        super.strokeShape(shape);
      }
    } else {
      queue.add(mark, vertexCount);
    }
  }

  private DrawnShape mark(Shape shape, Color inner, Color edge) {
    // Processing reuses its shapes. The copy keeps the class, by which Java2D picks a rasteriser.
    Shape copy =
        shape instanceof RectangularShape box
            ? (Shape) box.clone()
            : shape instanceof Line2D straight ? (Shape) straight.clone() : new Path2D.Float(shape);
    BasicStroke pen =
        g2.getStroke() instanceof BasicStroke basic ? basic : new BasicStroke(strokeWeight);
    boolean pure =
        g2.getRenderingHint(RenderingHints.KEY_STROKE_CONTROL) == RenderingHints.VALUE_STROKE_PURE;
    return new DrawnShape(copy, g2.getTransform(), inner, edge, pen, pure, clip, layer);
  }

  private void trace(DrawnShape mark) {
    if (tracing != null && (mark.fill() != null || mark.stroke() != null)) {
      tracing.add(mark);
      if (blendMode != BLEND) {
        gap("the effect of blendMode()");
      }
    }
  }

  private void gap(String what) {
    if (tracing != null) {
      tracing.gap(what);
    }
  }

  @Override
  public void backgroundImpl() {
    Color colour = new Color(backgroundColor);
    if (clip != null) {
      queue.handOver();
      trace(new DrawnShape(clip, new AffineTransform(), colour, null, null, true, null, layer));
      super.backgroundImpl();
      return;
    }
    queue.wipe(transparent ? 0 : colour.getRGB());
    if (tracing != null) {
      tracing.wipe(transparent ? null : colour);
    }
    if (reachesJava2d) {
      queue.handOver();
    }
  }

  @Override
  protected void backgroundImpl(PImage picture) {
    if (transparent) {
      backgroundImpl();
    } else if (page.isUnscaled()) {
      backgroundImpl();
      super.backgroundImpl(picture);
    } else {
      pushMatrix();
      pushStyle();
      resetMatrix();
      noTint();
      blendMode(BLEND);
      imageImpl(picture, 0, 0, width, height, 0, 0, picture.width, picture.height);
      popStyle();
      popMatrix();
    }
  }

  @Override
  protected void clipImpl(float x1, float y1, float x2, float y2) {
    super.clipImpl(x1, y1, x2, y2);
    clip =
        g2.getTransform().createTransformedShape(new Rectangle2D.Float(x1, y1, x2 - x1, y2 - y1));
  }

  @Override
  public void noClip() {
    super.noClip();
    clip = null;
  }

  @Override
  protected void textLineImpl(char[] text, int start, int stop, float x, float y) {
    queue.handOver();
    super.textLineImpl(text, start, stop, x, y);
    if (tracing != null && stop > start && textFont.getNative() != null) {
      TextLayout line =
          new TextLayout(
              new String(text, start, stop - start), g2.getFont(), g2.getFontRenderContext());
      // Processing puts text on whole units.
      Shape outline =
          line.getOutline(AffineTransform.getTranslateInstance((int) (x + 0.5f), (int) (y + 0.5f)));
      trace(mark(outline, fillColorObject, null));
    }
  }

  @Override
  protected void imageImpl(
      PImage picture, float x1, float y1, float x2, float y2, int u1, int v1, int u2, int v2) {
    queue.handOver();
    gap("images");
    if (picture instanceof PGraphics && page.scale() > 1 && picture.width <= Math.abs(x2 - x1)) {
      notes.accept(
          "A createGraphics() buffer is pixels, so this size enlarges it. Draw on the canvas itself"
              + " to stay sharp.");
    }
    super.imageImpl(picture, x1, y1, x2, y2, u1, v1, u2, v2);
  }

  /** Every read and write of pixels comes through here, but for copy(). */
  @Override
  protected WritableRaster getRaster() {
    needOwnSize();
    queue.handOver();
    return super.getRaster();
  }

  @Override
  public void updatePixels(int x, int y, int w, int h) {
    gap("pixels[] and filters");
    super.updatePixels(x, y, w, h);
  }

  // Processing's own get and set share one static array between all threads.

  @Override
  public int get(int x, int y) {
    getRaster();
    return x < 0 || y < 0 || x >= width || y >= height
        ? 0
        : queue.picture().pixels()[y * width + x];
  }

  @Override
  public void set(int x, int y, int colour) {
    gap("set()");
    getRaster();
    if (x >= 0 && y >= 0 && x < width && y < height) {
      queue.picture().pixels()[y * width + x] = colour;
    }
  }

  @Override
  protected void setImpl(PImage picture, int sx, int sy, int sw, int sh, int x, int y) {
    gap("images");
    super.setImpl(picture, sx, sy, sw, sh, x, y);
  }

  @Override
  public void copy(int sx, int sy, int sw, int sh, int dx, int dy, int dw, int dh) {
    gap("copy()");
    getRaster();
    super.copy(sx, sy, sw, sh, dx, dy, dw, dh);
  }

  @Override
  public void copy(PImage picture, int sx, int sy, int sw, int sh, int dx, int dy, int dw, int dh) {
    gap("copy()");
    if (picture == this) {
      needOwnSize();
    }
    queue.handOver();
    super.copy(picture, sx, sy, sw, sh, dx, dy, dw, dh);
  }
}
