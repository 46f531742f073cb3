package processing.sound;

import sketchbook.media.Mix;

/**
 * A sound that is worked out a sample at a time. It may be heard, analysed and used as a modulator
 * all at once.
 */
@sketchbook.Internal
public abstract class Generator extends SoundObject {
  /**
   * The latest samples, for whoever asks after the first. That is never more than one step of the
   * clock ago.
   */
  private final float[] recent = new float[1 << 14];

  private long made = Mix.sampleAt(playback.now());
  private boolean playing;

  Generator() {}

  /** Works out the next sample, with its gain. */
  abstract double make(long sample);

  final float sampleAt(long sample) {
    // While nothing listens, it rests.
    made = sample - made > recent.length / 2 ? sample : made;
    while (made <= sample) {
      long next = made++;
      recent[(int) (next % recent.length)] = (float) make(next);
    }
    return recent[(int) (sample % recent.length)];
  }

  @Override
  void generate(long first, float[] left, float[] right) {
    for (int i = 0; i < left.length; i++) {
      left[i] = sampleAt(first + i);
    }
  }

  @Override
  boolean isSynthesised() {
    return true;
  }

  @Override
  boolean isSounding() {
    return playing;
  }

  @Override
  boolean isHeard() {
    return playing;
  }

  @Override
  public void play() {
    if (!playing) {
      playing = true;
      level = amp;
      made = Math.max(made, Mix.sampleAt(playback.now()));
      wake();
    }
  }

  /** It also takes off any effect. */
  @Override
  public void stop() {
    playing = false;
    level = 0;
    envelope = null;
    setEffect(null);
  }

  @Override
  public boolean isPlaying() {
    return playing;
  }
}
