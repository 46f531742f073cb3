package processing.sound;

import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;

/** Changes the sounds that it is given. A sound has one effect at a time. */
public abstract class Effect {
  private final Set<SoundObject> inputs = new CopyOnWriteArraySet<>();

  /** The effect at work on one side of one sound. */
  interface Side {
    double next(double input, long sample);
  }

  Effect() {}

  abstract Side newSide();

  /**
   * The real library gives each input the effect on the sum of all. So that sum is heard once for
   * each input that plays.
   */
  final long playingInputs() {
    return inputs.stream().filter(input -> input.effect() == this && input.isPlaying()).count();
  }

  public void process(SoundObject input) {
    inputs.add(input);
    if (input.effect() != this) {
      input.setEffect(this);
    }
  }

  public boolean isProcessing() {
    return !inputs.isEmpty();
  }

  public void stop() {
    inputs.stream().filter(input -> input.effect() == this).forEach(input -> input.setEffect(null));
    inputs.clear();
  }
}
