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

  /** More than one step of the clock, which is the furthest that a modulator is read back. */
  static final int SAMPLES_KEPT = 1 << 13;

  /** The samples by which the real library delays a signal that goes round a loop. */
  static final int FEEDBACK = 8;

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
  private boolean making;

  SoundObject() {}

  /**
   * Fills the two sides with its samples from one on. A recording of one channel fills only the
   * left.
   */
  abstract void generate(long first, float[] left, float[] right);

  abstract boolean isSounding();

  /** Whether the mix should get it. */
  abstract boolean isHeard();

  /**
   * Whether it applies its own gain, pan and effect, and is made only up to the clock, so that each
   * note starts at its frame's time.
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

  /** Undoes the silence that stop() or a finished envelope left. */
  final void restoreLevel() {
    gainAt(Mix.sampleAt(playback.now()));
    level = amp;
  }

  /** One side of a sample, 0 for the left, after add(), pan() and the effect. */
  final float placed(int side, float value, long sample) {
    float share = channels() == 1 ? (1 + (side == 0 ? -pan : pan)) / 2 : 1;
    Effect.Side[] sides = effectSides;
    float dry = (value + offset) * share;
    return sides == null ? dry : (float) sides[side].next(dry, sample);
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

  /** The first sample that its analysers have not heard. */
  final long nextSample() {
    return next;
  }

  /** Makes its sound before its turn, for a sound that depends on it. */
  final void makeThrough(long sample) {
    if (!making) {
      makeUpTo(Math.max(sample + 1, Mix.sampleAt(playback.reached())));
    }
  }

  private boolean advanceTo(double millis) {
    makeUpTo(Mix.sampleAt(millis + (isSynthesised() ? 0 : AHEAD_MILLIS)));
    return isSounding() || effect != null || !analyzers.isEmpty();
  }

  private void makeUpTo(long end) {
    making = true;
    float[] left = new float[(int) Math.max(0, end - next)];
    float[] right = new float[left.length];
    generate(next, left, right);
    for (int i = 0; i < left.length && !isSynthesised(); i++) {
      float gain = gainAt(next + i);
      right[i] = placed(1, (channels() == 1 ? left[i] : right[i]) * gain, next + i);
      left[i] = placed(0, left[i] * gain, next + i);
    }
    float volume =
        playback.volume * Math.max(isHeard() ? 1 : 0, effect == null ? 0 : effect.playingInputs());
    playback.mix().add(next, left, right, volume, volume);
    analyzers.forEach(analyzer -> analyzer.hear(left));
    next += left.length;
    making = false;
  }

  static void complain(String message) {
    System.err.println("Sound library error: " + message);
  }

  /** A value from 0 to 1. Any other is refused, and the old one stays. */
  static float share(String method, float value, float old) {
    if (value >= 0 && value <= 1) {
      return value;
    }
    complain(method + "() takes 0 to 1");
    return old;
  }

  public abstract void play();

  public abstract void stop();

  public abstract boolean isPlaying();

  public int channels() {
    return 1;
  }

  public void amp(float factor) {
    amp = factor;
    restoreLevel();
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
