package koch;

import java.util.List;
import sketchbook.Palette;
import sketchbook.Param;
import sketchbook.Sketch;
import sketchbook.Stateless;
import sketchbook.cli.Sketchbook;
import sketchbook.geometry.Vec;

/**
 * Frost: nested Koch curves whose peaks rise and sink. The rule is in {@link Curve}, and the shape
 * of a peak in {@link Generator}.
 */
public class Koch extends Sketch {
  /** What the curves make. The snow crystals and the mountains have shapes of their own. */
  enum Scene {
    NEST,
    DENDRITE,
    PLATE,
    MOUNTAINS
  }

  /** RISE is a loop. GROW is the rule's own motion, in which every segment lengthens at once. */
  enum Motion {
    RISE,
    GROW
  }

  private static final int LOOP = 480;
  private static final double GROWTH_A_FRAME = 0.03;

  @Param(help = "Paper and inks")
  Palette palette = Palette.FROST;

  @Param(help = "Nested curves, a snow crystal of two kinds, or a landscape")
  Scene scene = Scene.NEST;

  @Param(help = "What takes the place of each segment")
  Generator generator = Generator.KOCH;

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
    flakes =
        switch (scene) {
          case NEST -> new Frost(this, bounds(), rng()).flakes;
          case DENDRITE, PLATE -> new Snow(this, bounds(), rng()).flakes;
          case MOUNTAINS -> new Mountains(this, bounds(), rng()).flakes;
        };
    duration(motion == Motion.RISE ? LOOP : 120);
    stillFrame(motion == Motion.RISE ? LOOP / 2 + 1 : 120);
  }

  @Override
  @Stateless
  public void draw() {
    background(palette.paper());
    layer("curve");
    hint(ENABLE_STROKE_PURE);
    strokeJoin(BEVEL);
    for (Flake flake : flakes) {
      pushMatrix();
      translate((float) flake.centre().x(), (float) flake.centre().y());
      rotate(radians(flake.turn()));
      scale((float) (flake.radius() * (motion == Motion.RISE ? flake.grown(playhead()) : 1)));
      if (motion == Motion.RISE) {
        drawRisen(flake);
      } else {
        drawGrown(flake, Math.min(1, frameCount * GROWTH_A_FRAME));
      }
      popMatrix();
    }
  }

  /** The larger outline goes first, so that a band of each level's colour stays in sight. */
  private void drawRisen(Flake flake) {
    Curve curve = flake.curve();
    int finest = curve.raise(level -> flake.rise(level, playhead()));
    List<Integer> bands = flake.look().bands();
    noStroke();
    for (int i = 0; filled && i <= Math.min(finest, bands.size() - 1); i++) {
      int level = curve.swells || bands.size() == 1 ? finest - i : i;
      fill(bands.get(Math.min(level, bands.size() - 1)));
      drawLevel(curve, level, true);
    }
    if (!filled || flake.look().edge() != 0) {
      noFill();
      stroke(filled ? flake.look().edge() : palette.ink(0));
      strokeWeight((float) (0.7 / flake.radius()));
      drawLevel(curve, filled ? 0 : finest, false);
    }
  }

  private void drawLevel(Curve curve, int level, boolean solid) {
    int stride = curve.stride(level);
    beginShape();
    for (int i = 0; i < curve.size() - (curve.closed ? 1 : 0); i += stride) {
      vertex(curve.point(i));
    }
    if (solid && !curve.closed) {
      // A line has no inside, so it is filled as a hill is: down past the bottom of the page.
      vertex(1, 2f * height / width);
      vertex(-1, 2f * height / width);
    }
    endShape(curve.closed ? CLOSE : OPEN);
  }

  /** Every finest segment at a share of its length. Each grows toward its peak. */
  private void drawGrown(Flake flake, double share) {
    stroke(lerpColor(palette.ink(0), palette.ink(1), (float) share));
    strokeWeight((float) (1 / flake.radius()));
    for (int i = 0; i + 1 < flake.curve().size(); i++) {
      boolean forward = i % flake.curve().pieces < flake.curve().pieces / 2;
      Vec from = flake.curve().point(forward ? i : i + 1);
      line(from, from.toward(flake.curve().point(forward ? i + 1 : i), share));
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
