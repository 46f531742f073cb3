package circuits;

import sketchbook.geometry.Vec;

/** The eight ways that a trace can run, clockwise from up. Being these, they need no snapping. */
enum Heading {
  N(0, -1),
  NE(1, -1),
  E(1, 0),
  SE(1, 1),
  S(0, 1),
  SW(-1, 1),
  W(-1, 0),
  NW(-1, -1);

  /** Of length 1. */
  final Vec step;

  Heading(int x, int y) {
    step = new Vec(x, y).unit();
  }

  /** Turned clockwise by eighths of a circle. */
  Heading turned(int eighths) {
    return values()[Math.floorMod(ordinal() + eighths, 8)];
  }

  Vec from(Vec place, double distance) {
    return place.plus(step.times(distance));
  }

  /** The side, 1 or -1, to which one turn brings this along a line. It is 0 if one turn cannot. */
  int sideAlong(Heading line) {
    int eighths = Math.floorMod(line.ordinal() - ordinal(), 4);
    return eighths == 1 ? 1 : eighths == 3 ? -1 : 0;
  }
}
