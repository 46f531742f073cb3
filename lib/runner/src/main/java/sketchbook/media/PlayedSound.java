package sketchbook.media;

import sketchbook.ffmpeg.Samples;
import sketchbook.runtime.Clock;

/**
 * What a sketch has played lately, with the sound of --audio added. Sample 0 is at the clip's
 * start.
 */
public final class PlayedSound implements Samples {
  private final Mix mix;
  private final Clock clock;

  /** Null if there is none. */
  private final SampleData soundtrack;

  PlayedSound(Mix mix, Clock clock, SampleData soundtrack) {
    this.mix = mix;
    this.clock = clock;
    this.soundtrack = soundtrack;
  }

  /** Whether the sketch itself has played anything but silence. */
  public boolean hasSound() {
    return mix.hasSound();
  }

  /** Keeps what is played from a sample on, however long a frame lasts. */
  public void keepFrom(long sample) {
    mix.keepFrom(sample + Mix.sampleAt(clock.clipStart()));
  }

  @Override
  public int rate() {
    return Mix.RATE;
  }

  @Override
  public int channels() {
    return 2;
  }

  @Override
  public short[] read(long first, int count) {
    float[] played = mix.read(first + Mix.sampleAt(clock.clipStart()), count);
    short[] samples = new short[played.length];
    for (int i = 0; i < samples.length; i++) {
      float given =
          soundtrack == null
              ? 0
              : soundtrack.at((first + i / 2) * soundtrack.rate() / Mix.RATE, i % 2);
      samples[i] =
          (short) Math.max(-32768, Math.min(32767, Math.round((played[i] + given) * 32768)));
    }
    return samples;
  }
}
