package sketchbook.vector;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.List;
import sketchbook.geometry.Vec;
import sketchbook.picture.Blend;
import sketchbook.picture.DrawnShape;
import sketchbook.picture.Shading;
import sketchbook.recipe.Size;

/**
 * A drawn shape with its transform worked into its points, as SVG and PDF are written.
 *
 * @param fill null for none
 * @param stroke null for none
 * @param clip null for none
 * @param shading what fills it in place of the colour, or null
 * @param space from the shading's coordinates to the page's
 */
record VectorPath(
    Shape shape,
    Color fill,
    Color stroke,
    BasicStroke pen,
    Shape clip,
    Shading shading,
    AffineTransform space,
    Blend blend) {
  /** Receives a path's segments. Points are x and y in turn. */
  interface Pieces {
    void piece(int type, double[] points) throws IOException;
  }

  /** No path for a degenerate shape, and two if fill and stroke must be painted separately. */
  static List<VectorPath> of(DrawnShape drawn) {
    AffineTransform transform = drawn.transform();
    Shape path = transform.createTransformedShape(drawn.shape());
    Rectangle2D bounds = path.getBounds2D();
    if (!Double.isFinite(bounds.getMaxX() + bounds.getMaxY())
        || path.getPathIterator(null).isDone()
        || transform.getDeterminant() == 0) {
      return List.of();
    }
    DrawnShape.Effects effects = drawn.effects();
    VectorPath inner = filled(drawn, path, drawn.fill(), effects.fill());
    if (drawn.stroke() == null) {
      return List.of(inner);
    }
    Vec across = new Vec(transform.getScaleX(), transform.getShearY());
    Vec down = new Vec(transform.getShearX(), transform.getScaleY());
    double scale = across.length();
    boolean round =
        Math.abs(down.length() - scale) <= 1e-3 * scale
            && Math.abs(across.dot(down)) <= 1e-3 * scale * scale;
    boolean together = round && effects.equals(DrawnShape.Effects.NONE);
    VectorPath edge =
        round && effects.stroke() == null
            ? new VectorPath(
                path,
                together ? drawn.fill() : null,
                drawn.stroke(),
                scaled(drawn.pen(), (float) scale),
                drawn.clip(),
                null,
                transform,
                effects.blend())
            : filled(
                drawn,
                transform.createTransformedShape(drawn.pen().createStrokedShape(drawn.shape())),
                drawn.stroke(),
                effects.stroke());
    return together || drawn.fill() == null ? List.of(edge) : List.of(inner, edge);
  }

  private static VectorPath filled(DrawnShape drawn, Shape area, Color colour, Shading shading) {
    return new VectorPath(
        area,
        colour,
        null,
        null,
        drawn.clip(),
        shading,
        drawn.transform(),
        drawn.effects().blend());
  }

  /** From the pixels of its image, or the coordinates of its gradient, to the page. */
  AffineTransform shadingToPage() {
    AffineTransform both = new AffineTransform(space);
    both.concatenate(
        shading instanceof Shading.Image image
            ? image.place()
            : ((Shading.Gradient) shading).paint().getTransform());
    return both;
  }

  /** Whether it shows only a part of its image. */
  boolean crops(Shading.Image image) {
    Size size = image.bitmap().picture().size();
    Rectangle2D whole =
        shadingToPage()
            .createTransformedShape(new Rectangle(size.width(), size.height()))
            .getBounds2D();
    Rectangle2D shown = shape.getBounds2D();
    return shown.getWidth() + shown.getHeight()
        < (whole.getWidth() + whole.getHeight()) * (1 - 1e-5);
  }

  private static BasicStroke scaled(BasicStroke pen, float scale) {
    float[] dashes = pen.getDashArray();
    for (int i = 0; dashes != null && i < dashes.length; i++) {
      dashes[i] *= scale;
    }
    return new BasicStroke(
        pen.getLineWidth() * scale,
        pen.getEndCap(),
        pen.getLineJoin(),
        pen.getMiterLimit(),
        dashes,
        pen.getDashPhase() * scale);
  }

  boolean isEvenOdd() {
    return shape.getPathIterator(null).getWindingRule() == PathIterator.WIND_EVEN_ODD;
  }

  /** Walks a shape as moves, lines, cubic curves and closes. A quadratic comes as its cubic. */
  static void walk(Shape shape, Pieces pieces) throws IOException {
    double[] p = new double[6];
    double x = 0;
    double y = 0;
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      int type = path.currentSegment(p);
      double[] points =
          switch (type) {
            case PathIterator.SEG_CLOSE -> new double[0];
            case PathIterator.SEG_CUBICTO -> p;
            case PathIterator.SEG_QUADTO ->
                new double[] {
                  (x + 2 * p[0]) / 3,
                  (y + 2 * p[1]) / 3,
                  (p[2] + 2 * p[0]) / 3,
                  (p[3] + 2 * p[1]) / 3,
                  p[2],
                  p[3]
                };
            default -> new double[] {p[0], p[1]};
          };
      if (points.length > 0) {
        x = points[points.length - 2];
        y = points[points.length - 1];
      }
      pieces.piece(type == PathIterator.SEG_QUADTO ? PathIterator.SEG_CUBICTO : type, points);
    }
  }
}
