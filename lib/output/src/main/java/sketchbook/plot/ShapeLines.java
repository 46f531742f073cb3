package sketchbook.plot;

import java.awt.Color;
import java.util.List;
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

  double length() {
    return lines.stream().mapToDouble(Polyline::length).sum();
  }

  ShapeLines with(List<Polyline> others) {
    return new ShapeLines(layer, colour, kind, others);
  }
}
