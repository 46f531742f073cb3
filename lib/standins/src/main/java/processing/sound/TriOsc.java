package processing.sound;

import ddf.minim.ugens.Waves;
import processing.core.PApplet;

/** A triangle wave, which starts at its peak. */
public class TriOsc extends Oscillator {
  public TriOsc(PApplet sketch) {}

  @Override
  float wave(float at) {
    return Waves.TRIANGLE.value((at + 0.25f) % 1);
  }
}
