package processing.sound;

import ddf.minim.ugens.Waves;
import processing.core.PApplet;

/** A sine wave. */
public class SinOsc extends Oscillator {
  public SinOsc(PApplet sketch) {}

  @Override
  float wave(float at) {
    return Waves.SINE.value(at);
  }
}
