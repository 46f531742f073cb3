package processing.sound;

import sketchbook.geometry.Chance;

/** Noise from the run's seed. */
public abstract class Noise extends Generator {
  final Chance chance = playback.newChance();

  Noise() {}

  public void play(float gain) {
    amp(gain);
    play();
  }

  public void play(float gain, float position) {
    pan(position);
    play(gain);
  }

  public void play(float gain, float offset, float position) {
    add(offset);
    play(gain, position);
  }

  public void set(float gain, float position) {
    amp(gain);
    pan(position);
  }

  public void set(float gain, float offset, float position) {
    add(offset);
    set(gain, position);
  }
}
