package sketchbook.canvas.java2d;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Paint;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RectangularShape;
import java.util.Map;
import java.util.WeakHashMap;
import processing.core.PImage;
import sketchbook.canvas.BufferShapes;
import sketchbook.canvas.DrawingRecorder;
import sketchbook.picture.Bitmap;
import sketchbook.picture.Blend;
import sketchbook.picture.Drawing;
import sketchbook.picture.DrawnShape;
import sketchbook.picture.Picture;
import sketchbook.picture.Shading;

/** Tells a {@link DrawingRecorder} what is drawn, just before it is painted. */
abstract class RecordingGraphics extends ScaledGraphics {
  /** Null unless pixels are wanted. */
  PaintQueue queue;

  /** Null unless the sketch works at its own size, and the output is larger. */
  SharpCopy sharp;

  /** Null unless {@link #queue} is scaled. */
  TiledPoints points;

  /** Whether the shapes are for a plot, which has no use for images. */
  boolean plotted;

  /** Null unless vectors are wanted. */
  DrawingRecorder recorder;

  /** Whether other code holds the Graphics2D and may draw on it, so nothing can be deferred. */
  boolean exposed;

  /**
   * What an exposed canvas would show from Processing's calls alone, or null. If the real canvas
   * differs, the sketch drew directly on the Graphics2D.
   */
  PaintQueue expected;

  boolean transparent;
  String layer = Drawing.DEFAULT_LAYER;

  /** In the page's coordinates, or null. */
  Shape clip;

  /** The untinted bitmap for each {@link TintedImage} that is still in use. */
  private final Map<Picture, Bitmap> untinted = new WeakHashMap<>();

  /** Queues what has been held back, before drawing of another kind. */
  final void settle() {
    if (points != null) {
      points.flush();
    }
    if (sharp != null) {
      sharp.settle();
    }
  }

  final void flushForDirectAccess() {
    if (points != null) {
      points.flush();
    }
    if (queue != null) {
      queue.flushForDirectAccess();
    }
  }

  final void noteRasterOnly(String what) {
    if (recorder != null) {
      recorder.noteRasterOnly(what);
      expected = null;
    }
  }

  /** Starts {@link #expected} as a copy of the canvas, if it is needed and missing. */
  final void startExpected() {
    if (exposed && expected == null && recorder != null && queue != null) {
      expected = new PaintQueue(snapshot(), page, smooth != 0, false);
    }
  }

  final void restartExpected() {
    expected = null;
    startExpected();
  }

