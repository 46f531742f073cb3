package processing.sound;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import sketchbook.media.Mix;
import sketchbook.media.Playback;

/**
 * Something that makes sound. A single channel is panned, so that in the centre each side has half.
 */
public abstract class SoundObject {
  /**
   * A recording is played this far ahead, so that a frame hears up to the middle of its own time.
   */
  private static final double AHEAD_MILLIS = 8;

  final Playback playback = Playback.current();
  final List<Analyzer> analyzers = new CopyOnWriteArrayList<>();
  protected float amp = 1;
  private final Playback.Player player = this::advanceTo;

  /** The gain that is in force: amp, or 0 after stop() or an envelope. */
  float level = 1;

  /** While it lasts, it gives the gain. Null for none. */
  Env.Note envelope;

  private Effect effect;
  private Effect.Side[] effectSides;
  private float offset;
  private float pan;
  private long next;

  SoundObject() {}

  /**
   * Fills the two sides with its samples from one on. With a single channel, only the left counts.
   */
  abstract void generate(long first, float[] left, float[] right);

  abstract boolean isSounding();

  /** Whether the mix should get it. */
  abstract boolean isHeard();

  /**
   * Whether it applies its own gain, and is made only up to the clock, so that each note starts at
   * its frame's time.
   */
  boolean isSynthesised() {
    return false;
  }

  final float gainAt(long sample) {
    Env.Note note = envelope;
    if (note != null && note.isOver(sample)) {
      envelope = null;
      level = 0;
      return 0;
    }
    return note != null ? note.gainAt(sample) : level;
  }

  /** The left side of a single channel's sample. */
  final float leftOf(float sample) {
    return sample + offset - (sample + offset) * (1 + pan) / 2;
  }

  /** Takes an effect in place of any other, or none for null. */
  final void setEffect(Effect next) {
    effect = next;
    effectSides = next == null ? null : new Effect.Side[] {next.newSide(), next.newSide()};
    wake();
  }

  final Effect effect() {
    return effect;
  }

  /** Makes the clock call it again. */
  final void wake() {
    next = Math.max(next, Mix.sampleAt(playback.now()));
    playback.add(player);
  }

  private boolean advanceTo(double millis) {
    float[] left =
        new float
            [(int) Math.max(0, Mix.sampleAt(millis + (isSynthesised() ? 0 : AHEAD_MILLIS)) - next)];
    float[] right = new float[left.length];
    generate(next, left, right);
    boolean mono = channels() == 1;
    Effect.Side[] sides = effectSides;
    for (int i = 0; i < left.length; i++) {
      float gain = isSynthesised() ? 1 : gainAt(next + i);
      right[i] = mono ? (left[i] * gain + offset) * (1 + pan) / 2 : right[i] * gain;
      left[i] = mono ? leftOf(left[i] * gain) : left[i] * gain + offset;
      if (sides != null) {
        left[i] = (float) sides[0].next(left[i], next + i);
        right[i] = (float) sides[1].next(right[i], next + i);
      }
    }
    if (isHeard()) {
      playback.mix().add(next, left, right, playback.volume, playback.volume);
    }
    analyzers.forEach(analyzer -> analyzer.hear(left));
    next += left.length;
    return isSounding() || sides != null || !analyzers.isEmpty();
  }

  static void complain(String message) {
    System.err.println("Sound library error: " + message);
  }

  public abstract void play();

  public abstract void stop();

  public abstract boolean isPlaying();

  public int channels() {
    return 1;
  }

  public void amp(float factor) {
    amp = factor;
    level = factor;
  }

  /** Adds a constant to a single channel. */
  public void add(float value) {
    if (channels() == 1) {
      offset = value;
    } else {
      complain("add() works only on a sound with one channel");
    }
  }

  /** Places a single channel, from -1 on the left to 1 on the right. */
  public void pan(float position) {
    if (channels() == 1 && Math.abs(position) <= 1) {
      pan = position;
    } else {
      complain("pan() takes -1 to 1, and works only on a sound with one channel");
    }
  }
}
