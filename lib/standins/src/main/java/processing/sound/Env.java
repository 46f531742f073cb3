package processing.sound;

import processing.core.PApplet;
import sketchbook.media.Mix;

/**
 * Shapes a note in three straight lines: up to the sound's amplitude, on to a share of that, and
 * down to silence.
 */
public class Env {
  /** Its lengths are in samples. */
  record Note(
      long start, double attack, double sustain, double release, double peak, double sustained) {
    boolean isOver(long sample) {
      return sample - start >= attack + sustain + release;
    }

    float gainAt(long sample) {
      double age = Math.max(0, sample - start);
      return (float)
          (age < attack
              ? peak * age / attack
              : age < attack + sustain
                  ? peak + (sustained - peak) * (age - attack) / sustain
                  : sustained * (1 - (age - attack - sustain) / release));
    }
  }

  public Env(PApplet sketch) {}

  /**
   * Starts the sound too, unless it is playing. The times are in seconds. As in the real library,
   * it takes the place of the amplitude's modulators, and of a sample's amp().
   */
  public void play(
      SoundObject sound, float attack, float sustain, float sustainLevel, float release) {
    if (!sound.isPlaying()) {
      sound.play();
    }
    if (sound instanceof Oscillator wave) {
      wave.amp((Modulator) null);
    }
    float peak = sound instanceof AudioSample ? 1 : sound.amp;
    sound.envelope =
        new Note(
            Mix.sampleAt(sound.playback.now()),
            (double) attack * Mix.RATE,
            (double) sustain * Mix.RATE,
            (double) release * Mix.RATE,
            peak,
            sustainLevel * peak);
  }
}
