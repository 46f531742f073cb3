package bench;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.locationtech.jts.triangulate.VoronoiDiagramBuilder;
import sketchbook.geometry.Box;
import sketchbook.geometry.Cells;
import sketchbook.geometry.Chance;
import sketchbook.geometry.Isolines;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Region;
import sketchbook.geometry.Vec;

/** Regions and cells beside bare JTS, at 10,000 and 100,000 points or edges, in a warm JVM. */
final class GeometryBench {
  private static final GeometryFactory JTS = new GeometryFactory();
  private static final Box PAGE = new Box(0, 0, 1000, 1000);

  /** The same work by both. {@code bare} is null where JTS has no such thing. */
  private record Job(Supplier<?> ours, Supplier<?> bare) {}

  private GeometryBench() {}

  static void run() throws Exception {
    Subject.table("Geometry, ms", "10,000", "JTS", "100,000", "JTS", "ten times the input");
    row(
        "a region from an outline",
        count ->
            outlines(
                count,
                (one, other) -> new Job(() -> Region.of(one), () -> polygon(one).isValid())));
    row(
        "union",
        count ->
            regions(
                count,
                Region::plus,
                (one, other) -> OverlayNGRobust.overlay(one, other, OverlayNG.UNION)));
    row(
        "difference",
        count ->
            regions(
                count,
                Region::minus,
                (one, other) -> OverlayNGRobust.overlay(one, other, OverlayNG.DIFFERENCE)));
    row(
        "growing",
        count -> regions(count, (one, other) -> one.grown(5), (one, other) -> one.buffer(5, 16)));
    row(
        "hatching",
        count ->
            regions(
                count,
                (one, other) -> one.hatch(90, 2),
                (one, other) -> OverlayNGRobust.overlay(rows(), one, OverlayNG.INTERSECTION)));
    row("clipping lines to 1,000 edges", GeometryBench::clipping);
    row(
        "Voronoi",
        count ->
            cells(
                count,
                points -> Cells.voronoi(points, Region.of(PAGE)),
                sites -> {
                  VoronoiDiagramBuilder builder = new VoronoiDiagramBuilder();
                  builder.setSites(sites);
                  return builder.getDiagram(JTS);
                }));
    row(
        "Delaunay",
        count ->
            cells(
                count,
                Cells::delaunay,
                sites -> {
                  DelaunayTriangulationBuilder builder = new DelaunayTriangulationBuilder();
                  builder.setSites(sites);
                  return builder.getTriangles(JTS);
                }));
    row(
        "Poisson discs",
        count ->
            new Job(() -> new Chance(1).scatter(Region.of(PAGE), 780 / Math.sqrt(count)), null));
    row(
        "isolines",
        count ->
            new Job(
                () -> Isolines.of(new Chance(1).patches(), PAGE, 1000 / Math.sqrt(count), 0),
                null));
  }

  private static Polyline flower(int edges, double turn) {
    return Polyline.traced(
        edges,
        t ->
            PAGE.centre()
                .moved(360 * t % 360, 400 + 60 * Vec.ofHeading(turn + 360 * 12 * (t % 1)).x()));
  }

  private static Coordinate[] coordinates(List<Vec> points) {
    return points.stream()
        .map(point -> new Coordinate(point.x(), point.y()))
        .toArray(Coordinate[]::new);
  }

  private static Geometry polygon(Polyline outline) {
    return JTS.createPolygon(coordinates(outline.points()));
  }

  private static Geometry rows() {
    return JTS.buildGeometry(
        Region.of(PAGE).hatch(90, 2).stream()
            .map(line -> JTS.createLineString(coordinates(line.points())))
            .toList());
  }

  private static Job outlines(int edges, BiFunction<Polyline, Polyline, Job> job) {
    return job.apply(flower(edges, 0), flower(edges, 100));
  }

  private static Job regions(
      int edges, BiFunction<Region, Region, ?> ours, BiFunction<Geometry, Geometry, ?> bare) {
    return outlines(
        edges,
        (one, other) -> {
          List<Region> regions = List.of(Region.of(one), Region.of(other));
          List<Geometry> polygons = List.of(polygon(one), polygon(other));
          return new Job(
              () -> ours.apply(regions.get(0), regions.get(1)),
              () -> bare.apply(polygons.get(0), polygons.get(1)));
        });
  }

  private static Job clipping(int count) {
    Chance chance = new Chance(1);
    List<Polyline> lines =
        Stream.generate(() -> chance.in(PAGE))
            .limit(count)
            .map(from -> Polyline.of(from, from.moved(chance.between(0, 360), 40)))
            .toList();
    return regions(
        1000,
        (region, other) -> lines.stream().map(region::clip).toList(),
        (polygon, other) -> {
          PreparedGeometry prepared = PreparedGeometryFactory.prepare(polygon);
          return lines.stream()
              .map(line -> JTS.createLineString(coordinates(line.points())))
              .filter(prepared::intersects)
              .map(
                  line ->
                      prepared.containsProperly(line)
                          ? line
                          : OverlayNGRobust.overlay(line, polygon, OverlayNG.INTERSECTION))
              .toList();
        });
  }

  private static Job cells(
      int count, Function<List<Vec>, ?> ours, Function<List<Coordinate>, ?> bare) {
    Chance chance = new Chance(1);
    List<Vec> points = Stream.generate(() -> chance.in(PAGE)).limit(count).toList();
    return new Job(() -> ours.apply(points), () -> bare.apply(List.of(coordinates(points))));
  }

  private static void row(String name, IntFunction<Job> jobs) throws Exception {
    Job few = jobs.apply(10_000);
    Job many = jobs.apply(100_000);
    // The larger goes first, and warms the JVM for the smaller.
    double[] millis = {millis(many.ours), millis(many.bare), millis(few.ours), millis(few.bare)};
    Subject.row(
        "%s | %.1f | %.1f | %.0f | %.0f | %.1fx",
        name, millis[2], millis[3], millis[0], millis[1], millis[0] / millis[2]);
  }

  private static double millis(Supplier<?> work) throws Exception {
    return work == null ? Double.NaN : Subject.median(7, () -> 1000 * Subject.seconds(work::get));
  }
}
