package starters;

import sketchbook.Palette;
import sketchbook.Param;
import sketchbook.Sketch;
import sketchbook.Soundtrack;
import sketchbook.Stateless;
import sketchbook.cli.Sketchbook;

/** A flower that opens to music: each ring keeps the spectrum of its birth. Give it --audio. */
public class StarterSound extends Sketch {
  @Param Palette palette = Palette.DUSK;

  @Param(min = 2, max = 12, help = "How many times the spectrum goes round")
  int petals = (int) random(5, 9);

  @Param(min = 1, max = 12, help = "Frames from one ring to the next")
  int gap = 4;

  @Param(min = 0, max = 10, help = "How hard the sound pushes")
  float gain = 3;

  static final int RINGS = 26;
  static final int BANDS = 9;

  Soundtrack sound = Soundtrack.of(this);

  public void settings() {
    size(800, 800);
  }

  @Stateless
  public void draw() {
    background(palette.paper());
    translate(width / 2f, height / 2f);
    for (int age = (RINGS - 1) * gap + frameCount % gap; age >= 0; age -= gap) {
      ring(age);
    }
    fill(palette.accent());
    circle(0, 0, min(width, height) * (0.04f + 0.2f * sound.level()));
  }

  void ring(int age) {
    Soundtrack then = sound.ago(age);
    float born = (frameCount - age) / 60f;
    float out = (age + 1f) / (RINGS * gap);
    float[] push = new float[BANDS];
    for (int band = 0; band < BANDS; band++) {
      float low = 35 * pow(2, band); // an octave each: bass at a petal's tip, treble at its sides
      float swell = 0.6f * noise(99 + born, band * 0.3f) + 0.4f * cos(band * HALF_PI / BANDS);
      push[band] = swell + (float) Math.tanh(gain * then.band(low, 2 * low) * (1 + band / 2f));
    }
    float fade = min(1, 3 * (1 - out));
    int ink = palette.ramp(0.15f + 0.5f * out + gain * then.level() / 2);
    fill(palette.wash(ink, fade * (0.25f + gain * then.level())));
    stroke(palette.wash(ink, fade));
    int corners = 2 * (BANDS - 1) * petals;
    beginShape();
    for (int corner = 0; corner < corners + 3; corner++) {
      int band = abs(corner % (2 * BANDS - 2) - (BANDS - 1));
      float radius = min(width, height) * sqrt(out) * (0.3f + 0.1f * push[band]);
      float angle = TWO_PI * corner / corners + 0.2f * born;
      curveVertex(radius * cos(angle), radius * sin(angle));
    }
    endShape();
  }

  public static void main(String[] args) {
    Sketchbook.run(StarterSound.class, args);
  }
}
