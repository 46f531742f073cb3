package sketchbook.plot;

import java.awt.Color;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import sketchbook.geometry.Polyline;

/** The lines that are plotted for one shape's outline, or for its hatching. */
record ShapeLines(String layer, Color colour, Kind kind, List<Polyline> lines) {
  /** Where lines of two kinds overlap, the kind listed first is kept. */
  enum Kind {
    STROKE,
    FILL_OUTLINE,
    MESH_EDGE,
    HATCH
  }

  /** The indices of a drawing's lines, with those first that are kept where two overlap. */
  static List<Integer> topFirst(List<ShapeLines> all) {
    return IntStream.range(0, all.size())
        .boxed()
        .sorted(Comparator.<Integer, Kind>comparing(i -> all.get(i).kind).thenComparing(i -> -i))
        .toList();
  }

  double length() {
    return lines.stream().mapToDouble(Polyline::length).sum();
  }

  ShapeLines with(List<Polyline> others) {
    return new ShapeLines(layer, colour, kind, others);
  }
}
