package processing.sound;

import ddf.minim.ugens.Waves;
import processing.core.PApplet;

/** A square wave. */
public class SqrOsc extends Oscillator {
  public SqrOsc(PApplet sketch) {}

  @Override
  float wave(float at) {
    return Waves.SQUARE.value(at);
  }
}
