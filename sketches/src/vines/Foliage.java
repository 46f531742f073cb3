package vines;

import java.util.ArrayList;
import java.util.List;
import sketchbook.geometry.Axes;
import sketchbook.geometry.Bezier;
import sketchbook.geometry.Branch;
import sketchbook.geometry.Chance;
import sketchbook.geometry.Clearance;
import sketchbook.geometry.Ease;
import sketchbook.geometry.Vec;
import vines.Sprig.Kind;

/** Gives each pruned branch the largest leaf, flower, bud or tendril that touches nothing else. */
final class Foliage {
  private static final double GAP = 1.5;

  final List<Sprig> sprigs = new ArrayList<>();
  private final Plant plant;
  private final Species species;
  private final Chance chance;
  private final Clearance space;
  private final Vec sun;

  Foliage(Plant plant, Species species, Chance chance) {
    this.plant = plant;
    this.species = species;
    this.chance = chance;
    space =
        new Clearance(plant.page, 2, species.leaf() * Math.max(species.plump(), 0.36) + 2 * GAP);
    sun = plant.page.at(chance.between(0, 1), chance.between(0, 0.5));
    List<Branch> nodes = new ArrayList<>(species.leaf() > 0 ? plant.tree.branches() : List.of());
    for (Branch node : nodes) {
      space.occupy(node.curve().at(0.5), 2);
      space.occupy(node.curve().to(), 2);
    }
    nodes.stream().filter(node -> plant.tree.toTip(node) == 0).forEach(this::finish);
    nodes.removeIf(node -> plant.tree.toTip(node) == 0 || node.generation() <= 3);
    nodes = chance.shuffled(nodes);
    // Large things go first. Each pass takes out the nodes that it has filled.
    for (double size : new double[] {1, 0.8, 0.62, 0.48}) {
      nodes.removeIf(node -> sprout(node, Kind.LEAF, size * maturity(node)));
      if (size == 0.8) {
        nodes.removeIf(node -> chance.happens(0.2) && sprout(node, Kind.TENDRIL, 0.5));
      }
    }
    nodes.removeIf(node -> chance.happens(0.5 * species.flowers()) && sprout(node, Kind.BUD, 0.2));
    nodes.removeIf(node -> sprout(node, Kind.LEAF, 0.34));
  }

  private double maturity(Branch node) {
    return 0.7 + 0.3 * Ease.out(plant.tree.toTip(node) / 14.0);
  }

  /** No stem ends as a cut wire: if nothing else fits, a small bud is put there anyway. */
  private void finish(Branch tip) {
    boolean blooms = chance.happens(species.flowers());
    Kind kind = blooms ? Kind.FLOWER : chance.happens(0.5) ? Kind.TENDRIL : Kind.LEAF;
    double splay = plant.side(tip) * 10;
    for (double size = chance.between(0.65, 1); size > 0.25; size *= 0.85) {
      if (place(sprig(tip, kind, splay, size))) {
        return;
      }
    }
    sprigs.add(sprig(tip, Kind.BUD, splay, 0.18));
  }

  private boolean sprout(Branch node, Kind kind, double size) {
    int side = node.generation() % 2 * 2 - 1;
    double splay = side * chance.between(42, 58);
    return place(sprig(node, kind, splay, size))
        || place(sprig(node, kind, splay + side * 18, size))
        || place(sprig(node, kind, -splay, size));
  }

  /**
   * The stalk swings out from the stem by {@code splay} degrees. A size of 1 is the largest leaf's.
   */
  private Sprig sprig(Branch node, Kind kind, double splay, double size) {
    double length = species.leaf() * size;
    double reach = kind == Kind.LEAF ? 5 + length * 0.16 : length * (kind == Kind.BUD ? 1.3 : 0.3);
    Vec foot = node.curve().to();
    double along = foot.minus(node.curve().pullTo()).heading();
    Vec end = foot.moved(along + splay * 0.7, reach);
    Bezier stalk =
        new Bezier(foot, foot.moved(along, reach / 4), end.moved(along + splay, -reach / 2.5), end);
    Axes axes = Axes.of(end, along + splay, length).scaled(1, Math.signum(splay));
    double youth = 1 - Ease.linear(plant.tree.toTip(node) / 22.0);
    double tone = 0.62 - sun.distanceTo(end) / 1400 + 0.4 * youth + chance.within(0.22);
    return new Sprig(kind, node, stalk, axes, Ease.linear(tone));
  }

  private boolean place(Sprig sprig) {
    if (!space.claim(sprig.discs(species.plump()), GAP)) {
      return false;
    }
    space.occupy(sprig.stalk().to(), 1);
    space.occupy(sprig.stalk().at(0.6), 1);
    return sprigs.add(sprig);
  }
}
