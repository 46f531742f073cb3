package processing.sound;

import sketchbook.geometry.Ease;
import sketchbook.media.Mix;

/**
 * A filter with two poles, by the formulas of the Audio EQ Cookbook. It starts at 400 Hz and a Q of
 * 1.
 */
public abstract class Filter extends Effect {
  float frequency = 400;
  private float resonance = 1;
  private final Modulation frequencyModulation = new Modulation();
  private final Modulation resonanceModulation = new Modulation();

  Filter() {}

  /**
   * The weights of the latest three inputs, given the cosine of the frequency and the width of the
   * band.
   */
  abstract double[] weights(double cosine, double width);

  @Override
  Side newSide() {
    return new Side() {
      private double hertz = Double.NaN;
      private double quality;
      private double[] weights;
      private double cosine;
      private double width;

      /** What the samples so far add to the next output, and to the one after. */
      private double soon;

      private double later;

      @Override
      public double next(double input, long sample) {
        tune(
            frequency + frequencyModulation.at(sample), resonance + resonanceModulation.at(sample));
        double output = (weights[0] * input + soon) / (1 + width);
        soon = weights[1] * input + 2 * cosine * output + later;
        later = weights[2] * input - (1 - width) * output;
        return output;
      }

      private void tune(double newHertz, double newQuality) {
        if (newHertz != hertz || newQuality != quality) {
          hertz = newHertz;
          quality = newQuality;
          double angle = 2 * Math.PI * Ease.clamp(hertz / Mix.RATE, 1e-9, 0.499);
          cosine = StrictMath.cos(angle);
          width = StrictMath.sin(angle) / (2 * Math.max(1e-5, quality));
          weights = weights(cosine, width);
        }
      }
    };
  }

  public void freq(float hertz) {
    frequency = hertz;
  }

  public void freq(Modulator modulator) {
    frequencyModulation.add(modulator);
  }

  public void res(float quality) {
    resonance = quality;
  }

  public void res(Modulator modulator) {
    resonanceModulation.add(modulator);
  }

  public void set(float hertz, float quality) {
    freq(hertz);
    res(quality);
  }

  public void process(SoundObject input, float hertz) {
    freq(hertz);
    process(input);
  }

  /** The last number is whatever {@link #set} takes. */
  public void process(SoundObject input, float hertz, float quality) {
    set(hertz, quality);
    process(input);
  }
}
