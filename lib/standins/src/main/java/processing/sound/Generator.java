package processing.sound;

import sketchbook.media.Mix;

/**
 * A sound that is worked out a sample at a time. It may be heard, analysed and used as a modulator
 * all at once.
 */
@sketchbook.Internal
public abstract class Generator extends SoundObject {
  /** The latest samples of each side, for whoever asks after the first. */
  private final float[][] recent = new float[2][SAMPLES_KEPT];

  private long made = Mix.sampleAt(playback.now());
  private boolean playing;

  Generator() {}

  /** Works out the next sample, with its gain. */
  abstract double make(long sample);

  /** Side 0 is the left. */
  final float sampleAt(int side, long sample) {
    // While nothing listens, it rests.
    made = sample - made > SAMPLES_KEPT / 2 ? sample : made;
    while (made <= sample) {
      long next = made++;
      int place = (int) (next % SAMPLES_KEPT);
      // An oscillator that modulates itself reads this while the sample is being made.
      recent[0][place] = recent[0][Math.floorMod(next - FEEDBACK, SAMPLES_KEPT)];
      float value = (float) make(next);
      recent[0][place] = placed(0, value, next);
      recent[1][place] = placed(1, value, next);
    }
    return recent[side][(int) (sample % SAMPLES_KEPT)];
  }

  @Override
  void generate(long first, float[] left, float[] right) {
    for (int i = 0; i < left.length; i++) {
      left[i] = sampleAt(0, first + i);
      right[i] = sampleAt(1, first + i);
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
      restoreLevel();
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
