package circuits;

import java.util.ArrayList;
import java.util.List;
import sketchbook.geometry.Segment;
import sketchbook.geometry.Vec;

/**
 * A straight run of a trace. It lengthens while the trace's tip is on it. Time on a board is the
 * distance that a tip has run.
 */
final class Leg {
  final Vec from;
  final Heading heading;

  /** From 0 for the dimmest to 1 for the brightest. */
  final double tone;

  /** How far along it each of its forks leaves. */
  final List<Double> forks = new ArrayList<>();

  /** Eighths of a circle that its trace has turned so far, clockwise. */
  int winding;

  private final double start;
  double length;

  /** How much of its line the copper has indexed. */
  double indexed;

  Leg(Vec from, Heading heading, double start, double tone) {
    this.from = from;
    this.heading = heading;
    this.start = start;
    this.tone = tone;
  }

  Vec at(double distance) {
    return heading.from(from, distance);
  }

  Vec to() {
    return at(length);
  }

  Segment segment() {
    return new Segment(from, to());
  }

  double start() {
    return start;
  }

  double end() {
    return start + length;
  }

  /** The leg that carries on from this one's end, turned 45 degrees to a side. */
  Leg turned(int side) {
    Leg next = new Leg(to(), heading.turned(side), end(), tone);
    next.winding = winding + side;
    return next;
  }
}
