package processing.sound;

import processing.core.PApplet;

/** Noise that falls by 6 dB an octave: a random walk, which is drawn back to 0. */
public class BrownNoise extends Noise {
  private static final float STEP = 1 / 16f;

  private double place;

  public BrownNoise(PApplet sketch) {}

  @Override
  double make(long sample) {
    place = 0.99 * place + STEP * gainAt(sample) * chance.within(1);
    return place;
  }
}
