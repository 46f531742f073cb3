package sketchbook.geometry;

import java.awt.BasicStroke;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import sketchbook.Internal;

/**
 * Joins, simplifies and widens the lines of a plot, with the JTS library.
 *
 * @hidden
 */
@Internal
public final class JtsLines {

  private JtsLines() {}

  /** Joins lines wherever just two of them meet. */
  public static List<Polyline> joined(List<Polyline> lines) {
    LineMerger merger = new LineMerger();
    for (Polyline line : lines) {
      // Round as the file will, so that ends which differ only by floating-point error meet.
      merger.add(
          geometry(
              line.map(
                  p -> new Vec(Math.rint(p.x() * 1000) / 1000, Math.rint(p.y() * 1000) / 1000))));
    }
    List<Polyline> joined = new ArrayList<>();
    for (Object merged : merger.getMergedLineStrings()) {
      joined.addAll(of((LineString) merged));
    }
    return joined;
  }

  /** Without the points that move a line by less than a tolerance. */
  public static Polyline simplified(Polyline line, double tolerance) {
    List<Polyline> simple = of(DouglasPeuckerSimplifier.simplify(geometry(line), tolerance));
    return simple.isEmpty() || simple.get(0).length() == 0 ? line : simple.get(0);
  }

  /**
   * The outlines of all that lies within a distance of some lines.
   *
   * @param pen gives the ends and the corners, but not the width
   * @param pieces the straight pieces in a quarter of a circle
   */
  public static List<Polyline> around(
      List<Polyline> lines, double distance, BasicStroke pen, int pieces) {
    BufferParameters style =
        new BufferParameters(
            pieces,
            switch (pen.getEndCap()) {
              case BasicStroke.CAP_BUTT -> BufferParameters.CAP_FLAT;
              case BasicStroke.CAP_SQUARE -> BufferParameters.CAP_SQUARE;
              default -> BufferParameters.CAP_ROUND;
            },
            switch (pen.getLineJoin()) {
              case BasicStroke.JOIN_MITER -> BufferParameters.JOIN_MITRE;
              case BasicStroke.JOIN_BEVEL -> BufferParameters.JOIN_BEVEL;
              default -> BufferParameters.JOIN_ROUND;
            },
            pen.getMiterLimit());
    Geometry all =
        Jts.FACTORY.createMultiLineString(
            lines.stream().map(JtsLines::geometry).toArray(LineString[]::new));
    return of(BufferOp.bufferOp(all, distance, style).getBoundary());
  }

  private static LineString geometry(Polyline line) {
    return Jts.FACTORY.createLineString(Jts.coordinates(line));
  }

  /** The lines that a geometry is made of. */
  private static List<Polyline> of(Geometry lines) {
    return IntStream.range(0, lines.getNumGeometries())
        .mapToObj(lines::getGeometryN)
        .filter(line -> !line.isEmpty())
        .map(line -> Jts.polyline(line.getCoordinates()))
        .toList();
  }
}
