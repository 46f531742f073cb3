package processing.sound;

import processing.core.PApplet;

/** Lets through what is below its frequency. */
public class LowPass extends Filter {
  public LowPass(PApplet sketch) {}

  @Override
  double[] weights(double cosine, double width) {
    return new double[] {(1 - cosine) / 2, 1 - cosine, (1 - cosine) / 2};
  }
}
