package lattice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import sketchbook.geometry.BSpline;
import sketchbook.geometry.Bezier;
import sketchbook.geometry.Box;
import sketchbook.geometry.Branch;
import sketchbook.geometry.Chance;
import sketchbook.geometry.Ease;
import sketchbook.geometry.Outlines;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Segment;
import sketchbook.geometry.SpatialIndex;
import sketchbook.geometry.Tree;
import sketchbook.geometry.Vec;

/**
 * The rule: every branch splits in two, and pruning keeps the children nearest to the trellis. Ivy
 * that seeks also aims its children at what is still bare, and prunes those that cover none of it.
 * When no tip is left it sends a runner to the next bare part. Angles are degrees.
 */
final class Ivy {
  /** A stretch of stem to draw. Its vigour runs from 1 at a root to 0 at a tip. */
  record Stem(Bezier curve, int generation, double vigour) {}

  private static final int LEAP = 3; // the widest gap that a runner crosses, in branches
  private static final double ROOMY = 115; // laths this far apart take ivy at its full size

  final Tree tree;
  final Set<Branch> strays = new HashSet<>();
  final double grain; // its size: 1, or less where the laths are crowded
  final double step;
  private final Lattice habit;
  private final Chance chance;
  private final SpatialIndex<Segment> laths;
  private final SpatialIndex<Vec> bare;

  Ivy(Lattice habit, List<Polyline> trellis, Box canvas, Chance chance) {
    this.habit = habit;
    this.chance = chance;
    grain = Ease.clamp(Outlines.spacing(trellis) / ROOMY, 0.1, 1);
    step = (habit.shortest * grain + habit.longest * grain) / 2;
    tree = new Tree(2 * step);
    laths = new SpatialIndex<>(2 * step);
    bare = new SpatialIndex<>(2 * step);
    trellis.forEach(line -> line.segments().forEach(lath -> laths.add(lath, lath)));
    if (habit.seek) {
      cover(trellis);
      stray(canvas.inset(canvas.shortSide() / 20));
    } else {
      grow(tree.add(Branch.root(canvas.at(0.5, 1), 0)));
    }
  }

  private void grow(Branch first) {
    List<Branch> tips = List.of(first);
    while (!tips.isEmpty() && (habit.seek || tips.get(0).generation() + 1 < habit.generations)) {
      List<Branch> children = new ArrayList<>();
      tips.forEach(tip -> children.addAll(split(tip)));
      children.sort(Comparator.comparingDouble(this::distanceToTrellis));
      tips = new ArrayList<>();
      for (Branch child : children) {
        if (tips.size() < habit.tips && (!habit.seek || claim(child))) {
          tips.add(tree.add(child));
        }
      }
    }
  }

  /** Those of a branch's two children that can live. */
  private List<Branch> split(Branch parent) {
    if (!habit.seek) {
      return List.of(child(parent, 0), child(parent, 0));
    }
    List<Vec> goals = bare.within(parent.point(), 1.8 * step);
    goals.sort(Comparator.comparing(parent.point().moved(parent.direction(), step)::distanceTo));
    List<Branch> children = new ArrayList<>();
    for (Vec goal : goals) {
      Vec way = goal.minus(parent.point());
      // A second child grows only where the trellis itself forks.
      boolean apart =
          children.stream().allMatch(one -> Math.abs(way.turnFrom(one.direction())) > 55);
      if (children.size() < 2 && apart && Math.abs(way.turnFrom(parent.direction())) < 110) {
        children.add(child(parent, way.turnFrom(parent.direction())));
      }
    }
    return children;
  }

  private Branch child(Branch parent, double aim) {
    double heading = parent.direction() + aim + chance.within(habit.turn);
    return parent.child(heading, chance.between(habit.shortest * grain, habit.longest * grain));
  }

  private double distanceToTrellis(Branch branch) {
    return laths.nearest(branch.point()).orElseThrow().distanceTo(branch.point());
  }

  /** Marks the trellis beside a branch as covered, and says whether any of it was bare. */
  private boolean claim(Branch branch) {
    Segment reach = new Segment(branch.parent().point(), branch.point());
    return !bare.remove(reach, 0.6 * step, spot -> true).isEmpty();
  }

