package sketchbook.standins.minim;

import javax.sound.sampled.BooleanControl;
import javax.sound.sampled.Control;
import javax.sound.sampled.FloatControl;

/** The gain, balance, pan and mute of an output, with the ranges that Java's sound has. */
final class Controls {
  private final FloatControl gain =
      new FloatControl(FloatControl.Type.MASTER_GAIN, -80, 6.0206f, 0.625f, -1, 0, "dB") {};
  private final FloatControl balance =
      new FloatControl(FloatControl.Type.BALANCE, -1, 1, 1 / 128f, -1, 0, "") {};
  private final FloatControl pan =
      new FloatControl(FloatControl.Type.PAN, -1, 1, 1 / 128f, -1, 0, "") {};
  private final BooleanControl mute = new BooleanControl(BooleanControl.Type.MUTE, false) {};

  Control[] all() {
    return new Control[] {gain, mute, balance, pan};
  }

  /**
   * The factor for a side: -1 for the left, and 1 for the right. Panning only turns the other side
   * down.
   */
  float factor(int side) {
    float away =
        Math.min(1, 1 + side * balance.getValue()) * Math.min(1, 1 + side * pan.getValue());
    return mute.getValue() ? 0 : (float) StrictMath.pow(10, gain.getValue() / 20) * away;
  }
}
