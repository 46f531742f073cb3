package sketchbook.canvas.java2d;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Paint;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Map;
import java.util.WeakHashMap;
import processing.core.PConstants;
import processing.core.PImage;
import sketchbook.canvas.BufferShapes;
import sketchbook.canvas.DrawingRecorder;
import sketchbook.canvas.PenText;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Vec;
import sketchbook.picture.Bitmap;
import sketchbook.picture.Blend;
import sketchbook.picture.DrawnShape;
import sketchbook.picture.Picture;
import sketchbook.picture.Shading;

/**
 * Tells a {@link DrawingRecorder} what a {@link Java2DGraphics} draws, just before it is painted.
 */
final class VectorTarget {
  private final Java2DGraphics canvas;
  private final PixelTarget target;

  /** Whether the shapes are for a plot, which has no use for images. */
  boolean plotted;

  boolean hasPenText;

  /** Null unless vectors are wanted. */
  DrawingRecorder recorder;

  /** The untinted bitmap for each {@link TintedImage} that is still in use. */
  private final Map<Picture, Bitmap> untinted = new WeakHashMap<>();

  VectorTarget(Java2DGraphics canvas, PixelTarget target) {
    this.canvas = canvas;
    this.target = target;
  }

  void noteRasterOnly(String what) {
    if (recorder != null) {
      recorder.noteRasterOnly(what);
      target.expected = null;
    }
  }

