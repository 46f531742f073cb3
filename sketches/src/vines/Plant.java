package vines;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sketchbook.geometry.Box;
import sketchbook.geometry.Chance;
import sketchbook.geometry.Clearance;
import sketchbook.geometry.Vec;

/**
 * The rule: every branch splits in two, and the children are pruned until few enough remain.
 *
 * <p>With no {@code room} asked for, that is all. With some, a child bends toward open space, is
 * pruned when it has none, and a pruned one wakes again if the page around it stays empty.
 */
final class Plant {
  /** How a plant grows. Angles are degrees, and lengths the sketch's units. */
  record Habit(
      int tips,
      int generations,
      double turn,
      double shortest,
      double longest,
      double curl,
      double light,
      double room) {}

  /** How many branches ahead a tip looks. */
  private static final int SIGHT = 9;

  /** Degrees by which a side shoot leaves its stem. */
  private static final double FORK = 26;

  private static final double SHARPEST_BEND = 19;

  private final Habit habit;
  private final Chance chance;
  private final Clearance space;
  private final double step;
  private final List<Branch> branches = new ArrayList<>();
  private final List<Branch> dormant = new ArrayList<>();
  private final Map<Branch, Integer> toTip = new HashMap<>();
  private final double swayPhase;
  private final double swayRate;

  Plant(Habit habit, Box page, Chance chance) {
    this.habit = habit;
    this.chance = chance;
    step = (habit.shortest + habit.longest) / 2;
    space = new Clearance(page.inset(-habit.room / 4), 3 + habit.room / 12, 2 * habit.room);
    swayPhase = chance.between(0, 360);
    swayRate = chance.between(12, 20);
    Branch root = Branch.root(page.at(0.5 + (seeksRoom() ? chance.within(0.3) : 0), 1));
    keep(root);
    growFrom(root);
    for (int i = 0; i < dormant.size(); i++) {
      if (canShoot(dormant.get(i))) {
        keep(dormant.get(i));
        growFrom(dormant.get(i));
      }
    }
    for (int i = branches.size() - 1; i >= 0; i--) {
      Branch branch = branches.get(i);
      toTip.merge(branch.parent, toTip.computeIfAbsent(branch, tip -> 0) + 1, Math::max);
    }
  }

  /** Every branch that grew, each after its parent. */
  List<Branch> branches() {
    return branches;
  }

  /** The most branches from the root to a tip. */
  int height() {
    return toTip.get(branches.get(0)) + 1;
  }

  /** How many branches lie between this one and its furthest tip. */
  int toTip(Branch branch) {
    return toTip.get(branch);
  }

  /** From 1 at the root to 0 at every tip. */
  double vigour(Branch branch) {
    return StrictMath.pow((double) toTip(branch) / height(), 1.4);
  }

  private boolean seeksRoom() {
    return habit.room > 0;
  }

  private void growFrom(Branch first) {
    List<Branch> tips = List.of(first);
    for (int generation = first.generation() + 1;
        generation < habit.generations && !tips.isEmpty();
        generation++) {
      List<Branch> children = new ArrayList<>();
      for (Branch tip : tips) {
        split(tip, children);
      }
      tips = chance.shuffled(children).stream().limit(habit.tips).toList();
      tips.forEach(this::keep);
    }
  }

  /** Adds those of a branch's two children that can live. */
  private void split(Branch parent, List<Branch> children) {
    if (!seeksRoom()) {
      children.add(child(parent, 0, wish(parent)));
      children.add(child(parent, 0, -wish(parent)));
      return;
    }
    Branch leader = child(parent, 0, bestBend(parent));
    int side = parent.generation() % 2 * 2 - 1;
    Branch shoot = child(parent, side * FORK, side * habit.curl);
    if (parent.generation() < 3 || view(parent, leader.bend).free >= 3) {
      children.add(leader);
    }
    if (chance.happens(0.16) && canShoot(shoot)) {
      children.add(shoot);
    } else {
      dormant.add(shoot);
    }
  }

  private Branch child(Branch parent, double fork, double bend) {
    return parent.child(
        fork + bend + chance.within(habit.turn),
        chance.between(habit.shortest, habit.longest),
        bend);
  }

  /** The bend that a stem would take in the open: a slow sway, and a lean toward the light. */
  private double wish(Branch branch) {
    double sway =
        Vec.ofHeading(swayPhase + swayRate * branch.generation() + branch.point().x() / 4).x();
    return habit.curl * sway - habit.light * 12 * Vec.ofHeading(branch.direction).x();
  }

  /** Of the bends near the parent's own, the one that best trades open space against its wish. */
  private double bestBend(Branch parent) {
    double wish = wish(parent);
    double best = 0;
    double bestScore = Double.NEGATIVE_INFINITY;
    for (double change = -4; change <= 4; change += 2) {
      double bend = Math.max(-SHARPEST_BEND, Math.min(SHARPEST_BEND, parent.bend + change));
      View view = view(parent, bend);
      double score = view.free + 4 * view.openness - Math.abs(bend - wish) / 9;
      if (score > bestScore) {
        bestScore = score;
        best = bend;
      }
    }
    return best;
  }

  private boolean canShoot(Branch shoot) {
    View view = view(shoot, shoot.bend / 2);
    return shoot.generation() > 4
        && shoot.generation() + SIGHT < habit.generations
        && view.free >= SIGHT - 2
        && view.openness > 0.4;
  }

  /** The way ahead: how many branches of it are free, and how open it is, from 0 to 1. */
  private record View(int free, double openness) {}

  private View view(Branch from, double bend) {
    Vec place = from.point();
    Vec stride = Vec.ofHeading(from.direction).times(step);
    Vec turn = new Vec(1, 0).rotated(bend);
    double open = 0;
    int free = 0;
    while (free < SIGHT) {
      stride = stride.times(turn.x()).plus(stride.right().times(turn.y()));
      place = place.plus(stride);
      double room = space.at(place);
      // Close by, the nearest stem is this one, so less room is asked for.
      if (room < Math.min(0.7 * habit.room, 0.4 * step * (free + 1))) {
        break;
      }
      open += room / (2 * habit.room);
      free++;
    }
    return new View(free, open / SIGHT);
  }

  private void keep(Branch branch) {
    branches.add(branch);
    space.occupy(branch.point(), 0);
  }
}
