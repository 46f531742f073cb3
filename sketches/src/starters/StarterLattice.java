package starters;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import sketchbook.Palette;
import sketchbook.Param;
import sketchbook.Sketch;
import sketchbook.Stateless;
import sketchbook.cli.Sketchbook;
import sketchbook.geometry.Axes;
import sketchbook.geometry.Branch;
import sketchbook.geometry.Contour;
import sketchbook.geometry.Ease;
import sketchbook.geometry.Segment;
import sketchbook.geometry.SpatialIndex;
import sketchbook.geometry.Tree;
import sketchbook.geometry.Vec;

/** Ivy whose every branch splits in two, and whose children live if they are near bare trellis. */
public class StarterLattice extends Sketch {
  @Param Palette palette = Palette.FOREST;

  @Param(min = 0, max = 50, help = "Length of the largest leaf")
  float leafSize = 30;

  @Param(min = 1, max = 20, help = "Most branches that grow at once")
  int mostTips = 4;

  final Contour leaf = Contour.from(0, 0).curveTo(-0.2, 0.6, 0.5, 0.4, 1, 0).mirrored();
  Tree tree;

  public void settings() {
    size(800, 800);
  }

  public void setup() {
    duration(480);
    SpatialIndex<Vec> bare = new SpatialIndex<>(30);
    for (float size = 0.5f; size > 0.15; size *= random(0.4f, 0.62f)) {
      int spins = 1 + rng().sign() * (int) (3 + size * random(3, 14));
      float loop = random(0.06f, 0.26f);
      for (double angle = 0; angle < 360; angle += 0.1) {
        Vec wheel = Vec.ZERO.moved(angle, 1 - loop).moved(spins * angle, loop).times(size);
        Vec spot = bounds().inset(60).at(0.5 + wheel.x(), 0.5 + wheel.y());
        bare.add(spot, spot);
      }
    }
    tree = new Tree(30);
    for (List<Branch> tips = List.of(); !bare.isEmpty(); ) {
      List<Branch> children = new ArrayList<>();
      for (Branch tip : tips) {
        children.add(tip.child(tip.direction() + random(-70, 0), random(8, 16)));
        children.add(tip.child(tip.direction() + random(0, 70), random(8, 16)));
      }
      ToDoubleFunction<Branch> gap = b -> bare.nearest(b.point()).get().distanceTo(b.point());
      children.removeIf(child -> gap.applyAsDouble(child) > 36);
      children.sort(Comparator.comparingDouble(gap));
      if (children.isEmpty()) {
        children.add(Branch.root(bare.nearest(bounds().at(0.5, 1)).get(), tree.height()));
      }
      tips = children.stream().limit(mostTips).map(tree::add).toList();
      tips.forEach(tip -> bare.remove(new Segment(tip.point(), tip.point()), 12, spot -> true));
    }
  }

  @Stateless
  public void draw() {
    background(palette.paper());
    randomSeed(0); // so that each leaf keeps its tone from frame to frame
    for (Branch branch : tree.branches()) {
      double age = frameCount / 400.0 * (tree.height() + 12) - branch.generation();
      if (age > 0) {
        noFill();
        stroke(palette.ink(0));
        outline(branch.curve().upTo(Ease.linear(age)));
        fill(palette.ramp(2 * noise(branch.generation() / 30f) - random(0.8f)));
        stroke(palette.paper());
        double size = leafSize * random(0.4f, 1) * Ease.out(age / 12);
        double heading = branch.direction() + random(-90, 90);
        outline(leaf.on(Axes.of(branch.point(), heading, size)));
      }
    }
  }

  public static void main(String[] args) {
    Sketchbook.run(StarterLattice.class, args);
  }
}
