package sketchbook.canvas.java2d;

import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.Composite;
import java.awt.CompositeContext;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import processing.core.PGraphics;
import processing.core.PImage;
import sketchbook.canvas.Renderer;
import sketchbook.picture.DrawnShape;

/**
 * Takes each shape, image and line of text where Processing would hand it to Java2D, and passes it
 * to a {@link PaintQueue} and a {@link DrawingRecorder}. Java2D gets the same calls, only later, so
 * the pixels are Processing's.
 */
abstract class QueuedGraphics extends RecordingGraphics {

  boolean discarding;

  boolean warnsOfBuffers;

  Consumer<String> notes = System.err::println;

  /** The clip as Java2D keeps it, which decides how it is rounded to pixels. */
  private Shape exactClip;

  @Override
  public Object getNative() {
    exposed = true;
    startExpected();
    flushForDirectAccess();
    return super.getNative();
  }

  @Override
  public void beginDraw() {
    clip = null;
    super.beginDraw();
  }

  @Override
  protected void fillShape(Shape shape) {
    enqueue(shape, true, false);
  }

  @Override
  protected void strokeShape(Shape shape) {
    enqueue(shape, false, true);
  }

  @Override
  protected void drawShape(Shape shape) {
    enqueue(shape, true, true);
  }

  private void enqueue(Shape shape, boolean filled, boolean stroked) {
    if (isDiscarded()) {
      return;
    }
    DrawnShape drawn =
        drawn(
            shape,
            filled && fill ? fillColorObject : null,
            stroked && stroke ? strokeColorObject : null);
    Paint fillPaint = filled && fillGradient ? fillGradientObject : drawn.fill();
    Paint strokePaint = stroked && strokeGradient ? strokeGradientObject : drawn.stroke();
    boolean plain = fillPaint == drawn.fill() && strokePaint == drawn.stroke();
    record(drawn, fillPaint, strokePaint);
    if (queue == null) {
      return;
    }
    DrawnShape seamless = plain ? queue.seamless(drawn) : drawn;
    if (plain && clip == null && blendMode == BLEND && !exposed) {
      queue.add(seamless, vertexCount);
      return;
    }
    paint(
        graphics -> {
          graphics.setTransform(seamless.transform());
          if (fillPaint != null) {
            graphics.setPaint(fillPaint);
            graphics.fill(drawn.shape());
          }
          if (strokePaint != null) {
            graphics.setPaint(strokePaint);
            graphics.draw(drawn.shape());
          }
          graphics.setTransform(drawn.transform());
        },
        null,
        32L * vertexCount);
  }

  private boolean isDiscarded() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    return discarding;
  }

  /** Queues drawing with the current Graphics2D settings, or draws at once if exposed. */
  private void paint(Consumer<Graphics2D> drawing, Rectangle2D reach, long bytes) {
    if (exposed) {
      flushForDirectAccess();
      drawing.accept(g2);
    }
    PaintQueue later = exposed ? expected : queue;
    if (later != null) {
      Composite composite = AlphaComposite.SrcOver;
      if (blendMode != BLEND) {
        // Processing's composite reads blendMode when it paints, so capture the current mode.
        CompositeContext blending = g2.getComposite().createContext(null, null, null);
        composite = (from, to, hints) -> blending;
      }
      later.add(
          GraphicsState.of(g2, clip == null ? null : exactClip, composite), drawing, reach, bytes);
    }
  }

  @Override
  public void backgroundImpl() {
    Color colour = new Color(backgroundColor, backgroundAlpha);
    if (isDiscarded()) {
      return;
    } else if (clip != null) {
      keep(
          new DrawnShape(
              clip, new AffineTransform(), colour, null, DrawnShape.NO_PEN, true, null, layer));
      flushForDirectAccess();
      super.backgroundImpl();
      restartExpected();
      return;
    }
    if (recorder != null) {
      recorder.clearTo(transparent || colour.getAlpha() == 0 ? null : colour);
    }
    if (queue != null) {
      queue.clearTo(transparent ? 0 : colour.getRGB());
    }
    if (exposed) {
      flushForDirectAccess();
      restartExpected();
    }
  }

  @Override
  protected void clipImpl(float x1, float y1, float x2, float y2) {
    super.clipImpl(x1, y1, x2, y2);
    clip =
        x2 > x1 && y2 > y1
            ? g2.getTransform()
                .createTransformedShape(new Rectangle2D.Float(x1, y1, x2 - x1, y2 - y1))
            : new Rectangle();
    AffineTransform transform = g2.getTransform();
    g2.setTransform(new AffineTransform());
    exactClip = g2.getClip();
    g2.setTransform(transform);
  }

  @Override
  public void noClip() {
    super.noClip();
    clip = null;
  }

  @Override
  protected void textLineImpl(char[] text, int start, int stop, float x, float y) {
    if (textFont.getNative() == null) {
      // A .vlw font is an image for each letter.
      super.textLineImpl(text, start, stop, x, y);
      return;
    } else if (isDiscarded() || stop <= start) {
      return;
    }
    String words = new String(text, start, stop - start);
    if (g2.getFont().canDisplayUpTo(words) >= 0) {
      notes.accept(
          "The font "
              + g2.getFont().getFontName()
              + " lacks some characters. Choose another with createFont().");
    }
    // Processing puts text on whole units.
    int left = (int) (x + 0.5f);
    int baseline = (int) (y + 0.5f);
    Color colour = fillColorObject;
    Object edges =
        textFont.isSmooth()
            ? RenderingHints.VALUE_ANTIALIAS_ON
            : RenderingHints.VALUE_ANTIALIAS_OFF;
    if (recorder != null) {
      TextLayout layout = new TextLayout(words, g2.getFont(), g2.getFontRenderContext());
      Shape outline = layout.getOutline(AffineTransform.getTranslateInstance(left, baseline));
      record(drawn(outline, colour, null), colour, null);
    }
    paint(
        graphics -> {
          Object usual = graphics.getRenderingHint(RenderingHints.KEY_ANTIALIASING);
          graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, edges);
          graphics.setColor(colour);
          graphics.drawChars(words.toCharArray(), 0, words.length(), left, baseline);
          graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, usual);
        },
        null,
        2L * words.length());
  }

  @Override
  protected void imageImpl(
      PImage picture, float x1, float y1, float x2, float y2, int u1, int v1, int u2, int v2) {
    if (isDiscarded() || picture.width <= 0 || picture.height <= 0) {
      return;
    }

    if (picture instanceof PGraphics
        && warnsOfBuffers
        && page.scale() > picture.pixelDensity
        && picture.width <= Math.abs(x2 - x1)) {
      notes.accept(Renderer.ENLARGED_BUFFER);
    }
    Object before = getCache(picture);
    TintedImage copy = TintedImage.of(picture, tint ? tintColor : null, this);
    int left = (int) x1;
    int top = (int) y1;
    int right = (int) x2;
    int bottom = (int) y2;
    Rectangle2D box = new Rectangle2D.Float();
    box.setFrameFromDiagonal(left, top, right, bottom);
    int d = picture.pixelDensity;
    Rectangle from = new Rectangle(u1 * d, v1 * d, (u2 - u1) * d, (v2 - v1) * d);
    record(picture, copy, from, new Rectangle(left, top, right - left, bottom - top));
    paint(
        graphics ->
            graphics.drawImage(
                copy.pixels(), left, top, right, bottom, u1 * d, v1 * d, u2 * d, v2 * d, null),
        box,
        copy == before ? 0 : 4L * picture.pixels.length);
  }
}
