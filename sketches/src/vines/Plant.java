package vines;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sketchbook.geometry.Box;
import sketchbook.geometry.Chance;
import sketchbook.geometry.Clearance;
import sketchbook.geometry.Ease;
import sketchbook.geometry.SpatialIndex;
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
  private final SpatialIndex<Branch> forks = new SpatialIndex<>(50);
  private final double swayPhase;
  private final double swayRate;

  Plant(Habit habit, Box page, Chance chance) {
    this.habit = habit;
    this.chance = chance;
    step = (habit.shortest + habit.longest) / 2;
    space = new Clearance(page.inset(-habit.room / 8), 3 + habit.room / 12, 2 * habit.room);
    swayPhase = chance.between(0, 360);
    swayRate = chance.between(12, 20);
    Branch root = Branch.root(page.at(0.5 + (seeksRoom() ? chance.within(0.3) : 0), 1));
    keep(root);
    growFrom(root, (int) (page.height() / step * chance.between(0.85, 1.2)), chance.sign());
    // Long shoots take the wide spaces first, and short ones what is left.
    wake(0.62, 34);
    wake(0.45, 22);
    wake(0.3, 12);
    wake(0.19, 7);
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
    return StrictMath.pow((double) toTip(branch) / height(), 1.15);
  }

  private boolean seeksRoom() {
    return habit.room > 0;
  }

  private void wake(double openness, int life) {
    Deque<Branch> waiting = new ArrayDeque<>(chance.shuffled(dormant));
    while (!waiting.isEmpty()) {
      Branch shoot = waiting.remove();
      if (canShoot(shoot, openness) && forks.within(shoot.parent.point(), 2.5 * step).isEmpty()) {
        forks.add(shoot.parent.point(), shoot);
        keep(shoot);
        int before = dormant.size();
        growFrom(
            shoot,
            (int) (life * chance.between(0.7, 1.2) * habit.room / 3.5 / step),
            shoot.bend < 0 ? -1 : 1);
        waiting.addAll(chance.shuffled(dormant.subList(before, dormant.size())));
      }
    }
  }

  /** A stem that seeks room lives for so many branches, and ends in a curl to one side. */
  private void growFrom(Branch first, int life, int side) {
    List<Branch> tips = List.of(first);
    for (int age = 1; first.generation() + age < habit.generations && !tips.isEmpty(); age++) {
      List<Branch> children = new ArrayList<>();
      for (Branch tip : tips) {
        if (seeksRoom()) {
          split(tip, life - age, side).ifPresent(children::add);
        } else {
          children.addAll(List.of(child(tip, 0, wish(tip)), child(tip, 0, -wish(tip))));
        }
      }
      tips = chance.shuffled(children).stream().limit(habit.tips).toList();
      tips.forEach(this::keep);
    }
  }

  /** One child turns aside and lies dormant. The other leads on, if it has life and room left. */
  private Optional<Branch> split(Branch parent, int lifeLeft, int side) {
    int aside = parent.generation() % 2 * 2 - 1;
    dormant.add(child(parent, aside * FORK, aside * habit.curl));
    double curling = Ease.linear(1 - lifeLeft / 12.0);
    double wish =
        wish(parent) * (1 - curling) + curling * Math.signum(parent.bend + side) * 2.2 * habit.curl;
    Branch leader = child(parent, 0, bestBend(parent, wish, 1 - 0.7 * curling));
    boolean lives = parent.generation() < 5 || lifeLeft > 0 && view(parent, leader.bend).free >= 4;
    return lives ? Optional.of(leader) : Optional.empty();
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
  private double bestBend(Branch parent, double wish, double caution) {
    double best = 0;
    double bestScore = Double.NEGATIVE_INFINITY;
    for (double change = -4; change <= 4; change += 2) {
      double bend = Math.max(-SHARPEST_BEND, Math.min(SHARPEST_BEND, parent.bend + change));
      View view = view(parent, bend);
      double score = caution * (view.free + 5 * view.openness) - Math.abs(bend - wish) / 4;
      if (score > bestScore) {
        bestScore = score;
        best = bend;
      }
    }
    return best;
  }

  private boolean canShoot(Branch shoot, double openness) {
    View view = view(shoot, shoot.bend / 2);
    return shoot.generation() > 4
        && shoot.generation() + SIGHT < habit.generations
        && view.free >= SIGHT - 3
        && view.openness > openness;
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
      if (room < Math.min(0.75 * habit.room, 0.55 * step * (free + 1))) {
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
