package processing.sound;

import processing.core.PApplet;

/** A sawtooth wave, which starts at 0 and rises. */
public class SawOsc extends Oscillator {
  public SawOsc(PApplet sketch) {}

  @Override
  float wave(float at) {
    return saw(at);
  }
}
