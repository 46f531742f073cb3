package sketchbook.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/** Divides the plane by some points. They may lie on a grid or in a row, be repeated, or be few. */
public final class Cells {
  private Cells() {}

  /**
   * The Voronoi cells: for each point, in their order, the part of a region that is nearer to it
   * than to any other. They tile the region. So a point that repeats an earlier one has an empty
   * cell, and one outside the region may have.
   */
  public static List<Region> voronoi(List<Vec> points, Region region) {
    Triangulation mesh = new Triangulation(points);
    List<Vec> sites = List.copyOf(points);
    List<Vec> box = region.bounds().outline().points().subList(0, 4);
    List<List<Vec>> corners = new ArrayList<>(Collections.nCopies(sites.size(), List.of()));
    IntStream.of(mesh.distinct).forEach(site -> corners.set(site, box));
    mesh.forEachEdge(
        (own, other) ->
            corners.set(own, nearerPart(corners.get(own), sites.get(own), sites.get(other))));
    PreparedGeometry prepared = PreparedGeometryFactory.prepare(region.shape);
    Region empty = Region.of(List.of());
    return corners.stream()
        .map(
            each ->
                each.size() < 3
                    ? empty
                    : new Region(
                        Jts.FACTORY.createPolygon(Jts.coordinates(new Polyline(each).closed()))))
        .map(
            cell ->
                cell.area() == 0 || !prepared.intersects(cell.shape)
                    ? empty
                    : prepared.covers(cell.shape) ? cell : cell.within(region))
        .toList();
  }

  /** The part of a convex polygon that is nearer to one point than to another. */
  private static List<Vec> nearerPart(List<Vec> corners, Vec own, Vec other) {
    Vec middle = own.plus(other).times(0.5);
    Vec away = other.minus(own);
    List<Vec> kept = new ArrayList<>(corners.size() + 1);
    for (int i = 0; i < corners.size(); i++) {
      Vec from = corners.get(i);
      Vec to = corners.get((i + 1) % corners.size());
      double start = beyond(from, middle, away);
      double end = beyond(to, middle, away);
      if (start <= 0) {
        kept.add(from);
      }
      if (start < 0 && end > 0 || start > 0 && end < 0) {
        kept.add(from.toward(to, start / (start - end)));
      }
    }
    return kept;
  }

  /**
   * How far past a line a corner is. Within rounding it is on it, as where four cells of a grid
   * meet.
   */
  private static double beyond(Vec corner, Vec onLine, Vec away) {
    double past = corner.minus(onLine).dot(away);
    double rounding =
        1e-13
            * (Math.abs(corner.x())
                + Math.abs(corner.y())
                + Math.abs(onLine.x())
                + Math.abs(onLine.y()))
            * (Math.abs(away.x()) + Math.abs(away.y()));
    return Math.abs(past) <= rounding ? 0 : past;
  }

  /**
   * The Delaunay triangles, each closed: they fill the points' convex hull, and no point lies
   * inside any one's circumcircle. Points in a row have none.
   */
  public static List<Polyline> delaunay(List<Vec> points) {
    return new Triangulation(points).triangles();
  }
}