  private Picture snapshot() {
    flushForDirectAccess();
    Picture copy = new Picture(page.pixels());
    copy.copy(queue.picture());
    return copy;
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

  /** Records a shape with its fill's paint and its stroke's, which are null for none. */
  final void record(DrawnShape drawn, Paint fillPaint, Paint strokePaint) {
    if (recorder == null || fillPaint == null && strokePaint == null) {
      return;
    }
    Shading filling = Shading.Gradient.of(fillPaint).orElse(null);
    Shading stroking = Shading.Gradient.of(strokePaint).orElse(null);
    DrawnShape plain =
        drawn.withColours(
            fillPaint instanceof Color colour ? colour : null,
            strokePaint instanceof Color colour ? colour : null);
    if (fillPaint != plain.fill() && filling == null
        || strokePaint != plain.stroke() && stroking == null) {
      recordRasterOnly(drawn, "a paint of its own");
    } else {
      record(plain.with(new DrawnShape.Effects(filling, stroking, Blend.NORMAL)));
    }
  }

  /** Records a shape in the present blend mode. */
  private void record(DrawnShape drawn) {

    Blend blend = vectorBlend(blendMode == REPLACE && drawn.isOpaque() ? BLEND : blendMode);
    if (blend == null) {
      recordRasterOnly(
          drawn,
          switch (blendMode) {
            case ADD -> "blendMode(ADD)";
            case SUBTRACT -> "blendMode(SUBTRACT)";
            case SOFT_LIGHT -> "blendMode(SOFT_LIGHT)";
            case BURN -> "blendMode(BURN)";
            default -> "blendMode(REPLACE)";
          });
    } else if (blend == Blend.NORMAL) {
      keep(drawn);
    } else {
      DrawnShape.Effects effects = drawn.effects();
      keep(drawn.with(new DrawnShape.Effects(effects.fill(), effects.stroke(), blend)));
    }
  }

  /** Records a shape with an effect that vectors cannot show. A plot still needs its lines. */
  private void recordRasterOnly(DrawnShape drawn, String why) {
    if (!drawn.isImage() && (drawn.fill() != null || drawn.stroke() != null)) {
      recorder.add(drawn);
    }
    noteRasterOnly(why);
  }

  /** Records a shape without applying the blend mode. */
  final void keep(DrawnShape drawn) {
    if (recorder == null || drawn.clip() != null && drawn.clip().getBounds2D().isEmpty()) {
      return;
    } else if (drawn.isImage() && drawn.hasOpaqueFill() && drawn.covers(page.inside())) {
      recorder.clearShapes();
    } else if (recorder.wantsPixels()) {
      recorder.flatten(
          sharp == null
              ? DrawnShape.of(snapshot(), transparent, page.scale() > 1)
              : DrawnShape.of(sharp.queueToReadFrom(sharp.queue).picture(), transparent, true)
                  .placed(AffineTransform.getScaleInstance(1 / sharp.factor, 1 / sharp.factor)));
    }
    recorder.add(drawn);
    startExpected();
  }

  /**
   * Records a buffer's shapes in place of its image, and says whether it could. {@code tint} may be
   * null.
   */
  final boolean recordShapesOf(PImage picture, ImagePlace at, Integer tint) {
    if (recorder == null
        || at.isEmpty()
        || !(picture instanceof Java2DBuffer buffer)
        || buffer.recorder == null) {
      return false;
    }
    // As an image, a buffer fades and blends as a whole. Its shapes would each do so by themselves.
    boolean asImage =
        tint != null && tint >>> 24 < 255
            || blendMode != BLEND
            || buffer.exposed
            || !buffer.recorder.isPlainShapes();
    if (asImage && !plotted || !recorder.hasRoomFor(buffer.recorder, plotted)) {
      return false;
    }
    AffineTransform place = at.transform(g2.getTransform());
    Rectangle part =
        new ImagePlace(at.from(), at.from())
            .box()
            .intersection(new Rectangle(buffer.pixelWidth, buffer.pixelHeight));
    if (!part.isEmpty()) {
      Color paper = buffer.recorder.background();
      BufferShapes shapes = buffer.recorder.placed(place, part, clip, tint, layer);
      if (paper != null) {
        recordPaper(
            shapes.tinted(
                new DrawnShape(part, place, paper, null, DrawnShape.NO_PEN, true, clip, layer)));
      } else if (recorder.wantsPixels()) {
        keep(
            new DrawnShape(
                part, place, new Color(0, true), null, DrawnShape.NO_PEN, true, clip, layer));
      }
      recorder.add(shapes, plotted);
    }
    return true;
  }

  /** A buffer's background that covers the canvas is the canvas's own, and so a plot's paper. */
  private void recordPaper(DrawnShape paper) {
    if (!transparent
        && paper.hasOpaqueFill()
        && paper.covers(page.inside())
        && blendMode == BLEND) {
      recorder.clearTo(paper.fill());
    } else {
      keep(paper);
    }
  }

  /** Records an image. */
  final void record(PImage picture, TintedImage copy, ImagePlace at) {
    if (recorder == null || at.isEmpty()) {
      return;
    } else if (recorder.isFull()) {
      noteRasterOnly("a great many images");
      return;
    }
    AffineTransform place = at.transform(new AffineTransform());
    Rectangle box = at.box();
    Rectangle2D shown =
        place
            .createTransformedShape(new Rectangle(picture.pixelWidth, picture.pixelHeight))
            .getBounds2D()
            .createIntersection(box);
    Bitmap bitmap =
        recorder.intern(untinted.computeIfAbsent(copy.pixels(), fresh -> copy.untinted(picture)));
    untinted.put(copy.pixels(), bitmap);
    Object sampling = g2.getRenderingHint(RenderingHints.KEY_INTERPOLATION);
    boolean blends =
        sampling != null && sampling != RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR;
    if (!shown.isEmpty()) {
      record(
          drawn(shown, null, null)
              .with(new Shading.Image(bitmap, place, copy.remainingTint(picture), blends)));
    }
  }

  /** Records pixels that replace the canvas's at a place, whatever its transform, clip and mode. */
  final void recordPatch(PImage picture, Rectangle from, int x, int y) {
    if (recorder == null) {
      return;
    }
    Bitmap bitmap = Bitmap.of(Picture.of(picture.pixels, picture.pixelWidth, from), transparent);
    if (recorder.isFull() || !bitmap.isOpaque()) {
      noteRasterOnly("set()");
      return;
    }

    keep(
        DrawnShape.of(recorder.intern(bitmap), false, layer)
            .withTransform(AffineTransform.getTranslateInstance(x, y)));
  }

  /**
   * Null for ADD, SUBTRACT and REPLACE, nor for SOFT_LIGHT and BURN, to which Processing gives
   * other colours than SVG and PDF do.
   */
  private static Blend vectorBlend(int mode) {
    return switch (mode) {
      case BLEND -> Blend.NORMAL;
      case MULTIPLY -> Blend.MULTIPLY;
      case SCREEN -> Blend.SCREEN;
      case DARKEST -> Blend.DARKEN;
      case LIGHTEST -> Blend.LIGHTEN;
      case DIFFERENCE -> Blend.DIFFERENCE;
      case EXCLUSION -> Blend.EXCLUSION;
      case OVERLAY -> Blend.OVERLAY;
      case HARD_LIGHT -> Blend.HARD_LIGHT;
      case DODGE -> Blend.COLOR_DODGE;
      default -> null;
    };
  }
}
