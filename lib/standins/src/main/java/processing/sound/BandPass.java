package processing.sound;

import processing.core.PApplet;

/** Lets through what is near its frequency. */
public class BandPass extends Filter {
  public BandPass(PApplet sketch) {}

  @Override
  double[] weights(double cosine, double width) {
    return new double[] {width, 0, -width};
  }

  /** Sets the resonance that gives this width at the present frequency. */
  public void bw(float hertz) {
    if (hertz > 0) {
      res(frequency / hertz);
    }
  }

  @Override
  public void set(float hertz, float width) {
    freq(hertz);
    bw(width);
  }
}
