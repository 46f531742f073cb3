package sketchbook.canvas.raster;

import java.util.Random;
import processing.core.PConstants;
import processing.core.PGraphics;

/** Random drawing of every kind that the rasteriser has a quick way for. */
public final class Scribble {
  private static final int[] MODES = {
    PConstants.BLEND,
    PConstants.ADD,
    PConstants.SUBTRACT,
    PConstants.DARKEST,
    PConstants.LIGHTEST,
    PConstants.DIFFERENCE,
    PConstants.EXCLUSION,
    PConstants.MULTIPLY,
    PConstants.SCREEN,
    PConstants.OVERLAY,
    PConstants.HARD_LIGHT,
    PConstants.SOFT_LIGHT,
    PConstants.DODGE,
    PConstants.BURN,
    PConstants.REPLACE
  };
  static final int WIDTH = 1100;
  static final int HEIGHT = 150;

  private Scribble() {}

  /** Draws one run of like marks with random settings. Sketches call it, so it is public. */
  public static void draw(PGraphics g, long seed) {
    Random random = new Random(seed);
    g.blendMode(random.nextBoolean() ? PConstants.BLEND : MODES[random.nextInt(MODES.length)]);
    g.strokeCap(
        new int[] {PConstants.ROUND, PConstants.ROUND, PConstants.SQUARE, PConstants.PROJECT}
            [random.nextInt(4)]);
    g.strokeJoin(
        new int[] {PConstants.MITER, PConstants.BEVEL, PConstants.ROUND}[random.nextInt(3)]);
    g.strokeWeight(
        random.nextBoolean() ? random.nextInt(13) / 4f : (float) Math.pow(random.nextDouble(2), 3));
    g.hint(random.nextInt(4) == 0 ? PConstants.ENABLE_STROKE_PURE : PConstants.DISABLE_STROKE_PURE);
    g.pushMatrix();
    switch (random.nextInt(8)) {
      case 0 -> g.translate(random.nextFloat(50), random.nextInt(20));
      case 1 -> g.rotate(random.nextFloat(0.2f));
      case 2 -> g.scale(random.nextInt(1, 9) / 3f);
      case 3 -> g.scale(random.nextFloat(2), random.nextFloat(2));
      case 4 -> g.clip(random.nextFloat(50), 9, 900, 100);
      default -> {}
    }
    drawMarks(g, random);
    g.noClip();
    g.popMatrix();
  }

  private static void drawMarks(PGraphics g, Random random) {
    int kind = random.nextInt(11);
    boolean onGrid = random.nextBoolean();
    boolean ownWeights = random.nextInt(4) == 0;
    boolean bare = kind > 2 && random.nextBoolean();
    float size = random.nextInt(4) == 0 ? 8 : 1;
    for (int i = 0; i < (kind == 10 ? 4 : 700 / size); i++) {
      g.fill(random.nextInt() | (i % 5 == 0 ? 0xFF000000 : 0x1000000));
      g.stroke(random.nextInt() | (i % 7 == 0 ? 0xFF000000 : 0x1000000));
      if (bare) {
        g.noStroke();
      } else if (ownWeights) {
        g.strokeWeight(size * random.nextFloat(2));
      }
      float[] n = new float[4];
      for (int k = 0; k < 4; k++) {
        n[k] =
            random.nextFloat(-8, k == 0 ? WIDTH + 8 : k == 1 ? HEIGHT + 8 : 8) * (k < 2 ? 1 : size);
        n[k] = onGrid ? Math.round(2 * n[k]) / 2f : n[k];
      }
      switch (kind) {
        case 0 -> g.point(n[0], n[1]);
        case 1, 2 -> g.line(n[0], n[1], n[0] + n[2], n[1] + n[3]);
        case 3 -> g.circle(n[0], n[1], 2 * n[2]);
        case 4 -> g.rect(n[0], n[1], n[2], 5);
        case 5 -> g.triangle(n[0], n[1], n[0] + n[2], n[1] + 9, n[0] + 9, n[1] + n[3]);
        case 6 -> g.ellipse(n[0], n[1], n[2], 2 * n[3]);
        case 7 -> g.arc(n[0], n[1], 2 * n[2], 12, n[3], n[3] + 4, PConstants.PIE);
        case 8 -> g.quad(n[0], n[1], n[0] + n[2], n[1], n[0], n[1] + n[3], n[0] + 5, n[1] + 5);
        case 9 -> g.bezier(n[0], n[1], n[0] + n[2], n[1] - 9, n[0], n[1] + n[3], n[0] + 7, n[1]);
        default -> g.rect(n[2], n[3], n[0], n[1]);
      }
    }
  }
}
