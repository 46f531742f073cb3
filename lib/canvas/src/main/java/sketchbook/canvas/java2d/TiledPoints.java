package sketchbook.canvas.java2d;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import processing.core.PConstants;
import sketchbook.picture.DrawnShape;
import sketchbook.picture.Page;
import sketchbook.picture.Picture;
import sketchbook.recipe.Size;

/**
 * Paints points as squares where they tile the canvas, as those of a loop over every pixel do.
 * Enlarged as dots they would leave a mesh between them. A point counts as a tile if it is one of a
 * few in a row that are each a pixel on from the last. Other points stay round.
 */
final class TiledPoints {
  private static final int SHORTEST_ROW = 4;

  /** Wider dots, a pixel apart, overlap enough to leave no mesh. */
  private static final double WIDEST = 1.42;

  private record Dot(DrawnShape shape, int x, int y) {}

  private final Page page;
  private final boolean smooth;
  private final Supplier<PaintQueue> queue;
  private final List<Dot> held = new ArrayList<>();
  private Dot last;
  private int inRow;
  private int stepX;
  private int stepY;
  private BasicStroke measured;
  private double coverage;

  TiledPoints(Page page, boolean smooth, Supplier<PaintQueue> queue) {
    this.page = page;
    this.smooth = smooth;
    this.queue = queue;
  }

  /**
   * Passes any shape on to the queue, though a point may be held until the next shapes tell what it
   * is.
   */
  void add(DrawnShape shape, int vertices) {
    Dot dot = dotOf(shape);
    if (dot == null) {
      flush();
      queue.get().add(queue.get().seamless(shape), vertices);
      return;
    }
    int across = last == null ? 0 : dot.x - last.x;
    int down = last == null ? 0 : dot.y - last.y;
    if (Math.abs(across) + Math.abs(down) != 1 || inRow > 1 && (across != stepX || down != stepY)) {
      flush();
    }
    stepX = across;
    stepY = down;
    last = dot;
    held.add(dot);
    if (++inRow >= SHORTEST_ROW) {
      held.forEach(this::addTile);
      held.clear();
    }
  }

  /** Lets the held points go as dots. */
  void flush() {
    if (last != null) {
      List<Dot> dots = List.copyOf(held);
      held.clear();
      last = null;
      inRow = 0;
      dots.forEach(dot -> queue.get().add(dot.shape, 0));
    }
  }

  private Dot dotOf(DrawnShape drawn) {
    AffineTransform place = drawn.transform();
    return drawn.shape() instanceof Line2D line
            && drawn.stroke() != null
            && mayTile(line, place, drawn.pen())
        ? new Dot(
            drawn,
            (int) Math.floor(units(line.getX1(), place.getTranslateX()) + 1e-6),
            (int) Math.floor(units(line.getY1(), place.getTranslateY()) + 1e-6))
        : null;
  }

  /** Whether it is a thin point on whole or half units, with no turn or scale but the page's. */
  boolean mayTile(Line2D line, AffineTransform place, BasicStroke pen) {
    if (page.scale() <= 1
        || pen.getLineWidth() >= WIDEST
        || pen.getLineWidth() < 0.75
        || Math.abs(line.getX2() - line.getX1()) + Math.abs(line.getY2() - line.getY1()) > 1e-3
        || place.getScaleX() != page.scale()
        || place.getScaleY() != page.scale()
        || place.getShearX() != 0) {
      return false;
    }
    double x = 2 * units(line.getX1(), place.getTranslateX());
    double y = 2 * units(line.getY1(), place.getTranslateY());
    return Math.abs(x - Math.rint(x)) + Math.abs(y - Math.rint(y)) < 1e-6;
  }

  private double units(double coordinate, double shiftInPixels) {
    return coordinate + (shiftInPixels - page.margin()) / page.scale();
  }

  private void addTile(Dot dot) {
    Color ink = dot.shape.stroke();
    int alpha = (int) Math.round(ink.getAlpha() * coverage(dot.shape.pen()));
    Rectangle tile =
        new Rectangle(
            pixel(dot.x),
            pixel(dot.y),
            pixel(dot.x + 1) - pixel(dot.x),
            pixel(dot.y + 1) - pixel(dot.y));
    queue
        .get()
        .add(
            DrawnShape.filled(
                tile,
                new AffineTransform(),
                new Color(ink.getRGB() & 0xFFFFFF | alpha << 24, true),
                null,
                dot.shape.layer()),
            0);
  }

  private int pixel(int units) {
    return (int) Math.round(page.margin() + units * page.scale());
  }

  /**
   * How much of a pixel tiled points cover at the sketch's own size, where a dot leaves its corners
   * bare.
   */
  private double coverage(BasicStroke pen) {
    if (!pen.equals(measured)) {
      Picture trial = new Picture(new Size(5, 5));
      Graphics2D graphics = trial.image().createGraphics();
      graphics.setRenderingHint(
          RenderingHints.KEY_ANTIALIASING,
          smooth ? RenderingHints.VALUE_ANTIALIAS_ON : RenderingHints.VALUE_ANTIALIAS_OFF);
      graphics.setStroke(pen);
      for (int i = 0; i < 25; i++) {
        graphics.draw(
            new Line2D.Float(i % 5, i / 5, i % 5 + PConstants.EPSILON, i / 5 + PConstants.EPSILON));
      }
      measured = pen;
      coverage = (trial.pixels()[12] >>> 24) / 255.0;
    }
    return coverage;
  }
}
