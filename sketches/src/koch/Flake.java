package koch;

import java.util.List;
import sketchbook.geometry.Ease;
import sketchbook.geometry.Vec;

/**
 * A curve in its place, turned by some degrees.
 *
 * @param delay from 0 to 1: how much later than the first it rises, and how much sooner it sinks
 */
record Flake(Curve curve, Vec centre, double radius, float turn, Look look, double delay) {
  /** A colour for each level, or one for all, and that of a line round level 0, or 0 for none. */
  record Look(List<Integer> bands, int edge) {}

  /** How far a level has risen at a playhead. All are whole halfway, and it ends as it starts. */
  double rise(int level, double playhead) {
    double swell = 1 - Math.abs(2 * playhead - 1);
    double start = 0.3 * delay + 0.42 * (level - 1) / Math.max(1, curve.depth);
    return Ease.inOut((swell - start) / 0.22);
  }
}
