package processing.sound;

import processing.core.PApplet;
import sketchbook.media.Mix;

/**
 * An echo. As in the real library only the echo is heard, and it does not repeat without feedback.
 */
public class Delay extends Effect {
  private float longest = 1;
  private float seconds;
  private float feedback;

  public Delay(PApplet sketch) {}

  @Override
  Side newSide() {
    DelayLine line = new DelayLine(Math.max(1, (int) (longest * Mix.RATE)));
    DelayLine echoes = new DelayLine(SoundObject.FEEDBACK);
    return (input, sample) -> {
      double echo = line.ago((double) seconds * Mix.RATE);
      line.add(input + feedback * echoes.ago(SoundObject.FEEDBACK));
      echoes.add(echo);
      return echo;
    };
  }

  public void process(SoundObject input, float longestSeconds) {
    process(input, longestSeconds, longestSeconds);
  }

  public void process(SoundObject input, float longestSeconds, float time) {
    longest = longestSeconds;
    time(time);
    process(input);
  }

  public void time(float time) {
    seconds = time;
  }

  public void feedback(float share) {
    feedback = share;
  }

  public void set(float time, float share) {
    time(time);
    feedback(share);
  }
}
