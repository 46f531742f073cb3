package processing.sound;

import sketchbook.geometry.Chance;

/** Noise from the run's seed. */
public abstract class Noise extends Generator implements GainAndPosition {
  final Chance chance = playback.newChance();

  Noise() {}

  public void play(float gain, float position) {
    pan(position);
    play(gain);
  }
}
