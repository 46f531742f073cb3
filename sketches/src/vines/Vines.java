package vines;

import sketchbook.Palette;
import sketchbook.Param;
import sketchbook.Schedule;
import sketchbook.Sketch;
import sketchbook.cli.Sketchbook;
import sketchbook.geometry.Bezier;
import sketchbook.geometry.Box;
import sketchbook.geometry.Branch;
import sketchbook.geometry.Ease;

/**
 * A vine that winds up from one root until it fills the page. The rule is in {@link Plant}, and the
 * shape of a leaf in {@link Leaf}.
 */
public class Vines extends Sketch {
  @Param(help = "Paper and inks")
  Palette palette = Palette.HERBARIUM;

  @Param(min = 0, max = 120, help = "Room a stem wants; at 0, pruning is blind")
  float room = 46;

  @Param(min = 0, max = 100, help = "Length of the largest leaf; 0 for bare stems")
  float leaf = 66;

  @Param(min = 0.1, max = 0.5, help = "A leaf's half width, as a share of its length")
  float plump = 0.27f;

  @Param(min = 0, max = 1, help = "Share of stems that end in a flower")
  float flowers = 0.6f;

  @Param(min = 0, max = 1, help = "How far the seed may change the species")
  float variety = 1;

  @Param(min = 0, max = 20, help = "Degrees a stem likes to bend at each branch")
  float curl = 9;

  @Param(min = 0, max = 1, help = "Pull toward the light above")
  float light = 0.4f;

  @Param(min = 0, max = 90, help = "Degrees of random turn, either way")
  float turn = 2;

  @Param(min = 4, max = 40, help = "Length of the shortest branch")
  float shortest = 12;

  @Param(min = 4, max = 40, help = "Length of the longest branch")
  float longest = 15;

  @Param(min = 1, max = 200, help = "Most branches that grow at once")
  int tips = 20;

  @Param(min = 1, max = 400, help = "Most branches from root to tip")
  int generations = 110;

  @Param(min = 1, max = 20, help = "Width of the stem at its root")
  float thickness = 9;

  @Param(min = 0, max = 150, help = "Empty border")
  float margin = 40;

  @Param(help = "Fill the leaves; off for line work")
  boolean filled = true;

  @Param(min = 0, max = 30, help = "Frames a branch takes; 0 fits it all in 8 s")
  int steps = 0;

  @Param(min = 400, max = 3200, help = "Side of the canvas")
  int canvas = 800;

  private Schedule growth;
  private Species species;

  @Override
  public void settings() {
    size(canvas, canvas);
  }

  @Override
  public void setup() {
    Box page = bounds().inset(Math.min(margin, canvas / 4.0));
    species = Species.of(this, rng());
    Plant plant = new Plant(this, species.room(), page, rng());
    growth = new Schedule();
    for (Branch branch : plant.tree.branches()) {
      double weight = 1 + (thickness - 1) * StrictMath.pow(plant.tree.vigour(branch), 1.15);
      double start = frameOf(branch.generation(), plant);
      double lengthening = frameOf(branch.generation() + 1, plant) - start;
      growth.add(start, start + lengthening * (2 * weight - 1), t -> drawStem(branch, weight, t));
    }
    for (Sprig sprig : new Foliage(plant, species, rng()).sprigs) {
      double start = frameOf(sprig.node().generation() + 1, plant);
      growth.add(start, start + 50, t -> drawSprig(sprig, t));
    }
    duration(growth.end() + 90);
    background(palette.paper());
  }

  /** Left to fit itself, the clock hurries through the first bare stems. */
  private double frameOf(double age, Plant plant) {
    return steps > 0 ? steps * age : 470 * StrictMath.pow(age / plant.tree.height(), 1.3);
  }

  @Override
  public void draw() {
    hint(ENABLE_STROKE_PURE);
    growth.drawFinished(frameCount);
  }

  @Override
  public void drawMoving() {
    hint(ENABLE_STROKE_PURE);
    growth.drawGrowing(frameCount);
  }

  /** As t goes from 0 to 1, a stem reaches its length, and then swells to its weight. */
  private void drawStem(Branch branch, double weight, double t) {
    layer("stems");
    pen(palette.ink(0), 1 + (weight - 1) * t);
    outline(branch.curve().upTo(Ease.linear(t * (2 * weight - 1))));
  }

  private void drawSprig(Sprig sprig, double t) {
    layer("leaves");
    pen(palette.ink(0), 1);
    outline(sprig.stalk().upTo(Ease.linear(t * 5)));
    double open = Ease.out((t - 0.2) / 0.8);
    if (open > 0) {
      switch (sprig.kind()) {
        case LEAF -> drawLeaf(new Leaf(sprig.axes(), species.plump(), open), sprig.tone());
        case FLOWER -> drawFlower(sprig, open);
        case BUD ->
            paint(palette.accent(), Leaf.edge(0.32).mirrored().on(sprig.axes().scaled(open)));
        case TENDRIL -> outline(sprig.tendril(open));
      }
    }
  }

  private void drawLeaf(Leaf leaf, double tone) {
    paint(palette.ramp(tone * 0.8), leaf.blade());
    if (filled) {
      paint(palette.ramp(tone * 0.8 + 0.2), leaf.litHalf());
    }
    pen(
        filled ? palette.wash(palette.ramp(tone), 0.4) : palette.ramp(tone * 0.8),
        0.6 * leaf.open());
    leaf.veins().forEach(this::outline);
  }

  private void drawFlower(Sprig sprig, double open) {
    for (int i = 0; i < species.petals(); i++) {
      double strength = filled ? 1 - 0.1 * (i % 2) - 0.15 * sprig.tone() : 1;
      paint(palette.wash(palette.accent(), strength), sprig.petal(i, species.petals(), open));
    }
    ink(palette.ink(0));
    circle(sprig.heart(open).origin(), sprig.axes().size() * 0.13 * open);
  }

  private void paint(int colour, Bezier... shape) {
    ink(colour);
    outline(shape);
  }

  /** A fill with no edge, or in line work an edge with no fill. */
  private void ink(int colour) {
    if (filled) {
      noStroke();
      fill(colour);
    } else {
      stroke(colour);
    }
  }

  private void pen(int colour, double weight) {
    noFill();
    stroke(colour);
    strokeWeight((float) weight);
  }

  @Override
  public void mousePressed() {
    newSeed();
  }

  public static void main(String[] args) {
    Sketchbook.run(Vines.class, args);
  }
}
