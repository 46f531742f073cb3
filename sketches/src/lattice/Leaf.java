package lattice;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import sketchbook.geometry.Chance;
import sketchbook.geometry.Ease;
import sketchbook.geometry.SpatialIndex;
import sketchbook.geometry.Vec;

/**
 * A leaf, or a bunch of berries, and the place on the stem that its stalk leaves from.
 *
 * @param heading where it points, in degrees
 * @param tone from 0 for dark to 1 for light
 * @param generation when it starts to unfurl
 */
record Leaf(
    Vec node,
    Vec base,
    double heading,
    double size,
    double tone,
    boolean berries,
    double generation) {
  /** Large leaves go on first, and small young ones fill the gaps and lie on top. */
  static List<Leaf> along(Ivy ivy, double largest, double lush, double berries, Chance chance) {
    List<Leaf> leaves = new ArrayList<>();
    if (largest == 0) {
      return leaves;
    }
    SpatialIndex<Leaf> placed = new SpatialIndex<>(largest);

    ToDoubleFunction<Vec> sun = patches(chance);
    ToDoubleFunction<Vec> soil = patches(chance);
    double[] sizes = {1, 0.8, 0.62, 0.48};
    for (int tier = 0; tier < sizes.length; tier++) {
      for (Branch branch : chance.shuffled(ivy.branches())) {
        if (branch.parent == null) {
          continue;
        }
        Vec node =
            branch.parent.point.toward(
                branch.point, branch.toTip == 0 ? 0.8 : chance.between(0, 1));
        double size =
            largest
                * sizes[tier]
                * (0.85 + 0.25 * soil.applyAsDouble(node))
                * chance.between(0.85, 1.1);
        double out = branch.direction + chance.sign() * chance.between(35, 115);
        Vec base = node.moved(out, size * chance.between(0.1, tier == 0 ? 0.5 : 0.75));
        // A leaf hangs a little from its stalk.
        double heading = out + 0.22 * new Vec(0, 1).turnFrom(out) + chance.within(15);
        double tone = 0.12 + 0.2 * tier + 0.28 * sun.applyAsDouble(node) + chance.within(0.14);
        Vec middle = base.moved(heading, size * 0.35);
        if (placed.within(middle, largest * 1.3 / lush).stream()
            .allMatch(
                other -> other.middle().distanceTo(middle) * lush > 0.58 * (size + other.size))) {
          // It waits for the stems beneath it, so that none grows across it later.
          double start = ivy.lastNear(middle, size * 0.6) + 2 + tier * 1.5;
          Leaf leaf =
              new Leaf(
                  node,
                  base,
                  heading,
                  size,
                  Ease.linear(tone),
                  tier > 1 && chance.happens(berries * 2),
                  start);
          placed.add(middle, leaf);
          leaves.add(leaf);
        }
      }
    }
    return leaves;
  }

  private Vec middle() {
    return base.moved(heading, size * 0.35);
  }

  /** A field that rises and falls between -1 and 1 over a few hundred units. */
  private static ToDoubleFunction<Vec> patches(Chance chance) {
    Vec broad = Vec.ofHeading(chance.between(0, 360)).times(0.4);
    Vec fine = Vec.ofHeading(chance.between(0, 360)).times(1.3);
    double phase = chance.between(0, 360);
    return place ->
        0.65 * Vec.ofHeading(phase + place.dot(broad)).x()
            + 0.35 * Vec.ofHeading(3 * phase + place.dot(fine)).x();
  }
}
