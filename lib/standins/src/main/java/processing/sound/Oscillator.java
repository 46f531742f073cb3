package processing.sound;

import sketchbook.media.Mix;

/** A wave that repeats, at 440 Hz and full amplitude until it is told otherwise. */
public abstract non-sealed class Oscillator extends Generator implements Modulator {
  private float frequency = 440;
  private Modulator frequencyModulator;
  private Modulator amplitudeModulator;

  /** From 0 up to 1. */
  private double phase;

  Oscillator() {}

  abstract float wave(float at);

  /** What a modulator adds, which may be null. It is its left side, so half of a centred one. */
  static double added(Modulator modulator, long sample) {
    return modulator instanceof Oscillator source ? source.leftOf(source.sampleAt(sample)) : 0;
  }

  @Override
  double make(long sample) {
    phase += (frequency + added(frequencyModulator, sample)) / Mix.RATE;
    phase = Double.isFinite(phase) ? phase - Math.floor(phase) : 0;
    return wave((float) phase % 1) * (gainAt(sample) + added(amplitudeModulator, sample));
  }

  public void freq(float hertz) {
    frequency = hertz;
  }

  public void freq(Modulator modulator) {
    frequencyModulator = modulator;
  }

  public void amp(Modulator modulator) {
    amplitudeModulator = modulator;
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
