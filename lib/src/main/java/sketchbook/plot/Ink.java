package sketchbook.plot;

import java.awt.Color;
import java.util.List;
import sketchbook.geometry.Polyline;

/** Lines that one shape leaves in one colour. */
record Ink(String layer, Color colour, Kind kind, List<Polyline> lines) {
  /** What the lines stand for. Where two would lie on each other, the earlier kind is drawn. */
  enum Kind {
    STROKE,
    EDGE,
    FACET,
    HATCH
  }

  double length() {
    return lines.stream().mapToDouble(Polyline::length).sum();
  }

  Ink with(List<Polyline> others) {
    return new Ink(layer, colour, kind, others);
  }
}
