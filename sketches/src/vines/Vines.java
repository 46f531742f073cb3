package vines;

import java.util.function.DoubleUnaryOperator;
import sketchbook.Palette;
import sketchbook.Param;
import sketchbook.Schedule;
import sketchbook.Sketch;
import sketchbook.cli.Sketchbook;
import sketchbook.geometry.Box;

/** A vine that winds up from one root until it fills the page. */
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

  @Override
  public void settings() {
    size(canvas, canvas);
  }

  @Override
  public void setup() {
    Box page = bounds().inset(Math.min(margin, canvas / 4.0));
    Species species = new Species(1, leaf, plump, flowers, 5).varied(variety, rng());
    double berth = room * species.scale();
    Plant.Habit habit =
        new Plant.Habit(tips, generations, turn, shortest, longest, curl, light, berth);
    Plant plant = new Plant(habit, page, rng());
    Engraving engraving = new Engraving(this, palette, filled, species);
    // Left to fit itself, the clock hurries through the first bare stems.
    DoubleUnaryOperator clock =
        age -> steps > 0 ? steps * age : 470 * StrictMath.pow(age / plant.height(), 1.3);

    growth = new Schedule();
    for (Branch branch : plant.branches()) {
      double weight = 1 + (thickness - 1) * plant.vigour(branch);
      double start = clock.applyAsDouble(branch.generation());
      double whole = clock.applyAsDouble(branch.generation() + 1) - start;
      double swelling = whole * (2 * weight - 1);
      growth.add(
          start,
          start + swelling,
          t -> engraving.stem(branch, 1 + (weight - 1) * t, t * swelling / whole));
    }
    for (Sprig sprig : new Foliage(plant, page, species, rng()).sprigs()) {
      double start = clock.applyAsDouble(sprig.generation());
      growth.add(start, start + 50, t -> engraving.sprig(sprig, t));
    }
    duration(growth.end() + 90);
    background(palette.paper());
  }

  @Override
  public void draw() {
    growth.drawFinished(frameCount);
  }

  @Override
  public void drawMoving() {
    growth.drawGrowing(frameCount);
  }

  @Override
  public void mousePressed() {
    newSeed();
  }

  public static void main(String[] args) {
    Sketchbook.run(Vines.class, args);
  }
}
