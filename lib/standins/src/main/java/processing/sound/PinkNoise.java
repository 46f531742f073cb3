package processing.sound;

import processing.core.PApplet;

/**
 * Noise that falls by 3 dB an octave: the mean of white noises, each of which changes half as often
 * as the one before.
 */
public class PinkNoise extends Noise {
  private final double[] held = new double[16];
  private double sum;
  private int count;

  public PinkNoise(PApplet sketch) {}

  @Override
  double make(long sample) {
    int due = Integer.numberOfTrailingZeros(++count);
    if (due < held.length) {
      sum -= held[due];
      held[due] = chance.within(1);
      sum += held[due];
    }
    return gainAt(sample) * (sum + chance.within(1)) / (held.length + 1);
  }
}
