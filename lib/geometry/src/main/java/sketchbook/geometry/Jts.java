package sketchbook.geometry;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.CoverageUnion;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** Converts between our types and those of JTS, which no public method shows. */
final class Jts {
  static final GeometryFactory FACTORY = new GeometryFactory();

  private Jts() {}

  static double finite(String what, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(what + " must be a finite number, not " + value);
    }
    return value;
  }

  static double positive(String what, double value) {
    if (finite(what, value) <= 0) {
      throw new IllegalArgumentException(what + " must be above 0, not " + value);
    }
    return value;
  }

  static Coordinate coordinate(Vec point) {
    return new Coordinate(finite("A point's x", point.x()), finite("A point's y", point.y()));
  }

  static Coordinate[] coordinates(Polyline line) {
    return line.points().stream().map(Jts::coordinate).toArray(Coordinate[]::new);
  }

  static Vec vec(Coordinate point) {
    return new Vec(point.x, point.y);
  }

  static Polyline polyline(Coordinate[] points) {
    return new Polyline(Stream.of(points).map(Jts::vec).toList());
  }

  /** The polygons of a result, without the lines and points where shapes only touch. */
  static List<Polygon> polygons(Geometry any) {
    return IntStream.range(0, any.getNumGeometries())
        .mapToObj(any::getGeometryN)
        .filter(part -> part instanceof Polygon && !part.isEmpty())
        .map(Polygon.class::cast)
        .toList();
  }

  static Geometry together(List<Polygon> parts) {
    return parts.size() == 1
        ? parts.get(0)
        : FACTORY.createMultiPolygon(parts.toArray(Polygon[]::new));
  }

  /** What some outlines fill by the even-odd or the non-zero rule, however they cross or touch. */
  static Geometry filled(List<Polyline> outlines, boolean evenOdd) {
    List<Coordinate[]> rings =
        outlines.stream()
            .map(line -> coordinates(line.closed()))
            .filter(ring -> ring.length > 3)
            .toList();
    if (rings.size() == 1 && FACTORY.createPolygon(rings.get(0)).isValid()) {
      return FACTORY.createPolygon(rings.get(0));
    }
    // The outlines are cut wherever they meet. Each face that they then enclose is in or out as a
    // whole.
    Geometry lines =
        FACTORY.createMultiLineString(
            rings.stream().map(FACTORY::createLineString).toArray(LineString[]::new));
    Polygonizer faces = new Polygonizer();
    faces.add(OverlayNGRobust.overlay(lines, FACTORY.createLineString(), OverlayNG.UNION));
    FilledArea filled = FilledArea.of(outlines, evenOdd);
    List<Polygon> inside =
        polygons(faces.getGeometry()).stream()
            .filter(face -> filled.contains(vec(face.getInteriorPoint().getCoordinate())))
            .toList();
    return inside.size() < 2 ? together(inside) : CoverageUnion.union(together(inside));
  }
}
