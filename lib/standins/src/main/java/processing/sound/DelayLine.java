package processing.sound;

import sketchbook.geometry.Ease;

/** The latest samples of a sound. */
final class DelayLine {
  private final int length;
  private final double[] samples;
  private int next;

  DelayLine(int length) {
    this.length = length;
    samples = new double[length + 1];
  }

  void add(double sample) {
    samples[next] = sample;
    next = (next + 1) % samples.length;
  }

  /** The sound so many samples before the next, from 1 up to the line's length. */
  double ago(double count) {
    double back = Ease.clamp(count, 1, length);
    double newer = samples[Math.floorMod(next - (int) back, samples.length)];
    return newer
        + (samples[Math.floorMod(next - (int) back - 1, samples.length)] - newer)
            * (back - (int) back);
  }

  /** Takes the next sample through Schroeder's all-pass filter. */
  double allPass(double input, double gain) {
    double old = ago(length);
    add(input - gain * old);
    return old + gain * (input - gain * old);
  }
}
