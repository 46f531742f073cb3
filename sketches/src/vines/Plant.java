package vines;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import sketchbook.geometry.Box;
import sketchbook.geometry.Branch;
import sketchbook.geometry.Chance;
import sketchbook.geometry.Clearance;
import sketchbook.geometry.Ease;
import sketchbook.geometry.SpatialIndex;
import sketchbook.geometry.Tree;
import sketchbook.geometry.Vec;

/**
 * The rule: every branch splits in two, and the children are pruned until few enough remain. With
 * no {@code room} asked for, that is all. With some, one child bends toward open space, and the
 * other lies dormant, to wake if the page around it stays empty. Angles are degrees.
 */
final class Plant {
  private static final int SIGHT = 9; // branches that a tip looks ahead
  private static final double FORK = 26;
  private static final double SHARPEST_BEND = 19;

  final Tree tree = new Tree(50);
  final Box page;
  private final Vines habit;
  private final double room;
  private final double step;
  private final Chance chance;
  private final Clearance space;
  private final List<Branch> dormant = new ArrayList<>();
  private final Map<Branch, Double> bends = new HashMap<>(); // the part of each turn that was meant
  private final SpatialIndex<Branch> forks = new SpatialIndex<>(50);
  private final double swayPhase;
  private final double swayRate;

  Plant(Vines habit, double room, Box page, Chance chance) {
    this.habit = habit;
    this.room = room;
    this.page = page;
    this.chance = chance;
    step = habit.shortest / 2.0 + habit.longest / 2.0;
    space = new Clearance(page.inset(-room / 8), 3 + room / 12, 2 * room);
    swayPhase = chance.between(0, 360);
    swayRate = chance.between(12, 20);
    Branch root = Branch.root(page.at(0.5 + (room > 0 ? chance.within(0.3) : 0), 1), 0);
    bends.put(root, 0.0);
    grow(root, (int) (page.height() / step * chance.between(0.85, 1.2)), chance.sign());
    // Long shoots take the wide spaces first, and short ones what is left.
    wake(0.62, 34);
    wake(0.45, 22);
    wake(0.3, 12);
    wake(0.19, 7);
  }

  /** A stem that seeks room lives for so many branches, and ends in a curl to one side. */
  private void grow(Branch first, int life, int side) {
    List<Branch> tips = List.of(first);
    for (int age = 1; !tips.isEmpty(); age++) {
      tips.forEach(tip -> space.occupy(tree.add(tip).point(), 0));
      if (first.generation() + age >= habit.generations) {
        return;
      }
      List<Branch> children = new ArrayList<>();
      for (Branch tip : tips) {
        children.addAll(split(tip, life - age, side));
      }
      tips = chance.shuffled(children).stream().limit(habit.tips).toList();
    }
  }

  /** Those of a branch's two children that grow on now. */
  private List<Branch> split(Branch parent, int lifeLeft, int side) {
    if (room == 0) {
      return List.of(child(parent, 0, wish(parent)), child(parent, 0, -wish(parent)));
    }
    int aside = parent.generation() % 2 * 2 - 1;
    dormant.add(child(parent, aside * FORK, aside * habit.curl));
    double ending = Ease.linear(1 - lifeLeft / 12.0);
    double curl = ending * Math.signum(bends.get(parent) + side) * 2.2 * habit.curl;
    double bend = bestBend(parent, wish(parent) * (1 - ending) + curl, 1 - 0.7 * ending);
    Branch leader = child(parent, 0, bend);
    boolean lives = parent.generation() < 5 || lifeLeft > 0 && view(parent, bend).free >= 4;
    return lives ? List.of(leader) : List.of();
  }

  private Branch child(Branch parent, double fork, double bend) {
    double turn = fork + bend + chance.within(habit.turn);
    Branch child =
        parent.child(parent.direction() + turn, chance.between(habit.shortest, habit.longest));
    bends.put(child, bend);
    return child;
  }

  private void wake(double openness, int life) {
    List<Branch> waiting = chance.shuffled(dormant);
    for (int i = 0; i < waiting.size(); i++) {
      Branch shoot = waiting.get(i);
      View view = view(shoot, bends.get(shoot) / 2);
      boolean ofAge = shoot.generation() > 4 && shoot.generation() + SIGHT < habit.generations;
      boolean open = view.free >= SIGHT - 3 && view.openness > openness;
      if (ofAge && open && forks.within(shoot.parent().point(), 2.5 * step).isEmpty()) {
        forks.add(shoot.parent().point(), shoot);
        int before = dormant.size();
        grow(shoot, (int) (life * chance.between(0.7, 1.2) * room / 3.5 / step), side(shoot));
        waiting.addAll(chance.shuffled(dormant.subList(before, dormant.size())));
      }
    }
  }

  /** 1 if a branch bends to the right, and -1 if to the left. */
  int side(Branch branch) {
    return bends.get(branch) < 0 ? -1 : 1;
  }

  /** The bend that a stem would take in the open: a slow sway, and a lean toward the light. */
  private double wish(Branch branch) {
    Vec sway = Vec.ofHeading(swayPhase + swayRate * branch.generation() + branch.point().x() / 4);
    return habit.curl * sway.x() - habit.light * 12.0 * Vec.ofHeading(branch.direction()).x();
  }

  /** Of the bends near the parent's own, the one that best trades open space against its wish. */
  private double bestBend(Branch parent, double wish, double caution) {
    return Stream.of(-4, -2, 0, 2, 4)
        .map(change -> Ease.clamp(bends.get(parent) + change, -SHARPEST_BEND, SHARPEST_BEND))
        .max(
            Comparator.comparing(
                bend -> caution * view(parent, bend).worth() - Math.abs(bend - wish) / 4))
        .orElseThrow();
  }

  /** The way ahead: how many branches of it are free, and how open it is, from 0 to 1. */
  private record View(int free, double openness) {
    double worth() {
      return free + 5 * openness;
    }
  }

  private View view(Branch from, double bend) {
    Vec place = from.point();
    Vec stride = Vec.ofHeading(from.direction()).times(step);
    Vec turn = new Vec(1, 0).rotated(bend);
    double open = 0;
    for (int free = 0; free < SIGHT; free++) {
      stride = stride.times(turn.x()).plus(stride.right().times(turn.y()));
      place = place.plus(stride);
      // Close by, the nearest stem is this one, so less room is asked for.
      if (space.at(place) < Math.min(0.75 * room, 0.55 * step * (free + 1))) {
        return new View(free, open / SIGHT);
      }
      open += space.at(place) / (2 * room);
    }
    return new View(SIGHT, open / SIGHT);
  }
}
