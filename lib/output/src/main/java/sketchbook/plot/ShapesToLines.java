package sketchbook.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sketchbook.geometry.HiddenLines;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Segment;
import sketchbook.geometry.Vec;
import sketchbook.picture.DrawnShape;
import sketchbook.recipe.Plotting;

/** Turns shapes into pen lines: removes hidden lines, fills wide strokes and hatches fills. */
final class ShapesToLines {
  /**
   * Each shape has three levels in {@link HiddenLines}. The outline of a fill lies under the fill,
   * so that the fill hides the loops where the outline crosses itself.
   */
  private static final int FILL_OUTLINE = 0;

  private static final int FILL = 1;
  private static final int STROKE = 2;

  /** With no pen width given, a stroke counts as wide above this many of the sketch's units. */
  private static final double WIDE_UNITS = 2;

  private final List<PlotShape> shapes;
  private final Plotting plotting;
  private final PlotPage page;
  private final PaperContrast contrast;
  private final double wideFrom;
  private final int[] group;
  private final Map<Integer, List<Polyline>> passes = new HashMap<>();

  /** {@code unit} is the length on the page of one of the sketch's units. */
  ShapesToLines(
      List<PlotShape> shapes,
      Plotting plotting,
      PlotPage page,
      PaperContrast contrast,
      double unit) {
    this.shapes = shapes;
    this.plotting = plotting;
    this.page = page;
    this.contrast = contrast;
    wideFrom =
        page.pen() > 0
            ? WideStrokes.WIDE * page.pen()
            : Math.max(WIDE_UNITS * unit * 1.001, 2 * page.penOrDefault());
    group = new int[shapes.isEmpty() ? 0 : shapes.get(shapes.size() - 1).index() + 1];
  }

  /** {@code step} is run twice for each shape. */
  List<ShapeLines> lines(Runnable step) {
    shapes.stream().filter(shape -> !shape.isStroked()).forEach(shape -> step.run());
    for (List<PlotShape> connected :
        ConnectedStrokes.of(
            shapes.stream().filter(PlotShape::isStroked).toList(), contrast, page.tolerance())) {
      connected.forEach(shape -> group[shape.index()] = connected.get(0).index());
      if (page.pen() > 0
          && connected.stream().anyMatch(this::isWide)
          && !contrast.isPaper(connected.get(0).drawn().stroke())) {
        passes.putAll(new WideStrokes(page).of(connected));
      }
      connected.forEach(shape -> step.run());
    }
    HiddenLines hiddenLines =
        new HiddenLines(
            plotting.hidesLines() || plotting.hatches() ? occluders() : List.of(),
            page.box(),
            page.tolerance());
    List<ShapeLines> lines = new ArrayList<>();
    for (PlotShape shape : shapes) {
      if (shape.isStroked()
          ? !contrast.isPaper(shape.drawn().stroke())
          : hasVisibleFill(shape) && shape.isBareFill(page)) {
        lines.add(outline(shape, hiddenLines));
      }
      if (plotting.hatches() && hasVisibleFill(shape)) {
        lines.add(hatching(shape, hiddenLines));
      }
      step.run();
    }
    return lines;
  }

  private boolean isWide(PlotShape shape) {
    return shape.width() >= wideFrom;
  }

  private boolean hasVisibleFill(PlotShape shape) {
    return shape.isFilled() && !contrast.isPaper(shape.drawn().fill());
  }

  private static int level(PlotShape shape, int part) {
    return 3 * shape.index() + part;
  }

  private List<HiddenLines.Occluder> occluders() {
    List<HiddenLines.Occluder> occluders = new ArrayList<>();
    for (PlotShape shape : shapes) {
      DrawnShape drawn = shape.drawn();
      if (drawn.hasOpaqueFill()) {
        occluders.add(
            new HiddenLines.Occluder(shape.fill(), level(shape, FILL), HiddenLines.NO_GROUP));
      }
      // A line in the paper's colour has no pen, and shows only as a gap in the hatching.
      if (drawn.hasOpaqueStroke()
          && (isWide(shape) || plotting.hatches() && contrast.isPaper(drawn.stroke()))) {
        occluders.add(
            new HiddenLines.Occluder(
                shape.stroke(page.tolerance()), level(shape, STROKE), group[shape.index()]));
      }
    }
    return occluders;
  }

  private ShapeLines outline(PlotShape shape, HiddenLines hiddenLines) {
    List<Polyline> parts = passes.remove(shape.index());
    if (parts == null) {
      parts = shape.clipped(shape.strokeLines(page));
    }
    if (!plotting.hidesLines()) {
      return shape.toLines(parts);
    }
    return shape.toLines(
        shape.isStroked()
            ? hiddenLines.visible(parts, level(shape, STROKE), group[shape.index()])
            : hiddenLines.visible(parts, level(shape, FILL_OUTLINE), HiddenLines.NO_GROUP));
  }

  private ShapeLines hatching(PlotShape shape, HiddenLines hiddenLines) {
    Color fill = shape.drawn().fill();
    Hatching hatch =
        new Hatching(
            shape.fill(),
            parts -> hiddenLines.visible(parts, level(shape, FILL), HiddenLines.NO_GROUP),
            hatchHeading(shape),
            contrast.of(fill),
            page.penOrDefault());
    return new ShapeLines(
        shape.drawn().layer(), new Color(fill.getRGB()), ShapeLines.Kind.HATCH, hatch.lines());
  }

  /**
   * Hatching runs at 45 degrees to a shape's long axis, so it turns with the shape. Each
   * translucent fill gets another angle, so that overlapping fills cross-hatch and look darker.
   */
  private static double hatchHeading(PlotShape shape) {
    // Sums the edges as vectors at twice their angle, so that opposite edges add up.
    double xx = 0;
    double xy = 0;
    double perimeter = 0;
    for (Polyline line : shape.lines()) {
      for (Segment edge : line.segments()) {
        Vec direction = edge.direction();
        xx += edge.length() * (direction.x() * direction.x() - direction.y() * direction.y());
        xy += edge.length() * 2 * direction.x() * direction.y();
        perimeter += edge.length();
      }
    }
    double axis =
        Math.hypot(xx, xy) < 0.1 * perimeter ? 0 : Math.toDegrees(StrictMath.atan2(xy, xx)) / 2;
    // Tall and wide boxes get the same angle.
    double slant = 45 + (Math.abs(axis) > 89.99 ? 0 : axis);
    return shape.drawn().hasOpaqueFill() ? slant : slant + 68.75 * shape.index();
  }
}
