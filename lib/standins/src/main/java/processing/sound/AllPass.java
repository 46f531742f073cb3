package processing.sound;

import processing.core.PApplet;

/** Lets every frequency through, each a little late. */
public class AllPass extends Effect {
  private float gain = 0.8f;

  public AllPass(PApplet sketch) {}

  @Override
  Side newSide() {
    DelayLine line = new DelayLine(1);
    return (input, sample) -> line.allPass(input, -gain);
  }

  public void gain(float share) {
    gain = PApplet.constrain(share, 0, 1);
  }

  public void process(SoundObject input, float share) {
    gain(share);
    process(input);
  }
}
