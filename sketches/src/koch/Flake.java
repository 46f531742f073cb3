package koch;

import sketchbook.geometry.Ease;
import sketchbook.geometry.Vec;

/**
 * A curve in its place.
 *
 * @param turn degrees
 * @param glow from 0, where it fades into the paper, to 1
 * @param body the tone of level 0, on the palette's ramp
 * @param delay from 0 to 1: how much later than the first it rises, and how much sooner it sinks
 */
record Flake(
    Curve curve, Vec centre, double radius, double turn, double glow, double body, double delay) {
  /** How far a level has risen at a playhead. All are whole halfway, and it ends as it starts. */
  double rise(int level, double playhead) {
    double swell = 1 - Math.abs(2 * playhead - 1);
    double start = 0.3 * delay + 0.42 * (level - 1) / Math.max(1, curve.depth);
    return Ease.inOut((swell - start) / 0.22);
  }
}
