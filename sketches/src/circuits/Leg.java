package circuits;

import java.util.ArrayList;
import java.util.List;
import sketchbook.geometry.Compass;
import sketchbook.geometry.Track;
import sketchbook.geometry.Vec;

/** A straight run of a trace. Time on a board is the distance that a tip has run. */
final class Leg extends Track {
  final double start;
  final double tone; // from 0 for the dimmest to 1 for the brightest
  final List<Double> forks = new ArrayList<>(); // how far along it each one leaves
  int winding; // eighths of a circle that its trace has turned so far, clockwise

  Leg(Vec from, Compass heading, double start, double tone) {
    super(from, heading);
    this.start = start;
    this.tone = tone;
  }

  double end() {
    return start + length();
  }

  /** A leg that leaves this one at a distance along it, turned 45 degrees to a side. */
  Leg turned(double along, int side) {
    Leg next = new Leg(at(along), heading().turned(side), start + along, tone);
    next.winding = winding + side;
    return next;
  }
}
