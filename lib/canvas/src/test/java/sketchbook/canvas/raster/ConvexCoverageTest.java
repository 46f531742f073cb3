package sketchbook.canvas.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import sketchbook.picture.DrawnShape;

/** Each shape alone beside Java2D's coverage of it, so that no later shape hides a difference. */
class ConvexCoverageTest {
  private static final int SIDE = 120;
  private static final int SHAPES = Integer.getInteger("shapes", 3000);

  private final Random random = new Random(1);
  private final ConvexCoverage coverage = new ConvexCoverage(new Rectangle(SIDE, SIDE));
  private final byte[] ours = new byte[SIDE * SIDE];

  private void mark(int first, int length, int share) {
    Arrays.fill(ours, first, first + length, (byte) share);
  }

  /** Half of them are sixteenths of a pixel, which lie exactly on samples. */
  private float between(float least, float most) {
    float any = random.nextFloat(least, most);
    return random.nextBoolean() ? any : Math.round(16 * any) / 16f;
  }

  /** Covers the picture in two bands that part at any row. */
  private void inBands(Runnable covering) {
    int row = random.nextInt(SIDE);
    Arrays.fill(ours, (byte) 0);
    coverage.keepTo(0, row);
    covering.run();
    coverage.keepTo(row, SIDE);
    covering.run();
  }

  private void assertSameAs(Consumer<Graphics2D> drawing, int shape) {
    BufferedImage image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_BYTE_GRAY);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    drawing.accept(graphics);
    byte[] theirs = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    assertThat(Arrays.mismatch(ours, theirs))
        .as("first wrong pixel of shape " + shape)
        .isEqualTo(-1);
  }

  @Test
  void linesWithRoundEnds() {
    for (int i = 0; i < SHAPES; i++) {
      float x = between(50, 70);
      float y = between(50, 70);
      float reach = new float[] {1e-4f, 3, 30}[i % 3];
      Line2D line =
          new Line2D.Float(
              x,
              y,
              x + (i % 5 == 0 ? 0 : between(-reach, reach)),
              y + (i % 7 == 0 ? 0 : between(-reach, reach)));
      float weight = between(0.2f, i % 2 == 0 ? 2 : 30);
      inBands(() -> coverage.line(x, y, line.getX2(), line.getY2(), weight / 2.0, this::mark));
      assertSameAs(
          graphics -> {
            graphics.setStroke(
                new BasicStroke(weight, BasicStroke.CAP_ROUND, BasicStroke.JOIN_MITER));
            graphics.draw(line);
          },
          i);
    }
  }

  @Test
  void outlinesOfEllipsesUnlessTheyAreRefused() {
    StrokeCoverage strokes = new StrokeCoverage(new Rectangle(SIDE, SIDE));
    int taken = 0;
    for (int i = 0; i < SHAPES; i++) {
      float most = i % 2 == 0 ? 12 : 50;
      float scale = i % 3 == 0 ? between(0.5f, 2) : 1;
      DrawnShape drawn =
          new DrawnShape(
              new Ellipse2D.Float(
                  between(0, 30), between(0, 30), between(0, most), between(0, most)),
              new AffineTransform(scale, 0, 0, scale, between(0, 9), 5),
              null,
              Color.WHITE,
              new BasicStroke(
                  between(0.1f, i % 5 == 0 ? 12 : 2), random.nextInt(3), random.nextInt(3)),
              random.nextBoolean(),
              null,
              "");
      Arrays.fill(ours, (byte) 0);
      boolean done = strokes.cover(drawn, this::mark);
      assertSameAs(done ? drawn::paint : graphics -> {}, i);
      taken += done ? 1 : 0;
    }
    assertThat(taken).isBetween(SHAPES / 3, SHAPES * 9 / 10);
  }

  @Test
  void ellipsesAndPathsUnlessTheyAreRefused() {
    int taken = 0;
    for (int i = 0; i < SHAPES; i++) {
      Shape shape =
          i % 2 == 0
              ? new Ellipse2D.Float(
                  between(-20, 0), between(-20, 0), between(0, 40), between(0, 40))
              : path();
      AffineTransform place = AffineTransform.getTranslateInstance(between(10, 110), 60);
      if (i % 3 == 0) {
        place.rotate(random.nextDouble(7));
        place.scale(random.nextDouble(2), random.nextDouble(2));
      }
      boolean[] done = new boolean[1];
      inBands(() -> done[0] = coverage.fill(shape.getPathIterator(place), this::mark));
      assertSameAs(
          graphics -> {
            graphics.setTransform(place);
            graphics.fill(done[0] ? shape : new Path2D.Float());
          },
          i);
      taken += done[0] ? 1 : 0;
    }
    assertThat(taken).isBetween(SHAPES / 2, SHAPES * 9 / 10);
  }

  private Path2D path() {
    Path2D path = new Path2D.Float(random.nextInt(2));
    path.moveTo(between(-20, 20), between(-20, 20));
    for (int left = random.nextInt(1, 4); left > 0; left--) {
      if (random.nextBoolean()) {
        path.lineTo(between(-20, 20), between(-20, 20));
      } else {
        path.curveTo(
            between(-20, 20),
            between(-20, 20),
            between(-20, 20),
            between(-20, 20),
            between(-20, 20),
            between(-20, 20));
      }
      if (random.nextInt(5) == 0) {
        path.closePath();
      }
    }
    return path;
  }
}
