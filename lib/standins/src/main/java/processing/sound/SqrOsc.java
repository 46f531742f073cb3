package processing.sound;

import processing.core.PApplet;

/** A square wave, which is high first. */
public class SqrOsc extends Oscillator {
  public SqrOsc(PApplet sketch) {}

  @Override
  float wave(float at) {
    return at < 0.5f ? 1 : -1;
  }
}
