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
 * @param tone from 0 for dark to 1 for light; below 0 it is in the shade, and fades into the paper
 * @param blush from 0 to 1: how far it has turned to the accent colour
 * @param generation when it starts to unfurl
 */
record Leaf(
    Vec node,
    Vec base,
    double heading,
    double size,
    double tone,
    double blush,
    boolean berries,
    double generation) {
  /** Foliage goes on in tiers: large leaves in the shade behind, and small young ones on top. */
  static List<Leaf> along(
      Ivy ivy, double largest, double lush, double berries, double turning, Chance chance) {
    List<Leaf> leaves = new ArrayList<>();
    if (largest == 0) {
      return leaves;
    }
    ToDoubleFunction<Vec> sun = patches(chance);
    ToDoubleFunction<Vec> soil = patches(chance);
    double season = turning * chance.between(-0.3, 2);
    double light = chance.between(0.12, 0.34);
    SpatialIndex<Leaf> shade = new SpatialIndex<>(largest);
    SpatialIndex<Leaf> lit = new SpatialIndex<>(largest);
    double[] sizes = {1.05, 0.95, 0.76, 0.6, 0.46};
    for (int tier = lush > 1 ? 0 : 1; tier < sizes.length; tier++) {
      SpatialIndex<Leaf> placed = tier == 0 ? shade : lit;
      for (Branch branch : chance.shuffled(ivy.branches())) {
        if (branch.parent == null || branch.stray && tier < 3) {
          continue;
        }
        Vec node =
            branch.parent.point.toward(
                branch.point, branch.toTip == 0 ? 0.5 : chance.between(0, 1));
        double youth = branch.stray ? 0.6 + 0.5 * Ease.linear(branch.toTip / 7.0) : 1;
        double size =
            largest
                * sizes[tier]
                * youth
                * (0.88 + 0.2 * soil.applyAsDouble(node))
                * chance.between(0.85, 1.1);
        double out = branch.direction + chance.sign() * chance.between(35, 115);
        Vec base =
            node.moved(
                out,
                size
                    * (tier == 0
                        ? chance.between(0.35, 0.8)
                        : chance.between(0.12, branch.stray ? 0.35 : 0.6)));
        // A leaf hangs a little from its stalk.
        double heading = out + 0.22 * new Vec(0, 1).turnFrom(out) + chance.within(15);
        Vec middle = base.moved(heading, size * 0.35);
        double apart = 0.6 / (branch.stray ? Math.min(1.1, lush) : lush);
        if (placed.within(middle, 2.4 * largest * apart).stream()
            .allMatch(other -> other.middle().distanceTo(middle) > apart * (size + other.size))) {
          double tone =
              tier == 0
                  ? chance.between(-0.7, -0.35)
                  : Ease.linear(
                      light + 0.15 * tier + 0.26 * sun.applyAsDouble(node) + chance.within(0.24));
          // It waits for the stems and the shade beneath it, so that neither covers it later.
          double start = ivy.lastNear(middle, size) + 2 + tier;
          for (Leaf behind :
              tier == 0 ? List.<Leaf>of() : shade.within(middle, 0.6 * (size + largest))) {
            start = Math.max(start, behind.generation);
          }
          double blush =
              Ease.inOut(
                  season * (0.55 + sun.applyAsDouble(node))
                      + chance.between(-0.75, 0) * (1 - season / 3));
          Leaf leaf =
              new Leaf(
                  node,
                  base,
                  heading,
                  size,
                  tone,
                  blush,
                  tier > 2 && !branch.stray && chance.happens(berries * 4),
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
