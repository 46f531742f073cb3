package lattice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sketchbook.geometry.BSpline;
import sketchbook.geometry.Bezier;
import sketchbook.geometry.Box;
import sketchbook.geometry.Chance;
import sketchbook.geometry.Ease;
import sketchbook.geometry.Outlines;
import sketchbook.geometry.Segment;
import sketchbook.geometry.SpatialIndex;
import sketchbook.geometry.Vec;

/**
 * The rule: every branch splits in two, and pruning keeps the children nearest to the trellis.
 *
 * <p>Ivy that seeks also aims its children at what is still bare, and prunes those that cover none
 * of it. When no tip is left it sends a runner to the next bare part, until there is none.
 */
final class Ivy {
  /** How ivy grows. Angles are degrees, and lengths the sketch's units. */
  record Habit(
      int tips,
      int generations,
      double turn,
      double shortest,
      double longest,
      boolean seek,
      double wild) {}

  /** A stretch of stem to draw. Its vigour runs from 1 at a root to 0 at a tip. */
  record Stem(Bezier curve, int generation, double vigour) {}

  /** The widest gap, in branches, that a runner crosses. Past that a new plant takes root. */
  private static final int LEAP = 3;

  private final Habit habit;
  private final Chance chance;
  private final double step;
  private final List<Branch> branches = new ArrayList<>();
  private final SpatialIndex<Branch> grown;
  private final SpatialIndex<Segment> laths;
  private final SpatialIndex<Vec> bare;
  private final Box room;
  private int height;

  /** Ivy that does not seek starts at the bottom of the canvas, and else at the trellis's foot. */
  Ivy(Habit habit, Trellis trellis, Box canvas, Chance chance) {
    room = canvas.inset(canvas.shortSide() / 20);
    this.habit = habit;
    this.chance = chance;
    step = (habit.shortest + habit.longest) / 2;
    grown = new SpatialIndex<>(2 * step);
    laths = new SpatialIndex<>(2 * step);
    bare = new SpatialIndex<>(2 * step);
    trellis.lines().forEach(line -> line.segments().forEach(lath -> laths.add(lath, lath)));
    if (habit.seek) {
      cover(trellis);
      stray();
    } else {
      growFrom(keep(new Branch(null, canvas.at(0.5, 1), 0, 0)));
    }
    for (int i = branches.size() - 1; i >= 0; i--) {
      Branch branch = branches.get(i);
      if (branch.parent != null) {
        branch.parent.toTip = Math.max(branch.parent.toTip, branch.toTip + 1);
      }
    }
  }

  /** Every branch that grew, each after its parent. */
  List<Branch> branches() {
    return branches;
  }

  /** How many generations it took. */
  int height() {
    return height;
  }

  /** The last generation to pass within a radius of a place. */
  int lastNear(Vec place, double radius) {
    return grown.within(place, radius + step).stream()
        .mapToInt(branch -> branch.generation)
        .max()
        .orElse(0);
  }

  private double distanceToTrellis(Vec point) {
    return laths.nearest(point).orElseThrow().distanceTo(point);
  }

  private void cover(Trellis trellis) {
    Vec foot = Outlines.bounds(trellis.lines()).at(chance.between(0, 1), 1.5);
    List<Vec> spots =
        trellis.lines().stream()
            .flatMap(line -> line.resampled(step / 2).points().stream())
            .sorted(Comparator.comparingDouble(foot::distanceTo))
            .toList();
    spots.forEach(spot -> bare.add(spot, spot));
    growFrom(takeRoot(spots.get(0), 0));
    for (Vec spot : spots) {
      while (!bare.within(spot, 0).isEmpty()) {
        // Going back and forth between the two finds where the gap is narrowest.
        Vec goal = bare.nearest(grown.nearest(spot).orElseThrow().point).orElseThrow();
        Branch from = grown.nearest(goal).orElseThrow();
        growFrom(
            from.point.distanceTo(goal) <= LEAP * step
                ? runner(from, goal)
                : takeRoot(goal, from.generation / 2));
      }
    }
  }

  /** A few pruned children grow on regardless: most hang down, and some reach out and curl. */
  private void stray() {
    double allowance = habit.wild * 0.45 * branches.size();
    Iterator<Branch> places = chance.shuffled(branches).iterator();
    while (allowance > 0 && places.hasNext()) {
      Branch tip = places.next();
      int side = chance.sign();
      double heading = tip.direction + side * 70;
      boolean hangs = Vec.ofHeading(heading).y() > -0.2;
      int length = 6 + (int) (StrictMath.pow(chance.between(0, 1), 2) * (hangs ? 14 : 6));
      for (int i = 0; i < length && room.contains(tip.point.moved(heading, step)); i++) {
        tip = keep(tip.child(heading, step));
        tip.stray = true;
        // Only so much may lie far from the trellis, or its shape would be lost.
        allowance -= distanceToTrellis(tip.point) > LEAP * step ? 1 : 0.2;
        heading +=
            chance.within(habit.turn)
                + (hangs ? 0.018 * (i + 4) * new Vec(0, 1).turnFrom(heading) : side * 2.5 * i);
      }
    }
  }

