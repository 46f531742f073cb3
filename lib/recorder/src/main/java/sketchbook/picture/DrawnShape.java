package sketchbook.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import sketchbook.recipe.Size;

/**
 * One shape as the sketch drew it.
 *
 * @param transform from the shape's coordinates to the canvas's
 * @param fill null for none
 * @param stroke null for none
 * @param exactStroke whether the stroke lies exactly on the shape, and is not nudged to whole
 *     pixels
 * @param clip in the canvas's coordinates, or null
 */
public record DrawnShape(
    Shape shape,
    AffineTransform transform,
    Color fill,
    Color stroke,
    BasicStroke pen,
    boolean exactStroke,
    Shape clip,
    String layer,
    Effects effects) {
  /**
   * What a shape has beyond plain colours. Where there is a shading, the shape's colour is its
   * mean.
   *
   * @param fill null for none
   * @param stroke null for none
   */
  public record Effects(Shading fill, Shading stroke, Blend blend) {
    public static final Effects NONE = new Effects(null, null, Blend.NORMAL);
  }

  /** The pen of a shape with no stroke. */
  public static final BasicStroke NO_PEN = new BasicStroke(0);

  /** Marks a face of a mesh, whose outline in a plot gives way to other lines. */
  public static final BasicStroke MESH_FACE_PEN =
      new BasicStroke(0, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);

  /** Marks a fill whose stroke is a shape of its own, so that a plot does not outline it too. */
  public static final BasicStroke STROKED_FACE_PEN =
      new BasicStroke(0, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);

  /** A shape in plain colours. */
  public DrawnShape(
      Shape shape,
      AffineTransform transform,
      Color fill,
      Color stroke,
      BasicStroke pen,
      boolean exactStroke,
      Shape clip,
      String layer) {
    this(shape, transform, fill, stroke, pen, exactStroke, clip, layer, Effects.NONE);
  }

  /** A shape with a fill and no stroke. {@code clip} may be null. */
  public static DrawnShape filled(
      Shape shape, AffineTransform transform, Color fill, Shape clip, String layer) {
    return new DrawnShape(shape, transform, fill, null, NO_PEN, true, clip, layer);
  }

  /**
   * The whole canvas as one image, on a layer of its own. The picture is kept, not copied.
   *
   * @param smooth whether enlarged pixels blend, or stay squares
   */
  public static DrawnShape of(Picture canvas, boolean transparent, boolean smooth) {
    return of(Bitmap.of(canvas, transparent), smooth, "pixels");
  }

  /** An image at the origin, with one of its pixels to each of the canvas's. */
  public static DrawnShape of(Bitmap bitmap, boolean smooth, String layer) {
    Size size = bitmap.picture().size();
    return filled(
            new Rectangle(size.width(), size.height()), new AffineTransform(), null, null, layer)
        .with(new Shading.Image(bitmap, new AffineTransform(), Color.WHITE, smooth));
  }

  public DrawnShape with(Effects more) {
    Color meanFill = more.fill == null ? fill : more.fill.mean();
    Color meanStroke = more.stroke == null ? stroke : more.stroke.mean();
    return new DrawnShape(
        shape, transform, meanFill, meanStroke, pen, exactStroke, clip, layer, more);
  }

  public DrawnShape with(Shading.Image image) {
    return with(new Effects(image, null, Blend.NORMAL));
  }

  public DrawnShape withColours(Color newFill, Color newStroke) {
    return new DrawnShape(
        shape, transform, newFill, newStroke, pen, exactStroke, clip, layer, effects);
  }

  /** Whether filling it would reach all of a box on the canvas. */
  public boolean covers(Rectangle2D box) {
    return paintedBounds().contains(box)
        && transform.createTransformedShape(shape).contains(box)
        && (clip == null || clip.contains(box));
  }

  public boolean isImage() {
    return effects.fill instanceof Shading.Image;
  }

  public boolean isMeshFace() {
    return pen == MESH_FACE_PEN;
  }

  /** Whether nothing shows through the fill. */
  public boolean hasOpaqueFill() {
    return fill != null && fill.getAlpha() == 255 && effects.blend == Blend.NORMAL;
  }

  public boolean hasOpaqueStroke() {
    return stroke != null && stroke.getAlpha() == 255 && effects.blend == Blend.NORMAL;
  }

  /** Whether nothing shows through whatever it paints. */
  public boolean isOpaque() {
    return (fill == null || hasOpaqueFill()) && (stroke == null || hasOpaqueStroke());
  }

  /** Paints this, with no regard to its clip or its effects. */
  public void paint(Graphics2D graphics) {
    graphics.setTransform(transform);
    if (fill != null) {
      paintFill(graphics);
    }
    if (stroke != null) {
      paintStroke(graphics);
    }
  }

  /** The graphics must have this shape's transform already. */
  public void paintFill(Graphics2D graphics) {
    graphics.setColor(fill);
    graphics.fill(shape);
  }

  /** The graphics must have this shape's transform already. */
  public void paintStroke(Graphics2D graphics) {
    graphics.setRenderingHint(
        RenderingHints.KEY_STROKE_CONTROL,
        exactStroke ? RenderingHints.VALUE_STROKE_PURE : RenderingHints.VALUE_STROKE_DEFAULT);
    graphics.setStroke(pen);
    graphics.setColor(stroke);
    graphics.draw(shape);
  }

  /** A box on the canvas outside which this paints nothing. */
  public Rectangle2D paintedBounds() {
    Rectangle2D box = shape.getBounds2D();
    // A mitre is the furthest that a pen reaches, and a square cap's corner comes next.
    boolean mayBeSharp =
        !(shape instanceof Line2D
            || shape instanceof Rectangle2D
                && transform.getShearX() == 0
                && transform.getShearY() == 0);
    double mitre =
        mayBeSharp && pen.getLineJoin() == BasicStroke.JOIN_MITER ? pen.getMiterLimit() : 0;
    double strokeReach =
        stroke == null ? 0 : Math.abs(pen.getLineWidth()) / 2 * Math.max(1.5, mitre);
    double halfWidth = Math.abs(box.getWidth()) / 2;
    double halfHeight = Math.abs(box.getHeight()) / 2;
    // Under an uneven scale, Java2D can make a line as wide as the larger one would.
    double stretch =
        Math.max(
            Math.abs(transform.getScaleX()) + Math.abs(transform.getShearX()),
            Math.abs(transform.getShearY()) + Math.abs(transform.getScaleY()));
    // Add 2 pixels for antialiasing and for strokes that are snapped to whole pixels.
    double border = 2 + strokeReach * stretch;
    double across =
        border
            + Math.abs(transform.getScaleX()) * halfWidth
            + Math.abs(transform.getShearX()) * halfHeight;
    double down =
        border
            + Math.abs(transform.getShearY()) * halfWidth
            + Math.abs(transform.getScaleY()) * halfHeight;
    Point2D centre =
        transform.transform(new Point2D.Double(box.getCenterX(), box.getCenterY()), null);
    return new Rectangle2D.Double(
        centre.getX() - across, centre.getY() - down, 2 * across, 2 * down);
  }

  /** This shape under another transform. */
  public DrawnShape withTransform(AffineTransform other) {
    return new DrawnShape(shape, other, fill, stroke, pen, exactStroke, clip, layer, effects);
  }

  /** This shape with its canvas moved or scaled. */
  public DrawnShape placed(AffineTransform placement) {
    AffineTransform both = new AffineTransform(placement);
    both.concatenate(transform);
    Shape placedClip = clip == null ? null : placement.createTransformedShape(clip);
    return new DrawnShape(shape, both, fill, stroke, pen, true, placedClip, layer, effects);
  }

  /** This shape, clipped to a box as well as to its own clip. */
  DrawnShape within(Rectangle2D box) {
    return new DrawnShape(
        shape, transform, fill, stroke, pen, true, bothClips(box, clip), layer, effects);
  }

  /** What two clips have in common. Either may be null, for none. */
  public static Shape bothClips(Shape one, Shape other) {
    if (one == null || other == null) {
      return one == null ? other : one;
    }
    Area both = new Area(one);
    both.intersect(new Area(other));
    return both;
  }
}
