package lattice;

import sketchbook.geometry.Vec;

/** One span of ivy. Two branches are equal only if they are the same one. */
final class Branch {
  /** Null for a root. */
  final Branch parent;

  /** The control point that this adds to its parent's last three. */
  final Vec point;

  /** Degrees, with 0 straight up. */
  final double direction;

  final int generation;

  /** How many branches lie between this and its furthest tip, once all have grown. */
  int toTip;

  /** Whether it has left the trellis. */
  boolean stray;

  Branch(Branch parent, Vec point, double direction, int generation) {
    this.parent = parent;
    this.point = point;
    this.direction = direction;
    this.generation = generation;
  }

  Branch child(double heading, double length) {
    return new Branch(this, point.moved(heading, length), heading, generation + 1);
  }
}
