package sketchbook.geometry;

/** A straight run along one of eight headings. {@link Tracks} lengthens it. */
public class Track {
  private final Vec from;
  private final Compass heading;
  double length;

  /** The length, from its start, that {@link Tracks} has put in its spatial index. */
  double indexed;

  /** A track of no length. */
  public Track(Vec from, Compass heading) {
    this.from = from;
    this.heading = heading;
  }

  public final Vec from() {
    return from;
  }

  public final Compass heading() {
    return heading;
  }

  public final double length() {
    return length;
  }

  /** The point at a distance from its start, which may be past its end. */
  public final Vec at(double distance) {
    return heading.from(from, distance);
  }

  public final Vec to() {
    return at(length);
  }

  public final Segment segment() {
    return new Segment(from, to());
  }
}
