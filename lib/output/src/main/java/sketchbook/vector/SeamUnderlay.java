package sketchbook.vector;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import sketchbook.picture.Drawing;
import sketchbook.picture.DrawnShape;
import sketchbook.recipe.Size;

/**
 * Closes the seams between axis-aligned lines and rectangles that abut. A viewer antialiases each
 * edge separately, so the background shows through. A thin strip under both shapes hides it.
 */
public final class SeamUnderlay {
  /** Edges are compared in steps of one unit divided by this. */
  private static final int SUBUNITS = 256;

  /** A leading edge is a shape's left or top. Its place is in subunits. */
  private record Edge(boolean vertical, boolean leading, long place) {}

  /** The box that a shape covers. It is transposed when horizontal edges are matched. */
  private record Band(int index, Rectangle2D box, Color colour) {}

  private final List<DrawnShape> shapes;
  private final Size canvas;

  /** The latest bands on each edge, by where along it they start. */
  private final Map<Edge, NavigableMap<Double, Band>> edges = new HashMap<>();

  /** The strips that go just before each shape. */
  private final Map<Integer, List<DrawnShape>> strips = new HashMap<>();

  private SeamUnderlay(List<DrawnShape> shapes, Size canvas) {
    this.shapes = shapes;
    this.canvas = canvas;
  }

  /** The drawing, which is in the sketch's units, with strips among its shapes. */
  public static Drawing beneath(Drawing drawing, Size canvas) {
    SeamUnderlay underlay = new SeamUnderlay(drawing.shapes(), canvas);
    IntStream.range(0, drawing.shapes().size()).forEach(underlay::add);
    List<DrawnShape> all = new ArrayList<>();
    for (int i = 0; i < drawing.shapes().size(); i++) {
      all.addAll(underlay.strips.getOrDefault(i, List.of()));
      all.add(drawing.shapes().get(i));
    }
    return new Drawing(drawing.background(), all, drawing.rasterOnly());
  }

  private void add(int index) {
    DrawnShape drawn = shapes.get(index);
    if ((drawn.transform().getType()
                & (AffineTransform.TYPE_GENERAL_ROTATION | AffineTransform.TYPE_GENERAL_TRANSFORM))
            != 0
        || !drawn.effects().equals(DrawnShape.Effects.NONE)) {
      return;
    } else if (drawn.shape() instanceof Rectangle2D box
        && drawn.stroke() == null
        && drawn.hasOpaqueFill()) {
      add(index, box, drawn.fill());
    } else if (drawn.shape() instanceof Line2D line
        && drawn.hasOpaqueStroke()
        && drawn.pen().getDashArray() == null
        && (line.getX1() == line.getX2()) != (line.getY1() == line.getY2())) {
      Rectangle2D box = line.getBounds2D();
      double half = drawn.pen().getLineWidth() / 2;
      double cap = drawn.pen().getEndCap() == BasicStroke.CAP_SQUARE ? half : 0;
      double across = box.getWidth() == 0 ? half : cap;
      double down = box.getWidth() == 0 ? cap : half;
      add(
          index,
          new Rectangle2D.Double(
              box.getX() - across,
              box.getY() - down,
              box.getWidth() + 2 * across,
              box.getHeight() + 2 * down),
          drawn.stroke());
    }
  }

  private void add(int index, Rectangle2D covered, Color colour) {
    Rectangle2D box = shapes.get(index).transform().createTransformedShape(covered).getBounds2D();
    if (!covered.isEmpty() && Math.min(box.getWidth(), box.getHeight()) > 1.0 / SUBUNITS) {
      meet(new Band(index, box, colour), true);
      meet(new Band(index, transposed(box), colour), false);
    }
  }

  private void meet(Band band, boolean vertical) {
    for (boolean leading : new boolean[] {true, false}) {
      double at = leading ? band.box.getMinX() : band.box.getMaxX();
      long place = Math.round(at * SUBUNITS);
      NavigableMap<Double, Band> facing = edges.get(new Edge(vertical, !leading, place));
      if (facing != null) {
        double from =
            Objects.requireNonNullElse(facing.floorKey(band.box.getMinY()), band.box.getMinY());
        facing
            .subMap(from, band.box.getMaxY())
            .values()
            .forEach(earlier -> join(earlier, band, at, vertical));
      }
      edges
          .computeIfAbsent(new Edge(vertical, leading, place), first -> new TreeMap<>())
          .put(band.box.getMinY(), band);
    }
  }

  private void join(Band earlier, Band later, double at, boolean vertical) {
    DrawnShape first = shapes.get(earlier.index);
    DrawnShape second = shapes.get(later.index);
    double top = Math.max(earlier.box.getMinY(), later.box.getMinY());
    double bottom = Math.min(earlier.box.getMaxY(), later.box.getMaxY());
    if (bottom - top < 1.0 / SUBUNITS
        || !first.layer().equals(second.layer())
        || !areAlike(first.clip(), second.clip())) {
      return;
    }
    double left = Math.max(at - 1, Math.min(earlier.box.getMinX(), later.box.getMinX()));
    double right = Math.min(at + 1, Math.max(earlier.box.getMaxX(), later.box.getMaxX()));
    // Processing shifts lines by half a unit, so the last row's line must reach the page's edge.
    int side = vertical ? canvas.width() : canvas.height();
    right = second.stroke() != null && Math.abs(right + 0.5 - side) < 1.0 / SUBUNITS ? side : right;
    Rectangle2D strip = new Rectangle2D.Double(left, top, right - left, bottom - top);
    strips
        .computeIfAbsent(earlier.index, none -> new ArrayList<>())
        .add(
            DrawnShape.filled(
                vertical ? strip : transposed(strip),
                new AffineTransform(),
                earlier.colour,
                first.clip(),
                first.layer()));
  }

  private static boolean areAlike(Shape one, Shape other) {
    return one == other || one != null && other != null && new Area(one).equals(new Area(other));
  }

  private static Rectangle2D transposed(Rectangle2D box) {
    return new Rectangle2D.Double(box.getY(), box.getX(), box.getHeight(), box.getWidth());
  }
}
