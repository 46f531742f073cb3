package processing.sound;

/** Listens to the left side of a sound. */
public abstract class Analyzer {
  protected SoundObject input;

  Analyzer() {}

  /** Takes the next samples. */
  abstract void hear(float[] samples);

  public void input(SoundObject next) {
    if (input != null) {
      input.analyzers.remove(this);
    }
    input = next;
    next.analyzers.add(this);
    next.wake();
  }

  /** Moves a window of the latest samples on. */
  static void append(float[] window, float[] samples) {
    int count = Math.min(window.length, samples.length);
    System.arraycopy(window, count, window, 0, window.length - count);
    System.arraycopy(samples, samples.length - count, window, window.length - count, count);
  }
}
