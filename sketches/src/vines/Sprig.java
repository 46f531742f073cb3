package vines;

import sketchbook.geometry.Bezier;
import sketchbook.geometry.Vec;

/**
 * What a pruned branch becomes: a stalk, and something at its end.
 *
 * @param heading where that something points, in degrees
 * @param side 1 if it curves to the right, and -1 if to the left
 * @param tone from 0 for dark to 1 for light
 * @param generation when it starts to unfurl
 */
record Sprig(
    Kind kind, Bezier stalk, double heading, int side, double size, double tone, int generation) {
  enum Kind {
    LEAF,
    FLOWER,
    BUD,
    TENDRIL
  }

  /** A place on the sprig, in units of its size: along its heading, and out to its side. */
  Vec at(double along, double out) {
    Vec ahead = Vec.ofHeading(heading).times(size);
    return stalk.to().plus(ahead.times(along)).plus(ahead.right().times(out * side));
  }
}
