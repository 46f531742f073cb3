package sketchbook.picture;

import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import sketchbook.geometry.Outlines;
import sketchbook.geometry.Vec;
import sketchbook.recipe.Paper;
import sketchbook.recipe.Size;

/**
 * The strip that a print shop cuts off each side of a print. What is inside the trim stays as it
 * is, and what touches its edge goes on to the edge of the page.
 */
public final class Bleed {
  /** In vectors, a strip this many millimetres wide inside the trim is stretched over the bleed. */
  private static final double SLIVER = 0.05;

  private final PageLayout layout;

  /** In millimetres, or 0 for none. */
  private final double width;

  public Bleed(PageLayout layout) {
    this.layout = layout;
    width = layout.isOnPaper() ? layout.bleed() : 0;
  }

  private int inPixels(double millimetres) {
    return (int) Math.round(millimetres * layout.dpi() / Paper.MM_PER_INCH);
  }

  /** The pixels of the whole page, for a picture of the trim. */
  public Size around(Size trim) {
    Paper paper = layout.paper();
    return width == 0
        ? trim
        : new Size(inPixels(paper.width() + 2 * width), inPixels(paper.height() + 2 * width));
  }

  /** A picture with its outermost pixels repeated to the page's edge. */
  public Picture around(Picture trim) {
    if (width == 0) {
      return trim;
    }
    Size inner = trim.size();
    Picture page = new Picture(around(inner));
    Size outer = page.size();
    int left = Math.min(inPixels(width), outer.width() - inner.width());
    int top = Math.min(inPixels(width), outer.height() - inner.height());
    int[] from = trim.pixels();
    int[] to = page.pixels();
    for (int y = 0; y < outer.height(); y++) {
      int source = Math.max(0, Math.min(inner.height() - 1, y - top)) * inner.width();
      int row = y * outer.width();
      Arrays.fill(to, row, row + left, from[source]);
      System.arraycopy(from, source, to, row + left, inner.width());
      Arrays.fill(
          to, row + left + inner.width(), row + outer.width(), from[source + inner.width() - 1]);
    }
    return page;
  }

  /**
   * A page in millimetres. Shapes that cross the trim simply go on, and those that were drawn up to
   * it are stretched.
   */
  public VectorPage around(VectorPage trim) {
    if (width == 0) {
      return trim;
    }
    Page page = trim.page();
    List<DrawnShape> shapes = new ArrayList<>();
    for (DrawnShape drawn : trim.drawing().shapes()) {
      shapes.addAll(page.margin() > 0 ? List.of() : extensions(drawn, page));
      shapes.add(drawn);
    }
    return new VectorPage(
        new Drawing(trim.drawing().background(), shapes, trim.drawing().rasterOnly())
            .placed(AffineTransform.getTranslateInstance(width, width)),
        new Page(
            page.units(),
            page.width() + 2 * width,
            page.height() + 2 * width,
            page.scale(),
            page.margin() > 0 ? page.margin() + width : 0),
        true,
        width);
  }

  /** How one axis is stretched over a part of the page, from one place to another. */
  private record Stretch(double from, double to, double scale, double shift) {}

  /** Copies of a shape for each side and corner of the bleed that it stops short of. */
  private List<DrawnShape> extensions(DrawnShape drawn, Page page) {
    if (new Rectangle2D.Double(0, 0, page.width(), page.height()).contains(drawn.paintedBounds())) {
      return List.of();
    }
    List<Stretch> across = stretches(drawn, page.width(), page.scale());
    List<Stretch> down =
        stretches(drawn.placed(new AffineTransform(0, 1, 1, 0, 0, 0)), page.height(), page.scale());
    List<DrawnShape> copies = new ArrayList<>();
    for (Stretch x : across) {
      for (Stretch y : down) {
        // With no stretch along either axis, it would be the shape itself.
        if (x != across.get(0) || y != down.get(0)) {
          copies.add(
              clipped(
                  drawn.placed(new AffineTransform(x.scale, 0, 0, y.scale, x.shift, y.shift)),
                  new Rectangle2D.Double(x.from, y.from, x.to - x.from, y.to - y.from)));
        }
      }
    }
    return copies;
  }

  /**
   * An image is also cropped, since viewers run out of memory on one that is stretched this far.
   */
  private static DrawnShape clipped(DrawnShape drawn, Rectangle2D box) {
    DrawnShape copy = drawn.within(box);
    if (!(drawn.effects().fill() instanceof Shading.Image image)) {
      return copy;
    }
    AffineTransform toPage = new AffineTransform(drawn.transform());
    toPage.concatenate(image.place());
    Picture whole = image.bitmap().picture();
    try {
      Rectangle part =
          toPage
              .createInverse()
              .createTransformedShape(box)
              .getBounds()
              .intersection(new Rectangle(whole.size().width(), whole.size().height()));
      AffineTransform place = new AffineTransform(image.place());
      place.translate(part.x, part.y);
      return part.isEmpty()
          ? copy
          : copy.with(
              new DrawnShape.Effects(
                  new Shading.Image(
                      Bitmap.of(Picture.of(whole.pixels(), whole.size().width(), part), true),
                      place,
                      image.tint(),
                      false),
                  null,
                  drawn.effects().blend()));
    } catch (NoninvertibleTransformException hasNoArea) {
      return copy;
    }
  }

  /**
   * Along x: no stretch, and then one for each end at which a shape stops short. {@code unit} is
   * one of the sketch's.
   */
  private List<Stretch> stretches(DrawnShape drawn, double length, double unit) {
    Shape painted =
        drawn.stroke() == null ? drawn.shape() : drawn.pen().createStrokedShape(drawn.shape());
    List<Vec> corners =
        Outlines.of(drawn.transform().createTransformedShape(painted), SLIVER / 10).stream()
            .flatMap(line -> line.points().stream())
            .toList();
    Rectangle2D clip = drawn.clip() == null ? drawn.paintedBounds() : drawn.clip().getBounds2D();
    // An opaque copy reaches a little under its original, so that no seam shows between them.
    double overlap = drawn.isOpaque() ? SLIVER : 0;
    double scale = width / SLIVER;
    List<Stretch> stretches = new ArrayList<>(List.of(new Stretch(-width, length + width, 1, 0)));
    if (stopsShort(corners, corner -> -Math.max(clip.getMinX(), corner.x()), unit)) {
      stretches.add(new Stretch(-width, overlap, scale, -width));
    }
    if (stopsShort(corners, corner -> Math.min(clip.getMaxX(), corner.x()) - length, unit)) {
      stretches.add(
          new Stretch(length - overlap, length + width, scale, length + width - scale * length));
    }
    return stretches;
  }

  /**
   * Whether a shape was meant to reach an edge: it ends at the trim, or in a straight side just
   * past it.
   */
  private boolean stopsShort(List<Vec> corners, ToDoubleFunction<Vec> pastTheTrim, double unit) {
    DoubleSummaryStatistics past = corners.stream().mapToDouble(pastTheTrim).summaryStatistics();
    if (past.getMin() >= 0 || past.getMax() < -SLIVER / 2 || past.getMax() >= width) {
      return false;
    }
    DoubleSummaryStatistics side =
        corners.stream()
            .filter(corner -> pastTheTrim.applyAsDouble(corner) > past.getMax() - 1e-6)
            .mapToDouble(Vec::y)
            .summaryStatistics();
    return past.getMax() <= 1.5 * unit || side.getMax() - side.getMin() > unit / 2;
  }
}
