package sketchbook.canvas.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.QuadCurve2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import processing.core.PConstants;
import sketchbook.picture.DrawnShape;
import sketchbook.picture.Page;
import sketchbook.picture.Picture;
import sketchbook.recipe.Size;

class RasteriserTest {
  private static final Size SIZE = new Size(300, 200);

  private static DrawnShape any(Random chance) {
    // Whole places and sizes repeat, and so come from the caches.
    double grid = chance.nextBoolean() ? 1 : 64;
    float[] n = new float[4];
    for (int i = 0; i < n.length; i++) {
      n[i] =
          (float) (Math.rint(grid * chance.nextDouble(i < 2 ? -10 : 1, i < 2 ? 310 : 12)) / grid);
    }
    Shape shape =
        switch (chance.nextInt(5)) {
          case 0 -> new Ellipse2D.Float(n[0], n[1], n[2], n[3]);
          case 1 -> new Rectangle2D.Float(n[0], n[1], n[2], n[3]);
          case 2 -> new Line2D.Float(n[0], n[1], n[0] + n[2], n[1] - n[3]);
          case 3 -> new Arc2D.Float(n[0], n[1], 3 * n[2], 3 * n[3], 20, 290, Arc2D.PIE);
          default -> new QuadCurve2D.Float(n[0], n[1], n[0] + 30, n[1], n[0] + n[2], n[1] + n[3]);
        };
    int paints = shape instanceof Line2D ? 2 : 1 + chance.nextInt(3);
    return new DrawnShape(
        shape,
        chance.nextBoolean() ? new AffineTransform() : AffineTransform.getRotateInstance(0.1),
        paints == 2 ? null : new Color(chance.nextInt(), true),
        paints == 1 ? null : new Color(chance.nextInt(), true),
        new BasicStroke(1 + chance.nextInt(3), BasicStroke.CAP_ROUND, BasicStroke.JOIN_MITER),
        chance.nextBoolean(),
        null,
        "");
  }

  /** Thousands of shapes are painted in bands, and a few on one core. */
  @ParameterizedTest
  @CsvSource({"40, true", "40, false", "4000, true", "4000, false"})
  void everyPixelIsJava2Ds(int count, boolean opaque) {
    Random chance = new Random(count);
    List<DrawnShape> shapes = Stream.generate(() -> any(chance)).limit(count).toList();
    Picture ours = new Picture(SIZE);
    Picture java2D = new Picture(SIZE);
    ours.fill(opaque ? 0xFF405060 : 0x20405060);
    java2D.copy(ours);

    Rasteriser rasteriser = new Rasteriser(Page.scaled(SIZE, 1), true);
    rasteriser.paint(
        shapes.stream().map(each -> rasteriser.step(each, PConstants.BLEND, opaque)).toList(),
        ours);
    Graphics2D graphics = java2D.image().createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    shapes.forEach(each -> each.paint(graphics));

    assertThat(Arrays.mismatch(ours.pixels(), java2D.pixels()))
        .as("the first pixel that differs")
        .isEqualTo(-1);
  }
}
