package vines;

import sketchbook.geometry.BSpline;
import sketchbook.geometry.Vec;

/** One span of a vine. Two branches are equal only if they are the same one. */
final class Branch {
  final Branch parent;
  final BSpline span;

  /** Degrees, with 0 straight up. */
  final double direction;

  /** How much of the turn from the parent was meant. The next branch carries on from it. */
  final double bend;

  private final int generation;

  private Branch(Branch parent, BSpline span, double direction, double bend) {
    this.parent = parent;
    this.span = span;
    this.direction = direction;
    this.bend = bend;
    generation = parent == null ? 0 : parent.generation + 1;
  }

  static Branch root(Vec place) {
    return new Branch(null, BSpline.startingAt(place), 0, 0);
  }

  /** A child keeps this branch's last three points, so the join is smooth, and adds one. */
  Branch child(double turn, double length, double bend) {
    return new Branch(
        this, span.next(point().moved(direction + turn, length)), direction + turn, bend);
  }

  /** The newest control point, which the stem is heading for. */
  Vec point() {
    return span.p3();
  }

  int generation() {
    return generation;
  }
}
