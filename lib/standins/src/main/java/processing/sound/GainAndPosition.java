package processing.sound;

/** The shorthands that noises and a microphone share. */
interface GainAndPosition {
  void amp(float factor);

  void add(float value);

  void pan(float position);

  void play();

  default void play(float gain) {
    amp(gain);
    play();
  }

  default void play(float gain, float offset, float position) {
    set(gain, offset, position);
    play();
  }

  default void set(float gain, float position) {
    amp(gain);
    pan(position);
  }

  default void set(float gain, float offset, float position) {
    add(offset);
    set(gain, position);
  }
}
