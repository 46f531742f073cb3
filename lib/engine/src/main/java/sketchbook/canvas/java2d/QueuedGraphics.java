package sketchbook.canvas.java2d;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import processing.core.PImage;
import sketchbook.canvas.DrawingRecorder;
import sketchbook.picture.DrawnShape;

/**
 * Takes each shape, image and line of text where Processing would hand it to Java2D, and passes it
 * to a {@link PaintQueue} and a {@link DrawingRecorder}. Java2D gets the same calls, only later, so
 * the pixels are Processing's.
 */
abstract class QueuedGraphics extends RecordingGraphics {

  /** An image that the sketch itself stretches this much shows its pixels at any size. */
  private static final double MEANT_AS_BLOCKS = 1.9;

  boolean discarding;

  /** Null for a canvas that only records shapes. */
  SharpCopies copies;

  Consumer<String> notes = System.err::println;

  /** The clip as Java2D keeps it, which decides how it is rounded to pixels. */
  private Shape exactClip;

  @Override
  public Object getNative() {
    exposed = true;
    if (sharp != null) {
      sharp = null;
      copies.note(
          "The sketch draws with Graphics2D itself, on a buffer or on a canvas that it also reads."
              + " That is drawn at its own size, and enlarged.");
    }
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
  public void endDraw() {
    settle();
    super.endDraw();
  }

  @Override
  protected void fillShape(Shape shape) {
    enqueue(shape, true, false);
  }

  @Override
  protected void strokeShape(Shape shape) {
    if (!(shape instanceof Line2D straight && addedToRun(straight))) {
      enqueue(shape, false, true);
    }
  }

  /** The quick way for points and lines, which a sketch may draw by the million. */
  private boolean addedToRun(Line2D straight) {
    if (!stroke
        || strokeGradient
        || queue == null
        || recorder != null
        || sharp != null
        || clip != null
        || exposed
        || isDiscarded()
        || !(g2.getStroke() instanceof BasicStroke pen)) {
      return false;
    }
    AffineTransform place = g2.getTransform();
    if (points != null && points.mayTile(straight, place, pen)) {
      return false;
    }
    settle();
    return queue.addLine(
        straight, place, pen, strokesExactly(), strokeColorObject.getRGB(), blendMode);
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
    if (plain && clip == null && blendMode == BLEND && !exposed) {
      if (sharp != null) {
        sharp.add(drawn, vertexCount);
      }
      if (points != null) {
        points.add(drawn, vertexCount);
      } else {
        queue.add(drawn, vertexCount);
      }
      return;
    }
    if (sharp != null) {
      DrawnShape large = drawn.placed(AffineTransform.getScaleInstance(sharp.factor, sharp.factor));
      PaintQueue to = sharp.queueToDrawOn();
      to.add(
          state().enlarged(sharp.factor),
          painting(plain ? to.seamless(large) : large, fillPaint, strokePaint),
          null,
          32L * vertexCount);
    }
    settle();
    DrawnShape seamless = plain ? queue.seamless(drawn) : drawn;
    if (!plain || clip != null || exposed || !queue.add(seamless, blendMode, vertexCount)) {
      paint(painting(seamless, fillPaint, strokePaint), null, 32L * vertexCount);
    }
  }

  private static Consumer<Graphics2D> painting(
      DrawnShape drawn, Paint fillPaint, Paint strokePaint) {
    return graphics -> {
      AffineTransform usual = graphics.getTransform();
      graphics.setTransform(drawn.transform());
      if (fillPaint != null) {
        graphics.setPaint(fillPaint);
        graphics.fill(drawn.shape());
      }
      if (strokePaint != null) {
        graphics.setPaint(strokePaint);
        graphics.draw(drawn.shape());
      }
      graphics.setTransform(usual);
    };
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

  /** Queues drawing with the current Graphics2D settings, or draws at once if exposed. */
  private void paint(Consumer<Graphics2D> drawing, Rectangle2D reach, long bytes) {
    settle();
    if (exposed) {
      flushForDirectAccess();
      drawing.accept(g2);
    }
    PaintQueue later = exposed ? expected : queue;
    if (later != null) {
      later.add(state(), drawing, reach, bytes);
    }
  }

  @Override
  public void backgroundImpl() {
    Color colour = new Color(backgroundColor, backgroundAlpha);
    settle();
    if (isDiscarded()) {
      return;
    } else if (clip != null) {
      if (sharp != null && backgroundAlpha) {
        sharp.clearTo(backgroundColor);
      } else if (sharp != null) {
        sharp
            .queueToDrawOn()
            .add(
                GraphicsState.of(g2, exactClip, BLEND).enlarged(sharp.factor),
                painting(
                    new DrawnShape(
                        new Rectangle(sharp.size().width(), sharp.size().height()),
                        new AffineTransform(),
                        colour,
                        null,
                        DrawnShape.NO_PEN,
                        true,
                        null,
                        layer),
                    colour,
                    null),
                null,
                0);
      }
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
    if (sharp != null) {
      sharp.clearTo(transparent ? 0 : colour.getRGB());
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
    Consumer<Graphics2D> writing =
        graphics -> {
          Object usual = graphics.getRenderingHint(RenderingHints.KEY_ANTIALIASING);
          graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, edges);
          graphics.setColor(colour);
          graphics.drawChars(words.toCharArray(), 0, words.length(), left, baseline);
          graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, usual);
        };
    if (sharp != null) {
      sharp.queueToDrawOn().add(state().enlarged(sharp.factor), writing, null, 2L * words.length());
    }
    paint(writing, null, 2L * words.length());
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
    settle();
    Object before = getCache(picture);
    TintedImage copy = TintedImage.of(picture, ink, this);
    long bytes = copy == before ? 0 : 4L * picture.pixels.length;
    boolean current = !copy.isOutOfDate(picture);
    if (!current || !recordShapesOf(picture, place, ink)) {
      record(picture, copy, place);
    }
    boolean drawnSharp =
        current
            && queue != null
            && drawSharp(SharpCopy.ofPixels(picture), picture.format, place, ink);
    if (sharp != null && !drawnSharp) {
      place.addTo(sharp.queueToDrawOn(), state().enlarged(sharp.factor), copy, bytes);
    }
    if (drawnSharp && sharp == null || queue == null) {
      return;
    } else if (exposed) {
      paint(graphics -> place.draw(graphics, copy.pixels()), place.box(), bytes);
    } else {
      place.addTo(queue, state(), copy, bytes);
    }
  }

  /** Draws an image's sharp copy on what is at the output's scale here, and says whether it did. */
  final boolean drawSharp(SharpCopy source, int format, ImagePlace place, Integer ink) {
    if (source == null || place.isEmpty() || sharp == null && !isScaled()) {
      return false;
    }
    GraphicsState state = sharp == null ? state() : state().enlarged(sharp.factor);
    double magnification = place.magnification(state.transform());
    if (magnification >= MEANT_AS_BLOCKS * copies.scale()) {
      // At its own size this is blocks or a blur, so it is that here too.
      if (!state.keepsBlocks()) {
        copies.note(
            "The sketch stretches a buffer or a part of its canvas with image() or copy(), so its"
                + " pixels are enlarged.");
      }
      return false;
    } else if (magnification <= 1) {
      return false;
    }
    place.addTo(sharp == null ? queue : sharp.queueToDrawOn(), state, source, format, ink);
    if (exposed) {
      flushForDirectAccess();
      restartExpected();
    }
    return true;
  }
}
