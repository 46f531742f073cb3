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

  /** The point a share {@code t} of the way along. */
  public Vec at(double t) {
    return from.toward(to, t);
  }

  /** The foot of the perpendicular where that falls on this segment, and else the nearer end. */
  public Vec nearestTo(Vec point) {
    Vec along = to.minus(from);
    double square = along.dot(along);
    double t = square == 0 ? 0 : point.minus(from).dot(along) / square;
    return at(t < 0 ? 0 : t > 1 ? 1 : t);
  }

  public double distanceTo(Vec point) {
    return nearestTo(point).distanceTo(point);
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
