package bench;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import sketchbook.geometry.Vec;
import sketchbook.picture.Drawing;
import sketchbook.picture.DrawnShape;
import sketchbook.picture.Page;
import sketchbook.picture.RasterOnly;
import sketchbook.plot.Plot;
import sketchbook.recipe.Plotting;
import sketchbook.recipe.Size;
import sketchbook.support.Progress;

/** How the cost of hiding lines grows with the number of shapes. */
final class HidingBench {
  private static final Size CANVAS = new Size(1000, 1000);
  private static final int FEW = 5000;
  private static final int RUNS = 5;

  private HidingBench() {}

  static void run() throws Exception {
    System.out.println(
        "\n| Hiding | 5,000 shapes, ms | 50,000 | ratio |\n| --- | --- | --- | --- |");
    row("discs of one size, so a deeper pile", (random, count) -> disc(random, 40));
    row(
        "smaller discs, so the same depth",
        (random, count) -> disc(random, 2000 / Math.sqrt(count)));
    row("long thin triangles", (random, count) -> sliver(random));
  }

  private static Shape disc(Random random, double size) {
    return new Ellipse2D.Double(
        random.nextDouble(1000 - size), random.nextDouble(1000 - size), size, size);
  }

  private static Shape sliver(Random random) {
    Path2D path = new Path2D.Double();
    Vec from = new Vec(random.nextDouble(1000), random.nextDouble(1000));
    Vec along = Vec.ofHeading(random.nextDouble(360));
    Vec tip = from.plus(along.times(150));
    Vec side = from.plus(along.right().times(12));
    path.moveTo(from.x(), from.y());
    path.lineTo(tip.x(), tip.y());
    path.lineTo(side.x(), side.y());
    path.closePath();
    return path;
  }

  private static void row(String name, BiFunction<Random, Integer, Shape> shape) throws Exception {
    // The first round warms the JVM.
    millis(shape, FEW);
    double few = millis(shape, FEW);
    double many = millis(shape, 10 * FEW);
    System.out.printf(Locale.ROOT, "| %s | %.0f | %.0f | %.1fx |%n", name, few, many, many / few);
  }

  private static double millis(BiFunction<Random, Integer, Shape> shape, int count)
      throws Exception {
    Random random = new Random(1);
    List<DrawnShape> shapes =
        Stream.generate(
                () ->
                    new DrawnShape(
                        shape.apply(random, count),
                        new AffineTransform(),
                        Color.WHITE,
                        Color.BLACK,
                        new BasicStroke(1),
                        true,
                        null,
                        Drawing.DEFAULT_LAYER))
            .limit(count)
            .toList();
    return Subject.median(
        RUNS,
        () -> {
          long start = System.nanoTime();
          new Plot(
              new Drawing(Color.WHITE, shapes, RasterOnly.NONE),
              new Rectangle(CANVAS.width(), CANVAS.height()),
              Page.scaled(CANVAS, 1),
              false,
              new Plotting(true, false, null),
              Progress.SILENT);
          return (System.nanoTime() - start) / 1e6;
        });
  }
}
