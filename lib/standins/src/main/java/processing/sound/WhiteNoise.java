package processing.sound;

import processing.core.PApplet;

/** Noise that is as strong at every frequency. */
public class WhiteNoise extends Noise {
  public WhiteNoise(PApplet sketch) {}

  @Override
  double make(long sample) {
    return gainAt(sample) * chance.within(1);
  }

  /** As in the real library, it has a quarter of what is asked for, and all of 1 until then. */
  @Override
  public void amp(float factor) {
    super.amp(factor / 4);
  }
}
