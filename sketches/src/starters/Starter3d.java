package starters;

import processing.core.PVector;
import sketchbook.Palette;
import sketchbook.Param;
import sketchbook.Sketch;
import sketchbook.Stateless;
import sketchbook.cli.Sketchbook;

/** A turning crystal, on whose every face Koch's peaks rise and sink. */
public class Starter3d extends Sketch {
  @Param Palette palette = Palette.DUSK;

  @Param(min = 0, max = 4, help = "How many times each face is divided")
  int depth = 3;

  @Param(min = 3, max = 12, help = "Faces round its waist")
  int sides = (int) random(5, 10);

  @Param(min = 0, max = 2, help = "How high the peaks rise")
  float spikes = 1;

  float tilt = random(0.85f, 1.4f);
  float tall = random(0.6f, 1.2f);
  float[] peaks = {random(1.3f, 2.6f), random(0.5f, 2.2f), random(-0.6f, 1.6f), random(0.3f, 1)};
  float[] tones = {random(1), random(1), random(1), random(1)};

  public void settings() {
    size(800, 800, P3D);
    smooth(8);
  }

  public void setup() {
    duration(360);
    stillFrame(130);
    noStroke();
  }

  @Stateless
  public void draw() {
    background(palette.paper());
    ortho();
    ambientLight(84, 72, 104);
    directionalLight(235, 220, 195, 0.5f, 0.5f, -0.7f);
    directionalLight(70, 70, 150, -0.9f, -0.3f, -0.1f);
    translate(width / 2f, height / 2f);
    rotateX(-tilt);
    rotateY(2 * playhead() * TWO_PI / sides); // two faces on, it looks the same again
    float radius = min(width, height) / (1.85f + tall * (0.7f * peaks[0] + 0.45f * peaks[1]));
    PVector left = new PVector(radius, 0, 0);
    PVector right = new PVector(radius * cos(TWO_PI / sides), 0, radius * sin(TWO_PI / sides));
    for (int side = 0; side < sides; side++) {
      rotateY(TWO_PI / sides);
      beginShape(TRIANGLES);
      koch(left, right, new PVector(0, -radius * tall, 0), 0, palette.ink(0));
      koch(right, left, new PVector(0, radius * tall, 0), 0, palette.ink(0));
      endShape();
    }
  }

  /** The rule: a triangle becomes four, and the middle one rises to a peak. */
  void koch(PVector a, PVector b, PVector c, int level, int colour) {
    if (level == depth) {
      fill(colour);
      for (PVector corner : new PVector[] {a, b, c}) {
        vertex(corner.x, corner.y, corner.z);
      }
      return;
    }
    PVector[] outer = {a, b, c};
    PVector[] inner = {a.copy().lerp(b, 0.5f), b.copy().lerp(c, 0.5f), c.copy().lerp(a, 0.5f)};
    float rise = spikes * peaks[level] * (0.65f - 0.35f * cos(TWO_PI * playhead() - level));
    PVector up = PVector.sub(b, a).cross(PVector.sub(c, a));
    PVector peak = PVector.add(a, b).add(c).div(3).add(up.setMag(rise * sqrt(up.mag()) / 2));
    int tint = lerpColor(colour, palette.ramp(tones[level]), 0.7f);
    for (int i = 0; i < 3; i++) {
      koch(outer[i], inner[i], inner[(i + 2) % 3], level + 1, colour);
      koch(inner[i], inner[(i + 1) % 3], peak, level + 1, tint);
    }
  }

  public static void main(String[] args) {
    Sketchbook.run(Starter3d.class, args);
  }
}
