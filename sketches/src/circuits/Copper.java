package circuits;

import sketchbook.geometry.Segment;
import sketchbook.geometry.SpatialIndex;
import sketchbook.geometry.Vec;

/** All that is on the board so far, and how far a tip can run before it is one spacing from any. */
final class Copper {
  /** Rounding must not make a neighbour at exactly one spacing an obstacle. */
  private static final double SLACK = 1e-6;

  private final double spacing;
  private final double reach;
  private final SpatialIndex<Piece> pieces;

  private record Piece(Segment segment, Leg leg) {}

  /** How far the way is free, and what ends it: null if nothing within range does. */
  record Sight(double free, Leg obstacle) {}

  Copper(double spacing) {
    this.spacing = spacing;
    reach = spacing * (1 - SLACK);
    pieces = new SpatialIndex<>(2 * spacing);
  }

  /** Lengthens a leg. This is recorded at once, so two tips can never meet. */
  void extend(Leg leg, double distance) {
    Vec from = leg.to();
    leg.length += distance;
    add(new Segment(from, leg.to()), leg);
  }

  /** Puts in something that is there from the start. */
  void obstruct(Leg edge) {
    add(new Segment(edge.from, edge.to()), edge);
  }

  private void add(Segment segment, Leg leg) {
    pieces.add(segment, new Piece(segment, leg));
  }

  boolean isClear(Vec place) {
    return pieces.within(place, reach).isEmpty();
  }

  /** The distance from a place to anything but one leg, up to a limit. */
  double roomAt(Vec place, Leg except, double limit) {
    return pieces.within(place, limit).stream()
        .filter(piece -> piece.leg != except)
        .mapToDouble(piece -> piece.segment.distanceTo(place))
        .min()
        .orElse(limit);
  }

  /** Looks along a heading, past the leg that the tip is leaving, if any. */
  Sight look(Vec from, Heading heading, double range, Leg leaving) {
    double free = range;
    Leg obstacle = null;
    for (Piece piece : pieces.within(new Segment(from, heading.from(from, range)), reach)) {
      double run =
          piece.leg == leaving
              ? range
              : Math.max(0, runTo(piece, from, heading.step) - 2 * SLACK * spacing);
      if (run < free) {
        free = run;
        obstacle = piece.leg;
      }
    }
    return new Sight(free, obstacle);
  }

  /** Where a ray first comes within reach of a piece: beside it, or round one of its ends. */
  private double runTo(Piece piece, Vec from, Vec way) {
    Vec away = from.minus(piece.segment.nearestTo(from));
    if (away.dot(way) >= -SLACK * SLACK) {
      // Distance from a segment never falls again once it has stopped falling.
      return Double.POSITIVE_INFINITY;
    } else if (away.length() < reach) {
      return 0;
    }
    double run =
        Math.min(
            runToPoint(piece.segment.from(), from, way), runToPoint(piece.segment.to(), from, way));
    Vec along = piece.leg.heading.step;
    double offset = along.cross(from.minus(piece.segment.from()));
    double closing = -Math.signum(offset) * along.cross(way);
    if (closing > SLACK && Math.abs(offset) >= reach) {
      double toSide = (Math.abs(offset) - reach) / closing;
      double beside = along.dot(from.plus(way.times(toSide)).minus(piece.segment.from()));
      run = beside >= 0 && beside <= piece.segment.length() ? Math.min(run, toSide) : run;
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
