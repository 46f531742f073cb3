package sketchbook.canvas.java2d;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.function.Consumer;
import processing.core.PConstants;
import processing.core.PGraphics;
import processing.core.PImage;
import sketchbook.canvas.Wash;
import sketchbook.picture.DrawnShape;
import sketchbook.picture.Picture;
import sketchbook.recipe.Size;

/**
 * Queues what a {@link Java2DGraphics} draws, on its pixels and on their {@link SharpCopy}. Java2D
 * gets the same calls as from Processing, only later, so the pixels are the same.
 */
final class PixelTarget {
  /** An image that the sketch itself stretches this much shows its pixels at any size. */
  static final double MEANT_AS_BLOCKS = 1.9;

  private final Java2DGraphics canvas;

  /** Null unless pixels are wanted. */
  PaintQueue queue;

  /** Null unless the sketch works at its own size, and the output is larger. */
  SharpCopy sharp;

  /** Null unless {@link #queue} is scaled. */
  TiledPoints points;

  /** Whether other code holds the Graphics2D and may draw on it, so nothing can be deferred. */
  boolean exposed;

  /**
   * What an exposed canvas would show from Processing's calls alone, or null. If the real canvas
   * differs, the sketch drew directly on the Graphics2D.
   */
  PaintQueue expected;

  /** Null for a canvas that only records shapes. */
  SharpCopies copies;

  PixelTarget(Java2DGraphics canvas) {
    this.canvas = canvas;
  }

  /** Queues what has been held back, before drawing of another kind. */
  void settle() {
    if (points != null) {
      points.flush();
    }
    if (sharp != null) {
      sharp.settle();
    }
  }

  void flushForDirectAccess() {
    if (points != null) {
      points.flush();
    }
    if (queue != null) {
      queue.flushForDirectAccess();
    }
  }

  Picture snapshot() {
    flushForDirectAccess();
    Picture copy = new Picture(canvas.page.pixels());
    copy.copy(queue.picture());
    return copy;
  }

  /** The pixels, for reading only. */
  int[] painted() {
    if (exposed) {
      flushForDirectAccess();
    }
    queue.flush();
    return queue.picture().pixels();
  }

  /** Starts {@link #expected} as a copy of the canvas, if it is needed and missing. */
  void startExpected() {
    if (exposed && expected == null && canvas.vectors.recorder != null && queue != null) {
      expected = new PaintQueue(snapshot(), canvas.page, canvas.smooth != 0, false);
    }
  }

  void restartExpected() {
    expected = null;
    startExpected();
  }

  /** After a step that {@link #expected} did not get, paints it and starts that from the result. */
  private void catchUpIfExposed() {
    if (exposed) {
      flushForDirectAccess();
      restartExpected();
    }
  }

  /** Other code is about to get the Graphics2D. */
  void expose() {
    exposed = true;
    if (sharp != null) {
      sharp = null;
      copies.note(
          "The sketch draws with Graphics2D itself, on a buffer or on a canvas that it also reads."
              + " That is drawn at its own size, and enlarged.");
    }
    startExpected();
    flushForDirectAccess();
  }

  /** The quick way for points and lines, which a sketch may draw by the million. */
  boolean addedToRun(Line2D straight, Color colour) {
    if (queue == null
        || sharp != null
        || exposed
        || !(canvas.g2.getStroke() instanceof BasicStroke pen)) {
      return false;
    }
    AffineTransform place = canvas.g2.getTransform();
    if (points != null && points.mayTile(straight, place, pen)) {
      return false;
    }
    settle();
    return queue.addLine(
        straight, place, pen, canvas.strokesExactly(), colour.getRGB(), canvas.mode());
  }

