package sketchbook.export.plot;

import java.awt.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import sketchbook.geometry.Box;
import sketchbook.geometry.Outlines;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Segment;
import sketchbook.geometry.SpatialIndex;
import sketchbook.geometry.Vec;

/** Clips, joins and orders the lines of one pen. A line of no length is a dot. */
final class PenLines {
  private static final GeometryFactory JTS = new GeometryFactory();

  private PenLines() {}

  /** One end of a line, by the line's place in its list. */
  private record End(int line, boolean last) {}

  /** The parts of lines that lie inside a convex shape. */
  static List<Polyline> clipped(List<Polyline> lines, Shape area) {
    List<Polyline> inside = new ArrayList<>();
    for (Polyline line : lines) {
      if (line.points().stream().allMatch(point -> area.contains(point.x(), point.y()))) {
        inside.add(line);
      } else if (line.length() > 0 && !area.getBounds2D().isEmpty()) {
        Geometry polygon = JTS.createPolygon(coordinates(Outlines.of(area, 1).get(0).closed()));
        Geometry parts =
            OverlayNGRobust.overlay(
                JTS.createLineString(coordinates(line)), polygon, OverlayNG.INTERSECTION);
        for (int i = 0; i < parts.getNumGeometries(); i++) {
          if (parts.getGeometryN(i) instanceof LineString part && !part.isEmpty()) {
            inside.add(polyline(part));
          }
        }
      }
    }
    return inside;
  }

  /** Joins lines wherever just two of them meet. */
  static List<Polyline> joined(List<Polyline> lines) {
    LineMerger merger = new LineMerger();
    List<Polyline> joined = new ArrayList<>();
    for (Polyline line : lines) {
      // Rounded as the file will be, so that ends which a float's error parted meet again.
      Polyline rounded =
          line.map(p -> new Vec(Math.rint(p.x() * 1000) / 1000, Math.rint(p.y() * 1000) / 1000));
      if (rounded.length() == 0) {
        joined.add(rounded);
      } else {
        merger.add(JTS.createLineString(coordinates(rounded)));
      }
    }
    for (Object merged : merger.getMergedLineStrings()) {
      joined.add(polyline((LineString) merged));
    }
    return joined;
  }

  /** Goes always to the nearest free end, and does not lift the pen if that touches the last. */
  static List<Polyline> ordered(List<Polyline> lines, Vec start, double tolerance) {
    if (lines.isEmpty()) {
      return lines;
    }
    Box extent =
        Box.around(lines.stream().flatMap(line -> Stream.of(line.first(), line.last())).toList());
    SpatialIndex<End> ends =
        new SpatialIndex<>(
            tolerance + (extent.width() + extent.height()) / Math.sqrt(lines.size()) / 2);
    for (int i = 0; i < lines.size(); i++) {
      ends.add(lines.get(i).first(), new End(i, false));
      ends.add(lines.get(i).last(), new End(i, true));
    }
    List<List<Vec>> strokes = new ArrayList<>();
    for (Vec at = start; !ends.isEmpty(); ) {
      End end = ends.nearest(at).orElseThrow();
      Polyline line = end.last ? lines.get(end.line).reversed() : lines.get(end.line);
      for (Vec tip : List.of(line.first(), line.last())) {
        ends.remove(new Segment(tip, tip), tolerance, other -> other.line == end.line);
      }
      if (strokes.isEmpty() || at.distanceTo(line.first()) > tolerance) {
        strokes.add(new ArrayList<>(List.of(line.first())));
      }
      strokes.get(strokes.size() - 1).addAll(line.points().subList(1, line.points().size()));
      at = line.last();
    }
    return strokes.stream().map(Polyline::new).toList();
  }

  private static Coordinate[] coordinates(Polyline line) {
    return line.points().stream()
        .map(point -> new Coordinate(point.x(), point.y()))
        .toArray(Coordinate[]::new);
  }

  private static Polyline polyline(LineString line) {
    return new Polyline(
        Stream.of(line.getCoordinates()).map(point -> new Vec(point.x, point.y)).toList());
  }
}
