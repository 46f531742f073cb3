package sketchbook.geometry;

import java.util.List;

/**
 * An arch on two posts, which just fits a box.
 *
 * @param radius of its two arcs: half the width for a round arch, and more for a pointed one
 */
public record Arch(Box box, double radius) {
  /** From the foot of the left post to the foot of the right. */
  public Polyline outline() {
    return rib(box.left(), 1).then(rib(box.right(), -1).reversed());
  }

  /** The arch without its posts. */
  public Polyline head() {
    List<Vec> points = outline().points();
    return new Polyline(points.subList(1, points.size() - 1));
  }

  /** The y at which the posts end and the arcs begin. */
  public double spring() {
    return box.top() + StrictMath.sqrt(radius * box.width() - box.width() * box.width() / 4);
  }

  /** The arch that runs a gap inside this one, with the same bottom edge. */
  public Arch inset(double gap) {
    double rise =
        StrictMath.sqrt(
            StrictMath.pow(radius - gap, 2) - StrictMath.pow(radius - box.width() / 2, 2));
    return new Arch(
        new Box(box.left() + gap, spring() - rise, box.right() - gap, box.bottom()), radius - gap);
  }

  /** A post at x that curves right (1) or left (-1) until it meets the arch's other side. */
  public Polyline rib(double x, int side) {
    double span = side > 0 ? box.right() - x : x - box.left();
    double sweep = StrictMath.toDegrees(StrictMath.acos(1 - span / 2 / radius));
    return Polyline.of(new Vec(x, box.bottom()))
        .then(
            Polyline.arc(
                new Vec(x + side * radius, spring()), radius, -90 * side, (sweep - 90) * side));
  }

  public boolean contains(Vec point) {
    return box.contains(point)
        && (point.y() >= spring()
            || point.distanceTo(new Vec(box.left() + radius, spring())) <= radius
                && point.distanceTo(new Vec(box.right() - radius, spring())) <= radius);
  }
}
