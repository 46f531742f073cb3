package processing.sound;

import processing.core.PApplet;
import sketchbook.media.Mix;

/** Follows a sound's peaks: it jumps up to each one, and then falls away. */
public class Amplitude extends Analyzer {
  private double halfLife = 0.1f;
  private double peak;

  public Amplitude(PApplet sketch) {}

  /** The seconds in which it falls to half. */
  public void halfLife(float seconds) {
    halfLife = seconds;
  }

  @Override
  void hear(float[] samples) {
    double decay = StrictMath.pow(0.5, 1 / (halfLife * Mix.RATE));
    for (float sample : samples) {
      peak = Math.abs(sample) >= peak ? Math.abs(sample) : peak * decay;
    }
  }

  public float analyze() {
    return (float) peak;
  }
}
