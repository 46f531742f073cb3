package circuits;

import sketchbook.geometry.Segment;
import sketchbook.geometry.SpatialIndex;
import sketchbook.geometry.Vec;

/** All that is on the board so far, and how far a tip can run before it is one spacing from any. */
final class Copper {
  /** Rounding must not make a neighbour at exactly one spacing an obstacle. */
  private static final double SLACK = 1e-6;

  /** Spacings of a leg that are indexed at a time, ahead of its tip. It keeps the index small. */
  private static final int STRETCH = 10;

  private final double spacing;
  private final double reach;
  private final SpatialIndex<Leg> legs;

  /** How far the way is free, and what ends it: null if nothing within range does. */
  record Sight(double free, Leg obstacle) {}

  Copper(double spacing) {
    this.spacing = spacing;
    reach = spacing * (1 - SLACK);
    legs = new SpatialIndex<>(4 * spacing);
  }

  /** Lengthens a leg. This is recorded at once, so two tips can never meet. */
  void extend(Leg leg, double distance) {
    leg.length += distance;
    if (leg.length > leg.indexed) {
      Vec from = leg.at(leg.indexed);
      leg.indexed = Math.max(leg.length, leg.indexed + STRETCH * spacing);
      legs.add(new Segment(from, leg.at(leg.indexed)), leg);
    }
  }

  /** Puts in something that is there from the start. */
  void obstruct(Leg edge) {
    legs.add(edge.segment(), edge);
  }

  boolean isClear(Vec place) {
    return roomAt(place, null, spacing) > reach;
  }

  /** The distance from a place to anything but one leg, up to a limit. */
  double roomAt(Vec place, Leg except, double limit) {
    double room = limit;
    for (Leg leg : legs.within(place, limit)) {
      room = leg == except ? room : Math.min(room, leg.segment().distanceTo(place));
    }
    return room;
  }

  /** Looks along a heading, past the leg that the tip is leaving, if any. */
  Sight look(Vec from, Heading heading, double range, Leg leaving) {
    double free = range;
    Leg obstacle = null;
    for (Leg leg : legs.within(new Segment(from, heading.from(from, range)), reach)) {
      double run =
          leg == leaving
              ? range
              : Math.max(0, runTo(leg, from, heading.step) - 2 * SLACK * spacing);
      if (run < free) {
        free = run;
        obstacle = leg;
      }
    }
    return new Sight(free, obstacle);
  }

  /** Where a ray first comes within reach of a leg: beside it, or round one of its ends. */
  private double runTo(Leg leg, Vec from, Vec way) {
    Segment line = leg.segment();
    Vec away = from.minus(line.nearestTo(from));
    if (away.dot(way) >= -SLACK * SLACK) {
      // Distance from a segment never falls again once it has stopped falling.
      return Double.POSITIVE_INFINITY;
    } else if (away.length() < reach) {
      return 0;
    }
    double run = Math.min(runToPoint(line.from(), from, way), runToPoint(line.to(), from, way));
    Vec along = leg.heading.step;
    double offset = along.cross(from.minus(line.from()));
    double closing = -Math.signum(offset) * along.cross(way);
    if (closing > SLACK && Math.abs(offset) >= reach) {
      double toSide = (Math.abs(offset) - reach) / closing;
      double beside = along.dot(from.plus(way.times(toSide)).minus(line.from()));
      run = beside >= 0 && beside <= line.length() ? Math.min(run, toSide) : run;
    }
    return run;
  }

  private double runToPoint(Vec point, Vec from, Vec way) {
    double ahead = point.minus(from).dot(way);
    double aside = point.minus(from).cross(way);
    return ahead < 0 || Math.abs(aside) >= reach
        ? Double.POSITIVE_INFINITY
        : ahead - StrictMath.sqrt(reach * reach - aside * aside);
  }
}
