package lattice;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import sketchbook.geometry.Chance;
import sketchbook.geometry.Ease;
import sketchbook.geometry.SpatialIndex;
import sketchbook.geometry.Vec;

/** Puts leaves on ivy in tiers: large ones in the shade behind, and small young ones on top. */
final class Foliage {
  /** What the foliage is like. The parts are the sketch's parameters of the same names. */
  record Dress(double leaf, double lush, double berries, double turning) {}

  /** The size of each tier's leaves. Tier 0 is the shade. */
  private static final double[] SIZES = {1.05, 0.95, 0.76, 0.6, 0.46};

  private record Placed(Leaf leaf, Vec middle) {}

  private final Ivy ivy;
  private final Dress dress;
  private final Chance chance;
  private final ToDoubleFunction<Vec> sun;
  private final ToDoubleFunction<Vec> soil;
  private final double season;
  private final double light;
  private final SpatialIndex<Placed> shade;
  private final SpatialIndex<Placed> lit;
  private final List<Leaf> leaves = new ArrayList<>();

  private Foliage(Ivy ivy, Dress dress, Chance chance) {
    this.ivy = ivy;
    this.dress = dress;
    this.chance = chance;
    sun = patches();
    soil = patches();
    season = dress.turning * chance.between(-0.3, 2);
    light = chance.between(0.12, 0.34);
    shade = new SpatialIndex<>(dress.leaf);
    lit = new SpatialIndex<>(dress.leaf);
    for (int tier = dress.lush > 1 ? 0 : 1; tier < SIZES.length; tier++) {
      for (Branch branch : chance.shuffled(ivy.branches())) {
        if (branch.parent != null && (!branch.stray || tier >= 3)) {
          sprout(branch, tier);
        }
      }
    }
  }

  static List<Leaf> on(Ivy ivy, Dress dress, Chance chance) {
    return dress.leaf == 0 ? List.of() : new Foliage(ivy, dress, chance).leaves;
  }

  /** Tries one leaf on a branch, and keeps it if it has room. */
  private void sprout(Branch branch, int tier) {
    Vec node =
        branch.parent.point.toward(branch.point, branch.toTip == 0 ? 0.5 : chance.between(0, 1));
    double youth = branch.stray ? 0.6 + 0.5 * Ease.linear(branch.toTip / 7.0) : 1;
    double size =
        dress.leaf
            * SIZES[tier]
            * youth
            * (0.88 + 0.2 * soil.applyAsDouble(node))
            * chance.between(0.85, 1.1);
    double out = branch.direction + chance.sign() * chance.between(35, 115);
    double stalk =
        tier == 0 ? chance.between(0.35, 0.8) : chance.between(0.12, branch.stray ? 0.35 : 0.6);
    Vec base = node.moved(out, size * stalk);
    // A leaf hangs a little from its stalk.
    double heading = out + 0.22 * new Vec(0, 1).turnFrom(out) + chance.within(15);
    Vec middle = base.moved(heading, size * 0.35);

    SpatialIndex<Placed> neighbours = tier == 0 ? shade : lit;
    double apart = 0.6 / (branch.stray ? Math.min(1.1, dress.lush) : dress.lush);
    if (neighbours.within(middle, 2.4 * dress.leaf * apart).stream()
        .allMatch(other -> other.middle.distanceTo(middle) > apart * (size + other.leaf.size()))) {
      double sunshine = sun.applyAsDouble(node);
      double tone =
          tier == 0
              ? chance.between(-0.7, -0.35)
              : Ease.linear(light + 0.15 * tier + 0.26 * sunshine + chance.within(0.24));
      double blush =
          Ease.inOut(season * (0.55 + sunshine) + chance.between(-0.75, 0) * (1 - season / 3));
      boolean berries = tier > 2 && !branch.stray && chance.happens(dress.berries * 4);
      Leaf leaf =
          new Leaf(node, base, heading, size, tone, blush, berries, start(middle, size, tier));
      neighbours.add(middle, new Placed(leaf, middle));
      leaves.add(leaf);
    }
  }

  /** A leaf waits for the stems and the shade beneath it, so that neither covers it later. */
  private double start(Vec middle, double size, int tier) {
    double start = ivy.lastNear(middle, size) + 2 + tier;
    if (tier > 0) {
      for (Placed behind : shade.within(middle, 0.6 * (size + dress.leaf))) {
        start = Math.max(start, behind.leaf.generation());
      }
    }
    return start;
  }

  /** A field that rises and falls between -1 and 1 over a few hundred units. */
  private ToDoubleFunction<Vec> patches() {
    Vec broad = Vec.ofHeading(chance.between(0, 360)).times(0.4);
    Vec fine = Vec.ofHeading(chance.between(0, 360)).times(1.3);
    double phase = chance.between(0, 360);
    return place ->
        0.65 * Vec.ofHeading(phase + place.dot(broad)).x()
            + 0.35 * Vec.ofHeading(3 * phase + place.dot(fine)).x();
  }
}
