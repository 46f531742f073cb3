package processing.sound;

import sketchbook.geometry.Ease;
import sketchbook.media.Mix;

/** A wave that repeats, at 440 Hz and full amplitude until it is told otherwise. */
public abstract non-sealed class Oscillator extends Generator implements Modulator {
  private float frequency = 440;
  private final Modulation frequencyModulation = new Modulation();
  private final Modulation amplitudeModulation = new Modulation();

  /** From 0 up to 1. */
  private double phase;

  Oscillator() {}

  abstract float wave(float at);

  /** Rises from 0 to 1 in the first half of a cycle, and from -1 to 0 in the second. */
  static float saw(float at) {
    return at < 0.5f ? 2 * at : 2 * at - 2;
  }

  @Override
  double make(long sample) {
    phase += Ease.clamp((frequency + frequencyModulation.at(sample)) / Mix.RATE, -0.5, 0.5);
    phase = Double.isFinite(phase) ? phase - Math.floor(phase) : 0;
    return wave((float) phase % 1) * (gainAt(sample) + amplitudeModulation.at(sample));
  }

  public void freq(float hertz) {
    frequency = hertz;
  }

  public void freq(Modulator modulator) {
    frequencyModulation.add(modulator);
  }

  public void amp(Modulator modulator) {
    amplitudeModulation.add(modulator);
  }

  public void play(float hertz, float gain) {
    freq(hertz);
    amp(gain);
    play();
  }

  public void play(float hertz, float gain, float offset) {
    add(offset);
    play(hertz, gain);
  }

  public void play(float hertz, float gain, float offset, float position) {
    pan(position);
    play(hertz, gain, offset);
  }

  public void set(float hertz, float gain, float position) {
    freq(hertz);
    amp(gain);
    pan(position);
  }

  public void set(float hertz, float gain, float offset, float position) {
    add(offset);
    set(hertz, gain, position);
  }
}
