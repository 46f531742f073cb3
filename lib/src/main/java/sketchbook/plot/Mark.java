package sketchbook.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RectangularShape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import sketchbook.geometry.Box;
import sketchbook.geometry.Outlines;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Region;
import sketchbook.geometry.Vec;
import sketchbook.picture.DrawnShape;

/**
 * One drawn shape as it lies on the bed.
 *
 * @param place its place in the order of drawing
 * @param lines its outline. There is none for a shape of no size, and a short line for a point.
 * @param bounds where it may leave ink: the bed, within its clip
 */
record Mark(int place, DrawnShape drawn, List<Polyline> lines, Region bounds) {
  static List<Mark> of(List<DrawnShape> shapes, PlotPage bed) {
    Region area = withEdges(bed.area(), bed);
    Map<Shape, Region> clips = new IdentityHashMap<>();
    List<Mark> marks = new ArrayList<>();
    for (DrawnShape drawn : shapes) {
      List<Polyline> lines = outline(drawn, bed);
      if (!lines.isEmpty() && !drawn.isImage()) {
        Region bounds =
            drawn.clip() == null
                ? area
                : clips.computeIfAbsent(drawn.clip(), clip -> withEdges(clip, bed).within(area));
        marks.add(new Mark(marks.size(), drawn, lines, bounds));
      }
    }
    return marks;
  }

  /** A convex shape, grown by a hair so that a line along its edge lies in it. */
  private static Region withEdges(Shape shape, PlotPage bed) {
    Vec centre = new Vec(shape.getBounds2D().getCenterX(), shape.getBounds2D().getCenterY());
    return Region.of(
        Outlines.of(shape, bed.tolerance()).stream()
            .map(line -> line.map(point -> centre.toward(point, 1 + 1e-7)))
            .toList(),
        false);
  }

  private static List<Polyline> outline(DrawnShape drawn, PlotPage bed) {
    List<Polyline> lines = new ArrayList<>();
    for (Polyline line :
        Outlines.of(drawn.transform().createTransformedShape(drawn.shape()), bed.tolerance())) {
      boolean straight = line.points().size() == 2 && !(drawn.shape() instanceof RectangularShape);
      if (drawn.stroke() == null) {
        if (!isFlat(line)) {
          lines.add(line.closed());
        }
      } else if (line.length() > 2 * bed.tolerance()) {
        lines.add(line);
      } else if ((straight || line.length() > 0) && drawn.transform().getDeterminant() != 0) {
        Vec half = new Vec(bed.dot() / 2, 0);
        lines.add(Polyline.of(line.first().minus(half), line.first().plus(half)));
      }
    }
    return lines;
  }

  /** Whether all of a line's points lie in a row, so that filling it paints nothing. */
  private static boolean isFlat(Polyline line) {
    Vec far =
        Collections.max(line.points(), Comparator.comparingDouble(line.first()::distanceTo))
            .minus(line.first());
    return line.points().stream()
        .allMatch(point -> Math.abs(far.cross(point.minus(line.first()))) <= 1e-9 * far.dot(far));
  }

  /** The parts of some lines that may be drawn. */
  List<Polyline> bounded(List<Polyline> some) {
    return some.stream().flatMap(line -> bounds.inside(line).stream()).toList();
  }

  Region fill() {
    boolean evenOdd =
        drawn.shape().getPathIterator(null).getWindingRule() == PathIterator.WIND_EVEN_ODD;
    return Region.of(lines, evenOdd).within(bounds);
  }

  Region stroke(double tolerance) {
    Shape band =
        drawn.transform().createTransformedShape(drawn.pen().createStrokedShape(drawn.shape()));
    return Region.of(band, tolerance).within(bounds);
  }

  /** The width of the stroke on the bed. */
  double width() {
    return drawn.pen().getLineWidth() * Math.sqrt(Math.abs(drawn.transform().getDeterminant()));
  }

  boolean isStroked() {
    return drawn.stroke() != null && drawn.stroke().getAlpha() > 0;
  }

  boolean isFilled() {
    return drawn.fill() != null && drawn.fill().getAlpha() > 0;
  }

  /** A fill of the whole bed is a background. */
  boolean fillsAll(PlotPage bed) {
    Box all = bed.box().inset(0.01);
    Rectangle2D nearlyAll =
        new Rectangle2D.Double(all.left(), all.top(), all.width(), all.height());
    return isFilled() && drawn.covers(nearlyAll);
  }

  /** The shape's own lines, in its own colour. */
  Ink ink(List<Polyline> left) {
    Ink.Kind kind =
        isStroked() ? Ink.Kind.STROKE : drawn.isFacet() ? Ink.Kind.FACET : Ink.Kind.EDGE;
    return new Ink(
        drawn.layer(),
        new Color((isStroked() ? drawn.stroke() : drawn.fill()).getRGB()),
        kind,
        left);
  }
}
