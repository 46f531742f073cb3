package sketchbook.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * A part of the plane, with its edges. It is immutable, and may be empty, have holes or have
 * several parts. Outlines may cross themselves, touch, repeat a point or have no area. A number
 * that is NaN or infinite is an IllegalArgumentException.
 */
public final class Region {
  /** The straight pieces in a quarter of a round corner. */
  private static final int CORNER_PIECES = 16;

  /** A polygon or several, always valid. */
  final Geometry shape;

  /** Both are made when they are first needed, and then kept. */
  private IndexedPointInAreaLocator locator;

  private FilledArea edges;

  Region(Geometry any) {
    shape = Jts.together(Jts.polygons(any));
  }

  /** A box, which is empty if it has been inset past its middle. */
  public static Region of(Box box) {
    return of(box.width() < 0 || box.height() < 0 ? List.of() : List.of(box.outline()));
  }

  /** A disc, as a polygon of 120 sides. It is empty unless its radius is above 0. */
  public static Region of(Disc disc) {
    return of(Polyline.arc(disc.centre(), Math.max(0, disc.radius()), 0, 360));
  }

  /** What an outline encloses. An open one is closed first. */
  public static Region of(Polyline outline) {
    return of(List.of(outline));
  }

  /** What lies within an odd number of outlines, so that one inside another is a hole. */
  public static Region of(List<Polyline> outlines) {
    return new Region(Jts.filled(outlines, true));
  }

  /** The union: what is in either. */
  public Region plus(Region other) {
    return new Region(OverlayNGRobust.overlay(shape, other.shape, OverlayNG.UNION));
  }

  /** The difference: what is in this and not in the other. */
  public Region minus(Region other) {
    return new Region(OverlayNGRobust.overlay(shape, other.shape, OverlayNG.DIFFERENCE));
  }

  /** The intersection: what is in both. */
  public Region within(Region other) {
    return new Region(OverlayNGRobust.overlay(shape, other.shape, OverlayNG.INTERSECTION));
  }

  /** Larger by a distance on every side, with round corners. A negative distance shrinks it. */
  public Region grown(double distance) {
    return Jts.finite("The distance", distance) == 0
        ? this
        : new Region(shape.buffer(distance, CORNER_PIECES));
  }

  /** With every corner moved by a function. Edges stay straight. */
  public Region map(UnaryOperator<Vec> move) {
    return of(
        outlines().stream()
            .map(
                outline ->
                    new Polyline(outline.points().subList(1, outline.points().size())).map(move))
            .toList());
  }

  /** The smallest box around it. That of an empty region is all 0. */
  public Box bounds() {
    Envelope box = shape.getEnvelopeInternal();
    return shape.isEmpty()
        ? new Box(0, 0, 0, 0)
        : new Box(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
  }

  /** The centre of its area, which may lie outside it. That of an empty region is (0, 0). */
  public Vec centre() {
    return shape.isEmpty() ? Vec.ZERO : Jts.vec(shape.getCentroid().getCoordinate());
  }

  public double area() {
    return shape.getArea();
  }

  /** Whether a point is inside or on the edge. */
  public synchronized boolean contains(Vec point) {
    locator = locator != null ? locator : new IndexedPointInAreaLocator(shape);
    return locator.locate(Jts.coordinate(point)) != Location.EXTERIOR;
  }

  /**
   * Each part's edge, which runs clockwise, and then its holes, which run the other way. All are
   * closed.
   */
  public List<Polyline> outlines() {
    List<Polyline> outlines = new ArrayList<>();
    for (Polygon part : Jts.polygons(shape)) {
      for (int hole = -1; hole < part.getNumInteriorRing(); hole++) {
        Coordinate[] ring =
            (hole < 0 ? part.getExteriorRing() : part.getInteriorRingN(hole)).getCoordinates();
        // JTS has y pointing up, so its anticlockwise is our clockwise.
        outlines.add(
            Orientation.isCCW(ring) == hole < 0
                ? Jts.polyline(ring)
                : Jts.polyline(ring).reversed());
      }
    }
    return List.copyOf(outlines);
  }

  /** Its separate pieces, each with its holes. An empty region has none. */
  public List<Region> parts() {
    return Jts.polygons(shape).stream().map(Region::new).toList();
  }

  /** The pieces of a line that lie inside, in the line's own direction. */
  public synchronized List<Polyline> clip(Polyline line) {
    line.points().forEach(Jts::coordinate);
    edges = edges != null ? edges : FilledArea.of(outlines(), true);
    return edges.cut(line, this::contains);
  }

  /**
   * Straight lines across it, along a heading and a gap apart. Every second row runs backward, as a
   * pen would draw them. The rows lie at the same places for any region, so those of neighbours
   * meet.
   */
  public List<Polyline> hatch(double heading, double gap) {
    return HatchLines.of(
        outlines(),
        Vec.ofHeading(Jts.finite("The heading", heading)),
        Jts.positive("The gap", gap));
  }

  @Override
  public String toString() {
    return "Region[parts=" + parts().size() + ", area=" + area() + "]";
  }
}
