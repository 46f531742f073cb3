package processing.sound;

import processing.core.PApplet;

/** The latest samples of a sound, oldest first. */
public class Waveform extends Analyzer {
  public float[] data;
  private final float[] latest;

  public Waveform(PApplet sketch, int samples) {
    data = new float[samples];
    latest = new float[samples];
  }

  @Override
  void hear(float[] samples) {
    append(latest, samples);
  }

  public float[] analyze() {
    return analyze(data);
  }

  public float[] analyze(float[] target) {
    System.arraycopy(latest, 0, target, 0, Math.min(latest.length, target.length));
    return target;
  }
}
