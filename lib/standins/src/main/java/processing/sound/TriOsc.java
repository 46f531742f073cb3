package processing.sound;

import processing.core.PApplet;

/** A triangle wave, which starts at 0 and rises. */
public class TriOsc extends Oscillator {
  public TriOsc(PApplet sketch) {}

  @Override
  float wave(float at) {
    return 1 - 2 * Math.abs(saw((at + 0.75f) % 1));
  }
}
