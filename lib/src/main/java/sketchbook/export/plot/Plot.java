package sketchbook.export.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sketchbook.geometry.Outlines;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Vec;
import sketchbook.stage.Drawing;
import sketchbook.stage.DrawnShape;
import sketchbook.text.Colours;

/**
 * A drawing made fit for a pen plotter: lines only, each drawn once, in an order that spares
 * travel. Each named layer is a pen. Where the sketch names none, each colour is.
 */
public final class Plot {
  /** More colours than this are shading, not pens. */
  private static final int MOST_COLOUR_PENS = 12;

  private final List<Polyline> before = new ArrayList<>();
  private final List<Polyline> after = new ArrayList<>();
  private final List<DrawnShape> strokes = new ArrayList<>();
  private final Set<String> gaps;

  /** {@code area} is where the pen may go. */
  public Plot(Drawing drawing, Rectangle2D area) {
    gaps = drawing.gaps();
    // On A4 this is a sixtieth of a millimetre, and the nib is 0.35 mm.
    double tolerance = Math.min(area.getWidth(), area.getHeight()) / 12_000;
    Map<DrawnShape, List<Polyline>> outlines = new IdentityHashMap<>();
    // A mesh's faces come last, so that they add only the edges that have no stroke.
    List<DrawnShape> shapes =
        drawing.shapes().stream()
            .filter(mark -> isInked(mark, area))
            .sorted(Comparator.comparing(DrawnShape::isFacet))
            .toList();
    for (DrawnShape mark : shapes) {
      Shape shape = mark.transform().createTransformedShape(mark.shape());
      List<Polyline> lines =
          Outlines.of(shape, tolerance).stream()
              .map(line -> mark.stroke() == null ? line.closed() : line)
              .toList();
      before.addAll(lines);
      outlines.put(
          mark,
          PenLines.clipped(
              mark.clip() == null ? lines : PenLines.clipped(lines, mark.clip()), area));
    }
    DrawnLines drawn = new DrawnLines(before, tolerance);
    Vec at = Vec.ZERO;
    for (Map.Entry<String, List<DrawnShape>> pen : pens(shapes).entrySet()) {
      List<Polyline> fresh =
          pen.getValue().stream()
              .flatMap(mark -> outlines.get(mark).stream())
              .flatMap(line -> drawn.add(line).stream())
              .toList();
      Color colour = commonestColour(pen.getValue());
      BasicStroke nib =
          new BasicStroke((float) (tolerance * 20), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
      for (Polyline line : PenLines.ordered(PenLines.joined(fresh), at, tolerance)) {
        after.add(line);
        strokes.add(
            new DrawnShape(
                path(line), new AffineTransform(), null, colour, nib, true, null, pen.getKey()));
        at = line.last();
      }
    }
  }

  /** What is unseen takes no ink, and nor does a fill of the whole page: that is a background. */
  private static boolean isInked(DrawnShape mark, Rectangle2D area) {
    Rectangle2D nearlyAll =
        new Rectangle2D.Double(
            area.getX() + 0.01,
            area.getY() + 0.01,
            area.getWidth() - 0.02,
            area.getHeight() - 0.02);
    return mark.stroke() != null
        ? mark.stroke().getAlpha() > 0
        : mark.fill().getAlpha() > 0
            && !mark.transform().createTransformedShape(mark.shape()).contains(nearlyAll);
  }

  private static Map<String, List<DrawnShape>> pens(List<DrawnShape> shapes) {
    Predicate<DrawnShape> unnamed = mark -> mark.layer().equals(Drawing.DEFAULT_LAYER);
    long colours = shapes.stream().filter(unnamed).map(Plot::colour).distinct().count();
    boolean byColour = colours > 1 && colours <= MOST_COLOUR_PENS;
    return shapes.stream()
        .collect(
            Collectors.groupingBy(
                mark ->
                    byColour && unnamed.test(mark)
                        ? Colours.text(colour(mark).getRGB())
                        : mark.layer(),
                LinkedHashMap::new,
                Collectors.toList()));
  }

  private static Color colour(DrawnShape mark) {
    return new Color((mark.stroke() != null ? mark.stroke() : mark.fill()).getRGB());
  }

  private static Color commonestColour(List<DrawnShape> shapes) {
    Map<Color, Long> counts =
        shapes.stream()
            .collect(
                Collectors.groupingBy(Plot::colour, LinkedHashMap::new, Collectors.counting()));
    return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  private static Shape path(Polyline line) {
    Path2D path = new Path2D.Double();
    path.moveTo(line.first().x(), line.first().y());
    line.points().stream().skip(1).forEach(point -> path.lineTo(point.x(), point.y()));
    return path;
  }

  public Drawing drawing() {
    return new Drawing(null, strokes, gaps);
  }

  /** Lifts and travel, as the sketch drew them and as they are now. */
  public String report(String unit) {
    return String.format(
        Locale.ROOT,
        "Pen lifts: %d before, %d after. Travel: %.0f %s before, %.0f %s after, for %.0f %s of"
            + " line.",
        before.size(),
        after.size(),
        travel(before),
        unit,
        travel(after),
        unit,
        after.stream().mapToDouble(Polyline::length).sum(),
        unit);
  }

  private static double travel(List<Polyline> lines) {
    return IntStream.range(1, lines.size())
        .mapToDouble(i -> lines.get(i - 1).last().distanceTo(lines.get(i).first()))
        .sum();
  }
}
