package sketchbook.geometry;

/** A straight line between two points, which may be the same point. */
public record Segment(Vec from, Vec to) {
  public double length() {
    return from.distanceTo(to);
  }

  /** The step of length 1 from start to end, or zero if there is no length. */
  public Vec direction() {
    return to.minus(from).unit();
  }

  /** The point a fraction {@code t} of the way along. */
  public Vec at(double t) {
    return from.toward(to, t);
  }

  /** The point on this segment that is nearest to another. */
  public Vec nearestTo(Vec point) {
    return at(nearestFraction(point));
  }

  public double distanceTo(Vec point) {
    // The same as nearestTo(point).distanceTo(point), without allocating in a hot loop.
    double t = nearestFraction(point);
    double x = (t == 1 ? to.x() : from.x() + (to.x() - from.x()) * t) - point.x();
    double y = (t == 1 ? to.y() : from.y() + (to.y() - from.y()) * t) - point.y();
    return Math.sqrt(x * x + y * y);
  }

  private double nearestFraction(Vec point) {
    double x = to.x() - from.x();
    double y = to.y() - from.y();
    double along = (point.x() - from.x()) * x + (point.y() - from.y()) * y;
    return along <= 0 ? 0 : along >= x * x + y * y ? 1 : along / (x * x + y * y);
  }

  /** The least distance between any two points of the segments: 0 if they touch or cross. */
  public double distanceTo(Segment other) {
    if (separates(other) && other.separates(this)) {
      return 0;
    }
    return Math.min(
        Math.min(distanceTo(other.from), distanceTo(other.to)),
        Math.min(other.distanceTo(from), other.distanceTo(to)));
  }

  /** Whether the other's ends lie on opposite sides of this line, by more than rounding. */
  private boolean separates(Segment other) {
    Vec along = to.minus(from);
    double first = along.cross(other.from.minus(from));
    double second = along.cross(other.to.minus(from));
    double rounding = 1e-12 * along.dot(along);
    return first > rounding && second < -rounding || first < -rounding && second > rounding;
  }
}
