package starters;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import sketchbook.Palette;
import sketchbook.Param;
import sketchbook.Sketch;
import sketchbook.Stateless;
import sketchbook.cli.Sketchbook;
import sketchbook.geometry.Axes;
import sketchbook.geometry.Branch;
import sketchbook.geometry.Contour;
import sketchbook.geometry.Ease;
import sketchbook.geometry.Tree;
import sketchbook.geometry.Vec;

/** A vine whose every branch splits in two, and whose pruned children are leaves. */
public class StarterVines extends Sketch {
  @Param Palette palette = Palette.HERBARIUM;

  @Param(min = 10, max = 40, help = "Length of a branch")
  float step = random(16, 34);

  @Param(min = 0, max = 60, help = "Degrees that a stem may bend at each branch")
  float curl = 40;

  final List<Branch> leaves = new ArrayList<>();
  final float plump = random(0.14f, 0.45f);
  final Contour leaf = Contour.from(0, 0).curveTo(0.2, plump, 0.65, plump, 1, 0).mirrored();
  Tree tree;

  public void settings() {
    size(800, 800);
  }

  public void setup() {
    duration(480);
    tree = new Tree(50);
    leaves.clear();
    Branch root = Branch.root(bounds().at(random(0.3f, 0.7f), 0.96), 0);
    Deque<Branch> buds = new ArrayDeque<>(List.of(root));
    while (!buds.isEmpty()) {
      Branch bud = buds.pop();
      Vec ahead = bud.point().moved(bud.direction(), 1.7 * step);
      if (bounds().depthOf(ahead) < 1.6 * step || !tree.within(ahead, 1.5 * step).isEmpty()) {
        leaves.add(bud);
        continue;
      }
      // One child leads on at once. The other turns aside, and waits to see what room is left.
      float bend = curl * (2 * noise(tree.branches().size() * 0.12f) - 0.94f);
      buds.addFirst(tree.add(bud).child(bud.direction() + bend, step));
      buds.addLast(bud.child(bud.direction() + (bud.generation() % 2 == 0 ? 50 : -50), step));
    }
  }

  @Stateless
  public void draw() {
    background(palette.paper());
    double age = frameCount / 400.0 * (tree.height() + 6);
    noFill();
    stroke(palette.ink(0));
    for (Branch branch : tree.branches()) {
      strokeWeight(1 + 6 * (float) tree.vigour(branch));
      if (age > branch.generation()) {
        outline(branch.curve().upTo(Ease.linear(age - branch.generation())));
      }
    }
    noStroke();
    for (Branch bud : leaves) {
      Vec node = bud.curve().from();
      float sun = noise((float) node.x() / 160, (float) node.y() / 160);
      double open = Ease.out((age - bud.generation()) / 5);
      fill(
          tree.toTip(bud.parent()) == 0 && sun > 0.5
              ? palette.accent()
              : palette.ramp(3 * sun - 1));
      outline(leaf.on(Axes.of(node, bud.direction(), step * (0.8 + 2 * sun) * open)));
    }
  }

  public static void main(String[] args) {
    Sketchbook.run(StarterVines.class, args);
  }
}