  private Branch takeRoot(Vec spot, int generation) {
    return runner(
        keep(new Branch(null, spot.moved(180 + chance.within(30), step), 0, generation)), spot);
  }

  private Branch runner(Branch from, Vec goal) {
    Branch tip = from;
    while (tip.point.distanceTo(goal) > 1.2 * step) {
      tip = keep(tip.child(goal.minus(tip.point).heading() + chance.within(25), step));
    }
    Vec rest = goal.minus(tip.point);
    tip = keep(tip.child(rest.heading(), rest.length()));
    claim(tip);
    return tip;
  }

  private void growFrom(Branch first) {
    List<Branch> tips = List.of(first);
    while (!tips.isEmpty() && (habit.seek || tips.get(0).generation + 1 < habit.generations)) {
      Map<Branch, Double> children = new LinkedHashMap<>();
      for (Branch tip : tips) {
        split(tip).forEach(child -> children.put(child, distanceToTrellis(child.point)));
      }
      tips = new ArrayList<>();
      for (Branch child :
          children.keySet().stream().sorted(Comparator.comparing(children::get)).toList()) {
        if (tips.size() < habit.tips && (!habit.seek || claim(child))) {
          tips.add(keep(child));
        }
      }
    }
  }

  /** Those of a branch's two children that can live. */
  private List<Branch> split(Branch parent) {
    if (!habit.seek) {
      return List.of(child(parent, 0), child(parent, 0));
    }
    Vec ahead = parent.point.moved(parent.direction, step);
    List<Vec> goals = new ArrayList<>(bare.within(parent.point, 1.8 * step));
    goals.sort(Comparator.comparingDouble(ahead::distanceTo));
    List<Branch> children = new ArrayList<>();
    for (Vec goal : goals) {
      Vec way = goal.minus(parent.point);
      // A second child grows only where the trellis itself forks.
      boolean apart =
          children.isEmpty()
              || children.size() == 1 && Math.abs(way.turnFrom(children.get(0).direction)) > 55;
      if (apart && Math.abs(way.turnFrom(parent.direction)) < 110) {
        children.add(child(parent, way.turnFrom(parent.direction)));
      }
    }
    return children;
  }

  private Branch child(Branch parent, double aim) {
    return parent.child(
        parent.direction + aim + chance.within(habit.turn),
        chance.between(habit.shortest, habit.longest));
  }

  /** Marks the trellis beside a branch as covered, and says whether any of it was bare. */
  private boolean claim(Branch branch) {
    return !bare.remove(new Segment(branch.parent.point, branch.point), 0.6 * step, spot -> true)
        .isEmpty();
  }

  private Branch keep(Branch branch) {
    branches.add(branch);
    grown.add(branch.point, branch);
    height = Math.max(height, branch.generation + 1);
    return branch;
  }

  /** The ivy as curves: each branch once for each strand, and the strands twined together. */
  List<Stem> stems(int strands) {
    List<Stem> stems = new ArrayList<>();
    for (int strand = 0; strand < strands; strand++) {
      Map<Branch, BSpline> spans = new HashMap<>();
      for (Branch branch : branches) {
        if (branch.stray && strand > 0) {
          continue;
        }
        double swing =
            Vec.ofHeading(branch.generation * (47 + 9 * strand) + 360.0 * strand / strands).x();
        double reach =
            strands == 1 || branch.stray ? 0 : step * 0.62 * Ease.linear(branch.toTip / 3.0);
        Vec point = branch.point.moved(branch.direction + 90, swing * reach);
        BSpline span =
            branch.parent == null
                ? BSpline.startingAt(point)
                : spans.get(branch.parent).next(point);
        spans.put(branch, span);
        double vigour = Ease.out((double) branch.toTip / height) / (1 + strand);
        stems.add(new Stem(span.bezier(), branch.generation, vigour));
        if (habit.seek && branch.toTip == 0 && strand == 0) {
          // A spline stops short of its last point, unless that is repeated.
          stems.add(new Stem(span.next(point).bezier(), branch.generation + 1, 0));
        }
      }
    }
    return stems;
  }
}
