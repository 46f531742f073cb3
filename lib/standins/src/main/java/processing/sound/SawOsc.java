package processing.sound;

import ddf.minim.ugens.Waves;
import processing.core.PApplet;

/** A sawtooth wave, which rises. */
public class SawOsc extends Oscillator {
  public SawOsc(PApplet sketch) {}

  @Override
  float wave(float at) {
    return Waves.SAW.value(at);
  }
}
