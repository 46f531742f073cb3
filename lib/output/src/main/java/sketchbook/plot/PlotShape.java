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
import java.util.stream.IntStream;
import sketchbook.geometry.Box;
import sketchbook.geometry.FilledArea;
import sketchbook.geometry.Interval;
import sketchbook.geometry.Outlines;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Vec;
import sketchbook.picture.DrawnShape;
import sketchbook.plot.ShapeLines.Kind;

/**
 * A drawn shape in the page's coordinates, with its curves flattened to polylines.
 *
 * @param index its position in the drawing order
 * @param lines its outline. A point has a short line.
 * @param clip where it may draw: the page's area, within the sketch's clip
 */
record PlotShape(int index, DrawnShape drawn, List<Polyline> lines, FilledArea clip) {
  static List<PlotShape> of(List<DrawnShape> drawing, PlotPage page) {
    FilledArea area = regionWithEdges(page.area(), page);
    Map<Shape, FilledArea> clips = new IdentityHashMap<>();
    List<PlotShape> shapes = new ArrayList<>();
    for (DrawnShape drawn : drawing) {
      List<Polyline> lines = outline(drawn, page);
      if (!lines.isEmpty() && !drawn.isImage()) {
        FilledArea clip =
            drawn.clip() == null
                ? area
                : clips.computeIfAbsent(
                    drawn.clip(), own -> regionWithEdges(own, page).within(area));
        shapes.add(new PlotShape(shapes.size(), drawn, lines, clip));
      }
    }
    return shapes;
  }

  /** A convex shape, enlarged very slightly so that a line along its edge counts as inside. */
  private static FilledArea regionWithEdges(Shape shape, PlotPage page) {
    Vec centre = new Vec(shape.getBounds2D().getCenterX(), shape.getBounds2D().getCenterY());
    return FilledArea.of(
        Outlines.of(shape, page.tolerance()).stream()
            .map(line -> line.map(point -> centre.toward(point, 1 + 1e-7)))
            .toList(),
        false);
  }

  private static List<Polyline> outline(DrawnShape drawn, PlotPage page) {
    List<Polyline> lines = new ArrayList<>();
    for (Polyline line :
        Outlines.of(drawn.transform().createTransformedShape(drawn.shape()), page.tolerance())) {
      boolean straight = line.points().size() == 2 && !(drawn.shape() instanceof RectangularShape);
      if (drawn.stroke() == null) {
        if (!isFlat(line)) {
          lines.add(line.closed());
        }
      } else if (line.length() > 2 * page.tolerance()) {
        lines.add(line);
      } else if ((straight || line.length() > 0) && drawn.transform().getDeterminant() != 0) {
        Vec half = new Vec(page.dotLength() / 2, 0);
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

  /** What its stroke runs along: the outline, or the dashes of that. */
  List<Polyline> strokeLines(PlotPage page) {
    float[] dashes = drawn.pen().getDashArray();
    if (dashes == null || drawn.stroke() == null) {
      return lines;
    }
    double scale = Math.sqrt(Math.abs(drawn.transform().getDeterminant()));
    double period = IntStream.range(0, dashes.length).mapToDouble(i -> dashes[i]).sum() * scale;
    return period < 2 * page.dotLength()
        ? lines
        : lines.stream().flatMap(line -> dashesOf(line, scale, page).stream()).toList();
  }

  private List<Polyline> dashesOf(Polyline line, double scale, PlotPage page) {
    float[] dashes = drawn.pen().getDashArray();
    List<Interval> inked = new ArrayList<>();
    double length = line.length();
    double at = -drawn.pen().getDashPhase() * scale;
    for (int i = 0; at < length - 1e-9; at += dashes[i++ % dashes.length] * scale) {
      double end =
          Math.min(length, at + Math.max(page.dotLength(), dashes[i % dashes.length] * scale));
      if (i % 2 == 0 && end > 0) {
        inked.add(new Interval(Math.max(0, at), end));
      }
    }
    return Interval.cut(line, inked);
  }

  List<Polyline> clipped(List<Polyline> unclipped) {
    return unclipped.stream().flatMap(line -> clip.inside(line).stream()).toList();
  }

  FilledArea fill() {
    boolean evenOdd =
        drawn.shape().getPathIterator(null).getWindingRule() == PathIterator.WIND_EVEN_ODD;
    return FilledArea.of(lines, evenOdd).within(clip);
  }

  FilledArea stroke(double tolerance) {
    Shape painted =
        drawn.transform().createTransformedShape(drawn.pen().createStrokedShape(drawn.shape()));
    return FilledArea.of(painted, tolerance).within(clip);
  }

  /** The width of the stroke on the page. */
  double width() {
    return drawn.pen().getLineWidth() * Math.sqrt(Math.abs(drawn.transform().getDeterminant()));
  }

  boolean isStroked() {
    return drawn.stroke() != null && drawn.stroke().getAlpha() > 0;
  }

  boolean isFilled() {
    return drawn.fill() != null && drawn.fill().getAlpha() > 0;
  }

  /** Whether it is a fill that is plotted by its outline, since it has no stroke. */
  boolean isBareFill(PlotPage page) {
    return isFilled()
        && !isStroked()
        && drawn.pen() != DrawnShape.STROKED_FACE_PEN
        && !isBackground(page);
  }

  /** Whether its fill covers the whole page. */
  boolean isBackground(PlotPage page) {
    Box all = page.box().inset(0.01);
    Rectangle2D nearlyAll =
        new Rectangle2D.Double(all.left(), all.top(), all.width(), all.height());
    return isFilled() && drawn.covers(nearlyAll);
  }

  /** Labels parts of the outline with this shape's layer and colour. */
  ShapeLines toLines(List<Polyline> parts) {
    Kind kind = isStroked() ? Kind.STROKE : drawn.isMeshFace() ? Kind.MESH_EDGE : Kind.FILL_OUTLINE;
    Color colour = isStroked() ? drawn.stroke() : drawn.fill();
    return new ShapeLines(drawn.layer(), new Color(colour.getRGB()), kind, parts);
  }
}