  /** Records a shape with its fill's paint and its stroke's, which are null for none. */
  void record(DrawnShape drawn, Paint fillPaint, Paint strokePaint) {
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

    Blend blend =
        vectorBlend(
            canvas.mode() == PConstants.REPLACE && drawn.isOpaque()
                ? PConstants.BLEND
                : canvas.mode());
    if (blend == null) {
      recordRasterOnly(
          drawn,
          switch (canvas.mode()) {
            case PConstants.ADD -> "blendMode(ADD)";
            case PConstants.SUBTRACT -> "blendMode(SUBTRACT)";
            case PConstants.SOFT_LIGHT -> "blendMode(SOFT_LIGHT)";
            case PConstants.BURN -> "blendMode(BURN)";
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
  void keep(DrawnShape drawn) {
    if (recorder == null || drawn.clip() != null && drawn.clip().getBounds2D().isEmpty()) {
      return;
    } else if (drawn.isImage() && drawn.hasOpaqueFill() && drawn.covers(canvas.page.inside())) {
      recorder.clearShapes();
    } else if (recorder.wantsPixels()) {
      recorder.flatten(
          target.sharp == null
              ? DrawnShape.of(target.snapshot(), canvas.transparent, canvas.page.scale() > 1)
              : DrawnShape.of(
                      target.sharp.queueToReadFrom(target.sharp.queue).picture(),
                      canvas.transparent,
                      true)
                  .placed(
                      AffineTransform.getScaleInstance(
                          1 / target.sharp.factor, 1 / target.sharp.factor)));
    }
    recorder.add(drawn);
    target.startExpected();
  }

  /** {@code colour} is null for a transparent background. */
  void clearTo(Color colour) {
    if (recorder != null) {
      recorder.clearTo(colour);
    }
  }

  /** Records a line of text as its outlines. */
  void write(String words, Point at, Color colour) {
    if (recorder != null) {
      TextLayout layout =
          new TextLayout(words, canvas.g2.getFont(), canvas.g2.getFontRenderContext());
      Shape outline = layout.getOutline(AffineTransform.getTranslateInstance(at.x, at.y));
      record(canvas.drawn(outline, colour, null), colour, null);
    }
  }

  /** Records a line of text as single strokes, and nothing of what {@code painting} then draws. */
  void writeWithPen(String words, Vec at, Color colour, Runnable painting) {
    Path2D path = new Path2D.Double();
    for (Polyline stroke : PenText.strokes(canvas, words, at, canvas.notes)) {
      path.moveTo(stroke.first().x(), stroke.first().y());
      stroke.points().stream().skip(1).forEach(point -> path.lineTo(point.x(), point.y()));
    }
    DrawingRecorder kept = recorder;
    kept.add(
        new DrawnShape(
            path,
            canvas.g2.getTransform(),
            null,
            colour,
            new BasicStroke(PenText.WEIGHT * canvas.textSize),
            true,
            canvas.clip,
            canvas.layer));
    recorder = null;
    painting.run();
    recorder = kept;
  }

  /** Records an image, or the shapes of a buffer in its place. {@code tint} may be null. */
  void add(PImage picture, TintedImage copy, ImagePlace at, Integer tint) {
    if (recorder != null
        && !at.isEmpty()
        && (copy.isOutOfDate(picture) || !recordShapesOf(picture, at, tint))) {
      recordImage(picture, copy, at);
    }
  }

  private void recordImage(PImage picture, TintedImage copy, ImagePlace at) {
    if (recorder.isFull()) {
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
    // An image that the sketch itself stretches is meant to show its pixels.
    boolean isStretched =
        at.magnification(canvas.g2.getTransform())
            >= PixelTarget.MEANT_AS_BLOCKS * canvas.page.scale();
    SharpCopy sharp = picture instanceof SharpImage && !isStretched ? SharpCopy.of(picture) : null;
    PImage source = sharp == null ? picture : sharp.image(picture.format);
    place.scale(
        (double) picture.pixelWidth / source.pixelWidth,
        (double) picture.pixelHeight / source.pixelHeight);
    Bitmap known = untinted.get(copy.pixels());
    Bitmap bitmap =
        recorder.intern(
            known != null && known.picture().size().width() == source.pixelWidth
                ? known
                : copy.untinted(source));
    untinted.put(copy.pixels(), bitmap);
    Object sampling = canvas.g2.getRenderingHint(RenderingHints.KEY_INTERPOLATION);
    boolean blends =
        sampling != null && sampling != RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR;
    if (!shown.isEmpty()) {
      record(
          canvas
              .drawn(shown, null, null)
              .with(new Shading.Image(bitmap, place, copy.remainingTint(picture), blends)));
    }
  }

  /** Records pixels that replace the canvas's at a place, whatever its transform, clip and mode. */
  void recordPatch(PImage picture, Rectangle from, int x, int y) {
    if (recorder == null) {
      return;
    }
    Bitmap bitmap =
        Bitmap.of(Picture.of(picture.pixels, picture.pixelWidth, from), canvas.transparent);
    if (recorder.isFull() || !bitmap.isOpaque()) {
      noteRasterOnly("set()");
      return;
    }

    keep(
        DrawnShape.of(recorder.intern(bitmap), false, canvas.layer)
            .withTransform(AffineTransform.getTranslateInstance(x, y)));
  }

  /** Records a buffer's shapes in place of its image, and says whether it could. */
  private boolean recordShapesOf(PImage picture, ImagePlace at, Integer tint) {
    if (!(picture instanceof Java2DBuffer source) || source.vectors.recorder == null) {
      return false;
    }
    DrawingRecorder buffer = source.vectors.recorder;
    boolean hasEffect = canvas.mode() != PConstants.BLEND || source.isDrawnOnDirectly();
    if (!recorder.takes(buffer, tint, hasEffect, plotted)) {
      return false;
    }
    AffineTransform place = at.transform(canvas.g2.getTransform());
    Rectangle part =
        new ImagePlace(at.from(), at.from())
            .box()
            .intersection(new Rectangle(picture.pixelWidth, picture.pixelHeight));
    if (!part.isEmpty()) {
      BufferShapes shapes = buffer.placed(place, part, canvas.clip, tint, canvas.layer);
      if (buffer.background() != null) {
        boolean mayBePaper = !canvas.transparent && canvas.mode() == PConstants.BLEND;
        recorder.addBackground(
            shapes.filledWith(buffer.background()),
            mayBePaper ? canvas.page.inside() : null,
            this::keep);
      } else if (recorder.wantsPixels()) {
        keep(DrawnShape.filled(part, place, new Color(0, true), canvas.clip, canvas.layer));
      }
      recorder.add(shapes, plotted);
    }
    return true;
  }

  /**
   * Null for ADD, SUBTRACT and REPLACE, and for SOFT_LIGHT and BURN, to which Processing gives
   * other colours than SVG and PDF do.
   */
  private static Blend vectorBlend(int mode) {
    return switch (mode) {
      case PConstants.BLEND -> Blend.NORMAL;
      case PConstants.MULTIPLY -> Blend.MULTIPLY;
      case PConstants.SCREEN -> Blend.SCREEN;
      case PConstants.DARKEST -> Blend.DARKEN;
      case PConstants.LIGHTEST -> Blend.LIGHTEN;
      case PConstants.DIFFERENCE -> Blend.DIFFERENCE;
      case PConstants.EXCLUSION -> Blend.EXCLUSION;
      case PConstants.OVERLAY -> Blend.OVERLAY;
      case PConstants.HARD_LIGHT -> Blend.HARD_LIGHT;
      case PConstants.DODGE -> Blend.COLOR_DODGE;
      default -> null;
    };
  }
}
