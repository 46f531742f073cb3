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

  /** Its size at a playhead. A negative delay makes it sprout from nothing, that much later. */
  double grown(double playhead) {
    return delay >= 0 ? 1 : Ease.inOut((swell(playhead) + 0.62 * delay) / 0.25);
  }

  private static double swell(double playhead) {
    return 1 - Math.abs(2 * playhead - 1);
  }

  /** How far a level has risen at a playhead. All are whole halfway, and it ends as it starts. */
  double rise(int level, double playhead) {

    double start = 0.3 * Math.abs(delay) + 0.42 * (level - 1) / Math.max(1, curve.depth);
    return Ease.inOut((swell(playhead) - start) / 0.22);
  }
}