  /** Adds a shape with its fill's paint and its stroke's, which are null for none. */
  void add(DrawnShape drawn, Paint fillPaint, Paint strokePaint, int vertexCount) {
    boolean plain = fillPaint == drawn.fill() && strokePaint == drawn.stroke();
    if (queue == null) {
      return;
    }
    if (plain && drawn.clip() == null && canvas.mode() == PConstants.BLEND && !exposed) {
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
          sharpState(),
          painting(plain ? to.seamless(large) : large, fillPaint, strokePaint),
          null,
          32L * vertexCount);
    }
    settle();
    DrawnShape seamless = plain ? queue.seamless(drawn) : drawn;
    if (!plain
        || drawn.clip() != null
        || exposed
        || !queue.add(seamless, canvas.mode(), vertexCount)) {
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

  private GraphicsState sharpState() {
    return canvas.state().enlarged(sharp.factor);
  }

  /** Queues drawing with the current Graphics2D settings, or draws at once if exposed. */
  private void paint(Consumer<Graphics2D> drawing, Rectangle2D reach, long bytes) {
    settle();
    if (exposed) {
      flushForDirectAccess();
      drawing.accept(canvas.g2);
    }
    PaintQueue later = exposed ? expected : queue;
    if (later != null) {
      later.add(canvas.state(), drawing, reach, bytes);
    }
  }

  void clearTo(int colour) {
    if (queue != null) {
      queue.clearTo(colour);
    }
    if (sharp != null) {
      sharp.clearTo(colour);
    }
    catchUpIfExposed();
  }

  void wipe(int alpha) {
    settle();
    queue.addPixelWork(picture -> Wash.wipe(picture, alpha), false, 0);
    if (sharp != null) {
      sharp.queueToDrawOn().addPixelWork(picture -> Wash.wipe(picture, alpha), false, 0);
    }
    catchUpIfExposed();
  }

  /** Gives the sharp copy a background() within a clip. One with alpha ignores the clip. */
  void fillSharpCopy(Color colour, boolean hasAlpha, GraphicsState state) {
    if (sharp != null && hasAlpha) {
      sharp.clearTo(canvas.backgroundColor);
    } else if (sharp != null) {
      Rectangle all = new Rectangle(sharp.size().width(), sharp.size().height());
      DrawnShape fill = DrawnShape.filled(all, new AffineTransform(), colour, null, canvas.layer);
      sharp
          .queueToDrawOn()
          .add(state.enlarged(sharp.factor), painting(fill, colour, null), null, 0);
    }
  }

  /** Adds a line of text, at a whole unit. */
  void write(String words, Point at, Color colour) {
    if (canvas.g2.getFont().canDisplayUpTo(words) >= 0) {
      canvas.notes.accept(
          "The font "
              + canvas.g2.getFont().getFontName()
              + " lacks some characters. Choose another with createFont().");
    }

    Object edges =
        canvas.textFont.isSmooth()
            ? RenderingHints.VALUE_ANTIALIAS_ON
            : RenderingHints.VALUE_ANTIALIAS_OFF;
    Consumer<Graphics2D> writing =
        graphics -> {
          Object usual = graphics.getRenderingHint(RenderingHints.KEY_ANTIALIASING);
          graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, edges);
          graphics.setColor(colour);
          graphics.drawChars(words.toCharArray(), 0, words.length(), at.x, at.y);
          graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, usual);
        };
    if (sharp != null) {
      sharp.queueToDrawOn().add(sharpState(), writing, null, 2L * words.length());
    }
    paint(writing, null, 2L * words.length());
  }

  /** Adds an image. {@code bytes} is the memory that keeping it until it is painted takes. */
  void add(PImage picture, TintedImage copy, ImagePlace place, Integer ink, long bytes) {
    boolean drawnSharp =
        !copy.isOutOfDate(picture)
            && queue != null
            && drawSharp(
                SharpCopy.ofPixels(picture),
                picture.format,
                place,
                ink,
                picture instanceof SharpImage ? bytes : 0);
    if (sharp != null && !drawnSharp) {
      place.addTo(sharp.queueToDrawOn(), sharpState(), copy, bytes);
    }
    if (drawnSharp && sharp == null || queue == null) {
      return;
    } else if (exposed) {
      paint(graphics -> place.draw(graphics, copy.pixels()), place.box(), bytes);
    } else {
      place.addTo(queue, canvas.state(), copy, bytes);
    }
  }

  /** Draws an image's sharp copy on what is at the output's scale here, and says whether it did. */
  private boolean drawSharp(
      SharpCopy source, int format, ImagePlace place, Integer ink, long bytes) {
    if (source == null || place.isEmpty() || sharp == null && !canvas.isScaled()) {
      return false;
    }
    GraphicsState state = sharp == null ? canvas.state() : sharpState();
    double magnification = place.magnification(state.transform());
    if (magnification >= MEANT_AS_BLOCKS * copies.scale()) {
      // At its own size this is blocks or a blur, so it is that here too.
      if (!state.keepsBlocks()) {
        copies.note(
            "The sketch stretches a buffer, a shrunk image or a part of its canvas with image() or"
                + " copy(), so its pixels are enlarged.");
      }
      return false;
    } else if (magnification <= 1) {
      return false;
    }
    place.addTo(
        sharp == null ? queue : sharp.queueToDrawOn(),
        state,
        source,
        format,
        ink,
        (long) (bytes * source.factor * source.factor));
    catchUpIfExposed();
    return true;
  }

  /**
   * Does a copy() on what is at the output's scale. Returns true if that is this canvas itself, so
   * that nothing is left to do.
   */
  boolean copyToSharp(PImage from, ImagePlace place) {
    settle();
    if (queue == null || canvas.isDiscarded()) {
      return false;
    } else if (drawSharp(SharpCopy.of(from), PConstants.ARGB, place, null, 0)) {
      return sharp == null;
    } else if (sharp != null) {
      int[] source = from instanceof Java2DGraphics other ? other.target.painted() : from.pixels;
      TintedImage plain =
          TintedImage.of(
              source,
              new Size(from.pixelWidth, from.pixelHeight),
              from instanceof PGraphics ? PConstants.ARGB : from.format,
              null);
      place.addTo(sharp.queueToDrawOn(), sharpState(), plain, 4L * source.length);
    }
    return false;
  }
}
