package sketchbook.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Vec;

/** Joins and simplifies polylines with the JTS library, and converts to and from its types. */
final class JtsLines {
  private static final GeometryFactory JTS = new GeometryFactory();

  private JtsLines() {}

  /** Joins lines wherever just two of them meet. */
  static List<Polyline> joined(List<Polyline> lines) {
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
  static Polyline simplified(Polyline line, double tolerance) {
    List<Polyline> simple = of(DouglasPeuckerSimplifier.simplify(geometry(line), tolerance));
    return simple.isEmpty() || simple.get(0).length() == 0 ? line : simple.get(0);
  }

  static Geometry geometry(List<Polyline> lines) {
    return JTS.createMultiLineString(
        lines.stream().map(JtsLines::geometry).toArray(LineString[]::new));
  }

  private static LineString geometry(Polyline line) {
    return JTS.createLineString(
        line.points().stream()
            .map(point -> new Coordinate(point.x(), point.y()))
            .toArray(Coordinate[]::new));
  }

  /** The lines that a geometry is made of. */
  static List<Polyline> of(Geometry lines) {
    return IntStream.range(0, lines.getNumGeometries())
        .mapToObj(lines::getGeometryN)
        .filter(line -> !line.isEmpty())
        .map(
            line ->
                new Polyline(
                    Stream.of(line.getCoordinates())
                        .map(point -> new Vec(point.x, point.y))
                        .toList()))
        .toList();
  }
}
