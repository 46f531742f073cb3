package koch;

import java.util.List;
import sketchbook.Palette;
import sketchbook.Param;
import sketchbook.Sketch;
import sketchbook.cli.Sketchbook;

/** Frost: nested Koch curves whose peaks rise and sink. */
public class Koch extends Sketch {
  /** RISE is a loop. GROW is the rule's own motion, in which every segment lengthens at once. */
  enum Motion {
    RISE,
    GROW
  }

  private static final int LOOP = 480;
  private static final double GROWTH_A_FRAME = 0.03;

  @Param(help = "Paper and inks")
  Palette palette = Palette.FROST;

  @Param(min = 2, max = 12, help = "Sides of the shape it starts from; 2 is a line")
  int sides = 6;

  @Param(min = 0, max = 0.95, help = "How far the sides are drawn in, to make a star")
  float pinch = 0.7f;

  @Param(min = 0, max = 8, help = "How many times each segment is divided")
  int depth = 4;

  @Param(min = 10, max = 88, help = "Degrees at the foot of a peak")
  float angle = 60;

  @Param(help = "Peaks point outward; off for inward")
  boolean outward = true;

  @Param(min = 1, max = 12, help = "Curves nested in one another")
  int copies = 6;

  @Param(min = 0, max = 1, help = "How far the seed may vary each copy")
  float variety = 1;

  @Param(min = 0, max = 200, help = "Small flakes around the large one")
  int flurry = 40;

  @Param(help = "Peaks rise and sink in a loop, or segments grow once")
  Motion motion = Motion.RISE;

  @Param(help = "Fill the peaks; off for line work")
  boolean filled = true;

  private List<Flake> flakes;

  @Override
  public void settings() {
    size(800, 800);
  }

  @Override
  public void setup() {
    Frost.Form form = new Frost.Form(sides, pinch, depth, angle, outward, copies, variety);
    flakes = new Frost(form, bounds(), flurry, rng()).flakes();
    if (motion == Motion.RISE) {
      duration(LOOP);
      stillFrame(LOOP / 2 + 1);
    } else {
      duration(120);
    }
    background(palette.paper());
  }

  /** Nothing lasts from one frame to the next, so all of it is drawn here. */
  @Override
  public void drawMoving() {
    layer("curve");
    hint(ENABLE_STROKE_PURE);
    strokeJoin(BEVEL);
    Facets facets = new Facets(this, palette, filled);
    for (Flake flake : flakes) {
      if (motion == Motion.RISE) {
        facets.risen(flake, playhead());
      } else {
        facets.grown(flake, Math.min(1, frameCount * GROWTH_A_FRAME));
      }
    }
  }

  @Override
  public void mousePressed() {
    newSeed();
  }

  public static void main(String[] args) {
    Sketchbook.run(Koch.class, args);
  }
}
