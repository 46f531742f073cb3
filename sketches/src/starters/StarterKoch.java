package starters;

import sketchbook.Palette;
import sketchbook.Param;
import sketchbook.Sketch;
import sketchbook.Stateless;
import sketchbook.cli.Sketchbook;
import sketchbook.geometry.Ease;

/** Rings of Koch snowflakes, whose peaks rise and sink in a loop. */
public class StarterKoch extends Sketch {
  @Param Palette palette = Palette.FROST;

  @Param(min = 0, max = 5, help = "How many times each segment is divided")
  int depth = 3;

  @Param(min = 3, max = 12, help = "Flakes in a ring")
  int arms = 6;

  @Param(min = 1, max = 16, help = "Rings, from the rim to the middle")
  int rings = 8;

  long seed;

  public void settings() {
    size(800, 800);
  }

  public void setup() {
    duration(360);
    stillFrame(181);
    seed = (long) random(1e6f);
  }

  @Stateless
  public void draw() {
    background(palette.paper());
    randomSeed(seed); // so that every frame draws the same rings
    translate(width / 2f, height / 2f);
    float rise = (float) Ease.inOut(1.3 - 1.3 * abs(2 * playhead() - 1));
    for (int ring = 0; ring < rings; ring++) {
      float inward = ring / (float) rings;
      float reach = 0.46f * min(width, height) * (1 - 0.9f * inward);
      float radius = reach * random(0.1f, 0.46f);
      fill(palette.wash(palette.ramp(random(1)), ring % 2 == 0 ? 1 : random(0.5f)));
      stroke(palette.wash(palette.ink(0), 0.5 + inward));
      strokeWeight(0.8f);
      rotate(random(1) < 0.4 ? PI / arms : 0);
      int sides = random(1) < 0.6 ? 3 : 6;
      for (int arm = 0; arm < arms; arm++) {
        rotate(TWO_PI / arms);
        flake(radius - reach, radius, sides, rise);
      }
    }
  }

  /** A polygon with a corner upward, and a Koch curve for each side. */
  void flake(float y, float radius, int sides, float rise) {
    beginShape();
    for (int i = 0; i < sides; i++) {
      float a = TWO_PI * i / sides;
      float b = TWO_PI * (i + 1) / sides;
      koch(radius * sin(a), y - radius * cos(a), radius * sin(b), y - radius * cos(b), depth, rise);
    }
    endShape(CLOSE);
  }

  /** The rule: a segment becomes four, and the middle two make a peak. */
  void koch(float x1, float y1, float x2, float y2, int level, float rise) {
    if (level == 0) {
      vertex(x1, y1);
      return;
    }
    float dx = (x2 - x1) / 3;
    float dy = (y2 - y1) / 3;
    float peakX = (x1 + x2) / 2 + dy * rise * sin(THIRD_PI);
    float peakY = (y1 + y2) / 2 - dx * rise * sin(THIRD_PI);
    koch(x1, y1, x1 + dx, y1 + dy, level - 1, rise);
    koch(x1 + dx, y1 + dy, peakX, peakY, level - 1, rise);
    koch(peakX, peakY, x2 - dx, y2 - dy, level - 1, rise);
    koch(x2 - dx, y2 - dy, x2, y2, level - 1, rise);
  }

  public static void main(String[] args) {
    Sketchbook.run(StarterKoch.class, args);
  }
}
