package sketchbook.canvas.java2d;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import sketchbook.picture.DrawnShape;
import sketchbook.picture.Picture;
import sketchbook.recipe.Size;

class OpaquePainterTest {
  private static final Size SIZE = new Size(300, 200);
  private final Random random = new Random(7);

  private float place() {
    return random.nextFloat(-80, 380);
  }

  private Color ink() {
    return random.nextInt(4) == 0
        ? null
        : new Color(random.nextInt() | (random.nextBoolean() ? 0xFF000000 : 0), true);
  }

  private Shape shape() {
    Path2D path = new Path2D.Float(random.nextInt(2));
    path.moveTo(place(), place());
    for (int i = random.nextInt(6); i > 0; i--) {
      path.lineTo(place(), place());
      path.quadTo(place(), place(), place(), place());
    }
    return switch (random.nextInt(5)) {
      case 0 -> new Ellipse2D.Float(place(), place(), place(), place());
      case 1 -> new Arc2D.Float(place(), place(), place(), place(), place(), place(), Arc2D.PIE);
      case 2 -> new Rectangle2D.Float(place(), place(), place(), place());
      default -> path;
    };
  }

  @Test
  void itPaintsWhatJava2dPaints() {
    assumeTrue(
        ShapeCoverage.isAvailable() || System.getenv("CI") != null,
        "Java2D's rasteriser is hidden");
    Picture ours = new Picture(SIZE);
    Picture theirs = new Picture(SIZE);
    ours.fill(0xFF405060);
    theirs.fill(0xFF405060);
    OpaquePainter painter = new OpaquePainter(ours, new SpanCache());
    Graphics2D graphics = theirs.image().createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    int painted = 0;
    for (int i = 0; i < 1500; i++) {
      AffineTransform transform =
          AffineTransform.getRotateInstance(random.nextInt(2) * random.nextDouble(), 150, 100);
      if (random.nextBoolean()) {
        transform.scale(random.nextDouble(-0.5, 2), random.nextDouble(2));
      }
      BasicStroke pen =
          new BasicStroke(
              (float) Math.pow(random.nextDouble(3), 3),
              random.nextInt(3),
              random.nextInt(3),
              10,
              random.nextInt(5) == 0 ? new float[] {4, 9} : null,
              0);
      DrawnShape drawn =
          new DrawnShape(shape(), transform, ink(), ink(), pen, random.nextBoolean(), null, "");
      if (OpaquePainter.canPaint(drawn)) {
        painted++;
        // The second time records its spans, and the third plays them.
        for (int time = random.nextInt(3); time >= 0; time--) {
          painter.paint(drawn);
          drawn.paint(graphics);
        }
        assertThat(Arrays.mismatch(ours.pixels(), theirs.pixels())).as("shape %d", i).isNegative();
      }
    }
    assertThat(painted).isGreaterThan(700);
  }
}
