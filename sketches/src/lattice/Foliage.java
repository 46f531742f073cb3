package lattice;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import sketchbook.geometry.Branch;
import sketchbook.geometry.Chance;
import sketchbook.geometry.Ease;
import sketchbook.geometry.SpatialIndex;
import sketchbook.geometry.Vec;

/** Puts leaves on ivy in tiers: large ones in the shade behind, and small young ones on top. */
final class Foliage {
  /** Tone runs from 0, dark, to 1, light, and below 0 it is shade. Blush turns it to the accent. */
  record Sprig(Leaf leaf, double tone, float blush, boolean berries, double generation) {}

  /** The size of each tier's leaves. Tier 0 is the shade. */
  private static final double[] SIZES = {1.05, 0.95, 0.76, 0.6, 0.46};

  final List<Sprig> sprigs = new ArrayList<>();
  private final Lattice dress;
  private final Ivy ivy;
  private final Chance chance;
  private final double largest;
  private final ToDoubleFunction<Vec> sun;
  private final ToDoubleFunction<Vec> soil;
  private final double season;
  private final double light;
  private final SpatialIndex<Sprig> shade;
  private final SpatialIndex<Sprig> lit;

  Foliage(Lattice dress, Ivy ivy, Chance chance) {
    this.dress = dress;
    this.ivy = ivy;
    this.chance = chance;
    largest = dress.leaf * ivy.grain;
    shade = new SpatialIndex<>(1 + largest);
    lit = new SpatialIndex<>(1 + largest);
    sun = chance.patches();
    soil = chance.patches();
    season = dress.turning * chance.between(-0.3, 2);
    light = chance.between(0.12, 0.34);
    for (int tier = dress.lush > 1 ? 0 : 1; tier < SIZES.length && largest > 0; tier++) {
      for (Branch branch : chance.shuffled(ivy.tree.branches())) {
        boolean stray = ivy.strays.contains(branch);
        if (branch.parent() != null && (!stray || tier >= 3)) {
          sprout(leaf(branch, tier, stray), tier, stray);
        }
      }
    }
  }

  private Leaf leaf(Branch branch, int tier, boolean stray) {
    int toTip = ivy.tree.toTip(branch);
    Vec node =
        branch.parent().point().toward(branch.point(), toTip == 0 ? 0.5 : chance.between(0, 1));
    double youth = stray ? 0.6 + 0.5 * Ease.linear(toTip / 7.0) : 1;
    double fed = 0.88 + 0.2 * soil.applyAsDouble(node);
    double size = largest * SIZES[tier] * youth * fed * chance.between(0.85, 1.1);
    double out = branch.direction() + chance.sign() * chance.between(35, 115);
    double stalk = tier == 0 ? chance.between(0.35, 0.8) : chance.between(0.12, stray ? 0.35 : 0.6);
    double droop = 0.22 * new Vec(0, 1).turnFrom(out);
    return new Leaf(node, node.moved(out, size * stalk), out + droop + chance.within(15), size);
  }

  /** Keeps a leaf if it has room. */
  private void sprout(Leaf leaf, int tier, boolean stray) {
    SpatialIndex<Sprig> neighbours = tier == 0 ? shade : lit;
    double apart = 0.6 / (stray ? Math.min(1.1, dress.lush) : dress.lush);
    Vec middle = leaf.middle();
    for (Sprig other : neighbours.within(middle, 2.4 * largest * apart)) {
      if (other.leaf.middle().distanceTo(middle) <= apart * (leaf.size() + other.leaf.size())) {
        return;
      }
    }
    double sunshine = sun.applyAsDouble(leaf.node());
    double bright = light + 0.15 * tier + 0.26 * sunshine;
    double tone =
        tier == 0 ? chance.between(-0.7, -0.35) : Ease.linear(bright + chance.within(0.24));
    double blush = season * (0.55 + sunshine) + chance.between(-0.75, 0) * (1 - season / 3);
    boolean berries = tier > 2 && !stray && chance.happens(dress.berries * 4);
    Sprig sprig = new Sprig(leaf, tone, (float) Ease.inOut(blush), berries, start(leaf, tier));
    neighbours.add(middle, sprig);
    sprigs.add(sprig);
  }

  /** A leaf waits for the stems and the shade beneath it, so that neither covers it later. */
  private double start(Leaf leaf, int tier) {
    double start = 2 + tier;
    for (Branch under : ivy.tree.within(leaf.middle(), leaf.size() + ivy.step)) {
      start = Math.max(start, under.generation() + 2 + tier);
    }
    for (Sprig behind : shade.within(leaf.middle(), 0.6 * (leaf.size() + largest))) {
      start = tier == 0 ? start : Math.max(start, behind.generation);
    }
    return start;
  }
}
