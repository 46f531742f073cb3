package processing.sound;

import processing.core.PApplet;

/** A square wave whose halves may be unequal. */
public class Pulse extends Oscillator {
  private float threshold;

  public Pulse(PApplet sketch) {}

  @Override
  float wave(float at) {
    return saw(at) < threshold ? -1 : 1;
  }

  /** At 0 it is high for half the time, and at 1 never. */
  public void width(float width) {
    threshold = width;
  }

  public void set(float hertz, float width, float gain, float offset, float position) {
    width(width);
    set(hertz, gain, offset, position);
  }
}
