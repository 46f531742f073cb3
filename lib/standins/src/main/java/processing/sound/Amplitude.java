package processing.sound;

import processing.core.PApplet;
import sketchbook.media.Mix;

/** Follows a sound's peaks: it jumps up to each one, and then falls away. */
public non-sealed class Amplitude extends Analyzer implements Modulator {
  private double halfLife = 0.1f;
  private double peak;

  /** The peak at each of the latest samples, for what it modulates. */
  private final float[] peaks = new float[SoundObject.SAMPLES_KEPT];

  private long heardUpTo;

  public Amplitude(PApplet sketch) {}

  /** The seconds in which it falls to half. */
  public void halfLife(float seconds) {
    halfLife = seconds;
  }

  @Override
  void hear(float[] samples) {
    double decay = StrictMath.pow(0.5, 1 / (halfLife * Mix.RATE));
    heardUpTo = input.nextSample();
    for (float sample : samples) {
      peak = Math.abs(sample) >= peak ? Math.abs(sample) : peak * decay;
      peaks[(int) (heardUpTo++ % peaks.length)] = (float) peak;
    }
  }

  /** A sample that cannot be made yet, as when a sound modulates itself, gets the latest peak. */
  float peakAt(long sample) {
    if (input != null && sample >= heardUpTo) {
      input.makeThrough(sample);
    }
    return sample < heardUpTo ? peaks[(int) (sample % peaks.length)] : analyze();
  }

  public float analyze() {
    return (float) peak;
  }
}
