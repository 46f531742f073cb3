package sketchbook.geometry;

import java.util.List;

/**
 * A set of tracks that keep a spacing from each other. It tells how far the tip of a track can run
 * before it comes too close to another. It is mutable, and for one thread.
 */
public final class Tracks {
  /** Rounding must not make a neighbour at exactly one spacing an obstacle. */
  private static final double EPSILON = 1e-6;

  /** A track is indexed this many spacings at a time, ahead of its tip, to keep the index small. */
  private static final int INDEX_AHEAD = 10;

  private final double spacing;
  private final double reach;
  private final SpatialIndex<Track> tracks;

  /** How far a tip can run, and the track that stops it: null if none within range does. */
  public record Sight(double free, Track obstacle) {
    public boolean isClear() {
      return obstacle == null;
    }
  }

  public Tracks(double spacing) {
    this.spacing = spacing;
    reach = spacing * (1 - EPSILON);
    tracks = new SpatialIndex<>(4 * spacing);
  }

  /** Lengthens a track, and returns it. This is recorded at once, so two tips can never meet. */
  public <T extends Track> T extend(T grown, double distance) {
    Track track = grown;
    track.length += distance;
    if (track.length > track.indexed) {
      Vec from = track.at(track.indexed);
      track.indexed = Math.max(track.length, track.indexed + INDEX_AHEAD * spacing);
      tracks.add(new Segment(from, track.at(track.indexed)), track);
    }
    return grown;
  }

  /** Adds an obstacle: a track that will not be lengthened. */
  public void obstruct(Vec from, Compass heading, double length) {
    Track wall = new Track(from, heading);
    wall.length = length;
    tracks.add(wall.segment(), wall);
  }

  /** Adds the four sides of a box, to keep tips in it or out of it. */
  public void fence(Box box) {
    List<Segment> sides = box.outline().segments();
    for (int side = 0; side < sides.size(); side++) {
      obstruct(sides.get(side).from(), Compass.E.turned(2 * side), sides.get(side).length());
    }
  }

  /** Whether a place is a spacing or more from every track. */
  public boolean isClear(Vec place) {
    return roomAt(place, null, spacing) > reach;
  }

  /** The distance from a place to anything but one track, which may be null, up to a limit. */
  public double roomAt(Vec place, Track except, double limit) {
    double room = limit;
    for (Track track : tracks.within(place, limit)) {
      room = track == except ? room : Math.min(room, track.segment().distanceTo(place));
    }
    return room;
  }

  /** How far a tip can run along a heading. {@code leaving} is a track to ignore, or null. */
  public Sight look(Vec from, Compass heading, double range, Track leaving) {
    double free = range;
    Track obstacle = null;
    for (Track track : tracks.within(new Segment(from, heading.from(from, range)), reach)) {
      double run =
          track == leaving
              ? range
              : Math.max(0, distanceToTrack(track, from, heading.step()) - 2 * EPSILON * spacing);
      if (run < free) {
        free = run;
        obstacle = track;
      }
    }
    return new Sight(free, obstacle);
  }

  /** Where a ray first comes within reach of a track: beside it, or round one of its ends. */
  private double distanceToTrack(Track track, Vec from, Vec direction) {
    Segment line = track.segment();
    Vec away = from.minus(line.nearestTo(from));
    if (away.dot(direction) >= -EPSILON * EPSILON) {
      // A ray that is not approaching a segment now never will.
      return Double.POSITIVE_INFINITY;
    } else if (away.length() < reach) {
      return 0;
    }
    double run =
        Math.min(
            distanceToPoint(line.from(), from, direction),
            distanceToPoint(line.to(), from, direction));
    Vec along = track.heading().step();
    double offset = along.cross(from.minus(line.from()));
    double closing = -Math.signum(offset) * along.cross(direction);
    if (closing > EPSILON && Math.abs(offset) >= reach) {
      double toSide = (Math.abs(offset) - reach) / closing;
      double beside = along.dot(from.plus(direction.times(toSide)).minus(line.from()));
      run = beside >= 0 && beside <= line.length() ? Math.min(run, toSide) : run;
    }
    return run;
  }

  private double distanceToPoint(Vec point, Vec from, Vec direction) {
    double ahead = point.minus(from).dot(direction);
    double sideways = point.minus(from).cross(direction);
    return ahead < 0 || Math.abs(sideways) >= reach
        ? Double.POSITIVE_INFINITY
        : ahead - StrictMath.sqrt(reach * reach - sideways * sideways);
  }
}
