package processing.sound;

import processing.core.PApplet;

/** Lets through what is above its frequency. */
public class HighPass extends Filter {
  public HighPass(PApplet sketch) {}

  @Override
  double[] weights(double cosine, double width) {
    return new double[] {(1 + cosine) / 2, -1 - cosine, (1 + cosine) / 2};
  }
}
