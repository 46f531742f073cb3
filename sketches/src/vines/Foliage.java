package vines;

import java.util.ArrayList;
import java.util.List;
import sketchbook.geometry.Bezier;
import sketchbook.geometry.Box;
import sketchbook.geometry.Chance;
import sketchbook.geometry.Clearance;
import sketchbook.geometry.Ease;
import sketchbook.geometry.Vec;

/** Gives each pruned branch the largest leaf, bud or tendril that touches nothing else. */
final class Foliage {
  private static final double GAP = 1.5;

  private final Plant plant;
  private final double plump;
  private final Chance chance;
  private final Clearance space;
  private final List<Sprig> sprigs = new ArrayList<>();
  private final Vec sun;

  private record Disc(Vec centre, double radius) {}

  Foliage(Plant plant, Box page, Species species, Chance chance) {
    double leaf = species.leaf();
    double flowers = species.flowers();
    this.plant = plant;
    plump = species.plump();
    this.chance = chance;
    space = new Clearance(page, 2, leaf * Math.max(plump, 0.36) + 2 * GAP);
    sun = page.at(chance.between(0, 1), chance.between(0, 0.5));
    if (leaf == 0) {
      return;
    }
    List<Branch> nodes = new ArrayList<>();
    List<Branch> tips = new ArrayList<>();
    for (Branch branch : plant.branches()) {
      space.occupy(branch.span.at(0.5), 2);
      space.occupy(branch.span.at(1), 2);
      (plant.toTip(branch) == 0 ? tips : nodes).add(branch);
    }
    tips.forEach(tip -> finish(tip, leaf, chance.happens(flowers)));
    nodes = chance.shuffled(nodes.stream().filter(node -> node.generation() > 3).toList());
    for (double size : new double[] {1, 0.8, 0.62, 0.48}) {
      nodes.removeIf(
          node ->
              sprout(
                  node,
                  Sprig.Kind.LEAF,
                  leaf * size * (0.7 + 0.3 * Ease.out(plant.toTip(node) / 14.0))));
      if (size == 0.8) {
        nodes.removeIf(node -> chance.happens(0.2) && sprout(node, Sprig.Kind.TENDRIL, leaf * 0.5));
      }
    }
    nodes.removeIf(
        node -> chance.happens(0.5 * flowers) && sprout(node, Sprig.Kind.BUD, leaf * 0.2));
    nodes.removeIf(node -> sprout(node, Sprig.Kind.LEAF, leaf * 0.34));
  }

  List<Sprig> sprigs() {
    return sprigs;
  }

  /** No stem ends as a cut wire: if nothing else fits, a small bud is put there anyway. */
  private void finish(Branch tip, double leaf, boolean flower) {
    Sprig.Kind kind =
        flower ? Sprig.Kind.FLOWER : chance.happens(0.5) ? Sprig.Kind.TENDRIL : Sprig.Kind.LEAF;
    int side = tip.bend < 0 ? -1 : 1;
    for (double size = leaf * chance.between(0.65, 1); size > leaf * 0.25; size *= 0.85) {
      if (place(sprig(tip, kind, side, 10, size))) {
        return;
      }
    }
    sprigs.add(sprig(tip, Sprig.Kind.BUD, side, 10, leaf * 0.18));
  }

  private boolean sprout(Branch node, Sprig.Kind kind, double size) {
    int side = node.generation() % 2 * 2 - 1;
    double splay = chance.between(42, 58);
    return place(sprig(node, kind, side, splay, size))
        || place(sprig(node, kind, side, splay + 18, size))
        || place(sprig(node, kind, -side, splay, size));
  }

  /** The stalk leaves along the stem, and swings out by {@code splay} degrees. */
  private Sprig sprig(Branch node, Sprig.Kind kind, int side, double splay, double size) {
    Bezier stem = node.span.bezier();
    double along = stem.to().minus(stem.pullTo()).heading();
    double heading = along + side * splay;
    double length =
        kind == Sprig.Kind.LEAF
            ? 5 + size * 0.16
            : kind == Sprig.Kind.BUD ? size * 1.3 : size * 0.3;
    Vec end = stem.to().moved(along + side * splay * 0.7, length);
    Bezier stalk =
        new Bezier(
            stem.to(), stem.to().moved(along, length / 4), end.moved(heading, -length / 2.5), end);
    double youth = 1 - Ease.linear(plant.toTip(node) / 22.0);
    double tone = 0.62 - sun.distanceTo(end) / 1400 + 0.4 * youth + chance.within(0.22);
    return new Sprig(kind, stalk, heading, side, size, Ease.linear(tone), node.generation() + 1);
  }

  private boolean place(Sprig sprig) {
    List<Disc> discs = discs(sprig);
    if (discs.stream().anyMatch(disc -> space.at(disc.centre) < disc.radius + GAP)) {
      return false;
    }
    discs.forEach(disc -> space.occupy(disc.centre, disc.radius));
    space.occupy(sprig.stalk().to(), 1);
    space.occupy(sprig.stalk().at(0.6), 1);
    return sprigs.add(sprig);
  }

  /** A few discs that cover a sprig. */
  private List<Disc> discs(Sprig sprig) {
    double size = sprig.size();
    return switch (sprig.kind()) {
      case LEAF ->
          List.of(
              new Disc(sprig.at(0.25, -0.01), size * Math.min(plump * 0.8, 0.25)),
              new Disc(sprig.at(0.42, -0.02), size * plump * 0.95),
              new Disc(sprig.at(0.66, -0.06), size * plump * 0.68),
              new Disc(sprig.at(0.84, -0.1), size * plump * 0.3),
              new Disc(sprig.at(0.97, -0.14), 0));
      case FLOWER -> List.of(new Disc(sprig.at(0.3, 0), size * 0.46));
      case BUD -> List.of(new Disc(sprig.at(0.45, 0), size * 0.4));
      case TENDRIL ->
          List.of(new Disc(sprig.at(0.2, 0.02), 1), new Disc(sprig.at(0.55, 0.32), size * 0.33));
    };
  }
}
