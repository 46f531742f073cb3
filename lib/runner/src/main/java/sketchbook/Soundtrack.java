package sketchbook;

import processing.core.PApplet;
import sketchbook.runtime.SketchState;
import sketchbook.runtime.StagedApplet;

/**
 * The sound that was given with {@code --audio}, at the frame that is being drawn. It is the same
 * on every run and after any seek. With no sound, everything is 0.
 *
 * <pre>{@code
 * float bass = Soundtrack.of(this).band(30, 150);
 * }</pre>
 */
public final class Soundtrack {
  /** Null for a sketch that is not on the stage. */
  private final SketchState state;

  private final int framesAgo;

  private Soundtrack(SketchState state, int framesAgo) {
    this.state = state;
    this.framesAgo = framesAgo;
  }

  /** A sketch's soundtrack. It may be kept in a field, and follows the frames. */
  public static Soundtrack of(PApplet sketch) {
    return new Soundtrack(sketch instanceof StagedApplet staged ? SketchState.of(staged) : null, 0);
  }

  /** The sound as it was some frames earlier, for echoes and slow decays that need no state. */
  public Soundtrack ago(int frames) {
    return new Soundtrack(state, framesAgo + frames);
  }

  /** The root mean square over this frame. A sine at full scale gives 0.707. */
  public float level() {
    return isSilent() ? 0 : (float) state.sound().orElseThrow().level(millis(0), millis(1));
  }

  /** The level of the frequencies in a range. Pitches are told apart to about 25 Hz. */
  public float band(double lowHz, double highHz) {
    if (!(lowHz <= highHz)) {
      throw new IllegalArgumentException(
          "band() takes the lower frequency first, not " + lowHz + " and then " + highHz);
    }
    return isSilent()
        ? 0
        : (float) state.sound().orElseThrow().band(millis(0), millis(1), lowHz, highHz);
  }

  private boolean isSilent() {
    return state == null || state.sound().isEmpty() || state.clock().frame() <= framesAgo;
  }

  private double millis(int framesOn) {
    return state.clock().millisAt(state.clock().frame() - framesAgo + framesOn);
  }
}
