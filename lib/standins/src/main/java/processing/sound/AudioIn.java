package processing.sound;

import processing.core.PApplet;
import sketchbook.media.Microphone;
import sketchbook.media.Mix;

/** One channel of a microphone, which hears --audio. */
public class AudioIn extends SoundObject implements GainAndPosition {
  private final Microphone microphone = playback.microphone();
  private final int channel;
  private boolean playing;
  private boolean stopped;

  public AudioIn(PApplet sketch) {
    this(sketch, 0);
  }

  public AudioIn(PApplet sketch, int channel) {
    this.channel = Math.floorMod(channel, 2);
  }

  @Override
  void generate(long first, float[] left, float[] right) {
    for (int i = 0; i < left.length && !stopped; i++) {
      left[i] = microphone.at(first + i, Mix.RATE, channel);
    }
  }

  @Override
  boolean isSounding() {
    return false;
  }

  /** What it hears is in the soundtrack already, but not what an effect makes of that. */
  @Override
  boolean isHeard() {
    return playing && effect() != null;
  }

  public void start() {
    stopped = false;
  }

  public void start(float gain) {
    amp(gain);
    start();
  }

  public void start(float gain, float offset) {
    add(offset);
    start(gain);
  }

  public void start(float gain, float offset, float position) {
    pan(position);
    start(gain, offset);
  }

  @Override
  public void play() {
    if (!playing) {
      restoreLevel();
    }
    playing = true;
    start();
  }

  public void play(float gain, float offset) {
    add(offset);
    play(gain);
  }

  @Override
  public void stop() {
    playing = false;
    stopped = true;
  }

  @Override
  public boolean isPlaying() {
    return playing;
  }
}
