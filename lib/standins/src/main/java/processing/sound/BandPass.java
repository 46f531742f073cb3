package processing.sound;

import processing.core.PApplet;

/** Lets through what is near its frequency. */
public class BandPass extends Filter {
  /** In hertz, or 0 if the resonance was set instead. */
  private float bandwidth;

  public BandPass(PApplet sketch) {}

  @Override
  double[] weights(double cosine, double width) {
    return new double[] {width, 0, -width};
  }

  public void bw(float hertz) {
    bandwidth = hertz;
    freq(frequency);
  }

  @Override
  public void freq(float hertz) {
    super.freq(hertz);
    if (bandwidth > 0) {
      super.res(hertz / bandwidth);
    }
  }

  @Override
  public void res(float quality) {
    super.res(quality);
    bandwidth = 0;
  }

  @Override
  public void set(float hertz, float width) {
    freq(hertz);
    bw(width);
  }
}