  private void cover(List<Polyline> trellis) {
    Vec foot = Outlines.bounds(trellis).at(chance.between(0, 1), 1.5);
    List<Vec> spots = new ArrayList<>();
    trellis.forEach(line -> spots.addAll(line.resampled(step / 2).points()));
    spots.sort(Comparator.comparingDouble(foot::distanceTo));
    spots.forEach(spot -> bare.add(spot, spot));
    grow(runner(root(spots.get(0), 0), spots.get(0)));
    for (Vec spot : spots) {
      while (!bare.within(spot, 0).isEmpty()) {
        // Going back and forth between the two finds where the gap is narrowest.
        Vec goal = bare.nearest(tree.nearest(spot).point()).orElseThrow();
        Branch from = tree.nearest(goal);
        boolean near = from.point().distanceTo(goal) <= LEAP * step;
        grow(runner(near ? from : root(goal, from.generation() / 2), goal));
      }
    }
  }

  private Branch root(Vec below, int generation) {
    return tree.add(Branch.root(below.moved(180 + chance.within(30), step), generation));
  }

  private Branch runner(Branch tip, Vec goal) {
    while (tip.point().distanceTo(goal) > 1.2 * step) {
      tip = tree.add(tip.child(goal.minus(tip.point()).heading() + chance.within(25), step));
    }
    tip = tree.add(tip.child(goal.minus(tip.point()).heading(), goal.distanceTo(tip.point())));
    claim(tip);
    return tip;
  }

  /** A few pruned children grow on regardless: most hang down, and some reach out and curl. */
  private void stray(Box room) {
    // They would blur small letters, so fine ivy has fewer.
    double allowance = habit.wild * Ease.linear(2.8 * grain - 1.1) * 0.45 * tree.branches().size();
    for (Branch tip : chance.shuffled(tree.branches())) {
      if (allowance <= 0) {
        return;
      }
      int side = chance.sign();
      double heading = tip.direction() + side * 70;
      boolean hangs = Vec.ofHeading(heading).y() > -0.2;
      int length = 6 + (int) (StrictMath.pow(chance.between(0, 1), 2) * (hangs ? 14 : 6));
      for (int i = 0; i < length && room.contains(tip.point().moved(heading, step)); i++) {
        tip = tree.add(tip.child(heading, step));
        strays.add(tip);
        allowance -= distanceToTrellis(tip) > LEAP * step ? 1 : 0.2;
        double bend = hangs ? 0.018 * (i + 4) * new Vec(0, 1).turnFrom(heading) : side * 2.5 * i;
        heading += chance.within(habit.turn) + bend;
      }
    }
  }

  /** The ivy as curves: each branch once for each strand, and the strands twined together. */
  List<Stem> stems() {
    List<Stem> stems = new ArrayList<>();
    for (int strand = 0; strand < habit.strands; strand++) {
      Map<Branch, BSpline> spans = new HashMap<>();
      for (Branch branch : tree.branches()) {
        if (strand > 0 && strays.contains(branch)) {
          continue;
        }
        double phase = branch.generation() * (47 + 9 * strand) + 360.0 * strand / habit.strands;
        boolean twines = habit.strands > 1 && !strays.contains(branch);
        double reach = twines ? step * 0.62 * Ease.linear(tree.toTip(branch) / 3.0) : 0;
        Vec point = branch.point().moved(branch.direction() + 90, Vec.ofHeading(phase).x() * reach);
        BSpline span = spans.getOrDefault(branch.parent(), BSpline.startingAt(point)).next(point);
        spans.put(branch, span);
        double vigour = Ease.out(tree.vigour(branch)) / (1 + strand);
        stems.add(new Stem(span.bezier(), branch.generation(), vigour));
        if (habit.seek && tree.toTip(branch) == 0 && strand == 0) {
          // A spline stops short of its last point, unless that is repeated.
          stems.add(new Stem(span.next(point).bezier(), branch.generation() + 1, 0));
        }
      }
    }
    return stems;
  }
}
