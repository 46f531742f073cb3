package sketchbook.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RectangularShape;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import sketchbook.geometry.Vec;
import sketchbook.picture.Drawing;
import sketchbook.picture.DrawnShape;
import sketchbook.picture.Picture;
import sketchbook.picture.RasterOnly;
import sketchbook.recipe.Size;

/**
 * A random pile of shapes on a coarse grid, so that many touch, and its picture. Each shape is a
 * layer.
 */
final class Pile {
  static final int SIDE = 100;

  /** Pixels to a unit. */
  private static final int FINE = 6;

  final List<DrawnShape> shapes = new ArrayList<>();

  /** Each pixel holds one more than the number of the opaque fill that is on top there. */
  private final Picture owners = new Picture(new Size(SIDE * FINE, SIDE * FINE));

  Pile(long seed, boolean stroked) {
    Random random = new Random(seed);
    Graphics2D graphics = owners.image().createGraphics();
    graphics.scale(FINE, FINE);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    for (int i = 0, count = 2 + random.nextInt(8); i < count; i++) {
      Shape shape = shape(random);
      Color fill =
          List.of(Color.WHITE, Color.BLACK, Color.GRAY, new Color(0, 0, 0, 128))
              .get(random.nextInt(4));
      Shape clip = random.nextInt(6) == 0 ? new Rectangle(15, 25, 60, 50) : null;
      shapes.add(
          new DrawnShape(
              shape,
              new AffineTransform(),
              fill,
              stroked ? Color.BLACK : null,
              new BasicStroke(1),
              true,
              clip,
              String.valueOf(i)));
      if (fill.getAlpha() == 255) {
        graphics.setClip(clip);
        graphics.setColor(new Color(i + 1));
        graphics.fill(shape);
      }
    }
  }

  /** Boxes, ellipses and polygons. Some have no area, and the polygons cross themselves. */
  private static Shape shape(Random random) {
    DoubleSupplier step = () -> 10 * random.nextInt(6);
    int kind = random.nextInt(4);
    if (kind < 2) {
      RectangularShape box = kind == 0 ? new Rectangle2D.Double() : new Ellipse2D.Double();
      box.setFrame(
          5 + step.getAsDouble() * 0.8,
          5 + step.getAsDouble(),
          step.getAsDouble() * 0.8,
          Math.min(40, step.getAsDouble()));
      return box;
    }
    Path2D path = new Path2D.Double(random.nextInt(2));
    path.moveTo(5 + 16 * random.nextInt(6), 5 + 10 * random.nextInt(10));
    for (int corners = 1 + random.nextInt(6); corners > 0; corners--) {
      path.lineTo(5 + 16 * random.nextInt(6), 5 + 10 * random.nextInt(10));
    }
    path.closePath();
    return path;
  }

  Drawing drawing() {
    return new Drawing(Color.WHITE, shapes, RasterOnly.NONE);
  }

  /** The opaque fills that are on top within a distance of a point, with -1 for bare paper. */
  IntSummaryStatistics ownersNear(Vec point, double reach) {
    IntSummaryStatistics near = new IntSummaryStatistics();
    for (int y = pixel(point.y() - reach); y <= pixel(point.y() + reach); y++) {
      for (int x = pixel(point.x() - reach); x <= pixel(point.x() + reach); x++) {
        near.accept((owners.pixels()[y * SIDE * FINE + x] & 255) - 1);
      }
    }
    return near;
  }

  private static int pixel(double place) {
    return (int) Math.max(0, Math.min(SIDE * FINE - 1, place * FINE));
  }
}
