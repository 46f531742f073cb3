package processing.sound;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** The modulators of one frequency, amplitude or resonance. */
final class Modulation {
  private final List<Modulator> modulators = new CopyOnWriteArrayList<>();

  /** Null takes them all off. One that is added twice counts once. */
  void add(Modulator modulator) {
    if (modulator == null) {
      modulators.clear();
    } else if (!modulators.contains(modulator)) {
      modulators.add(modulator);
    }
  }

  /** Their sum. An oscillator gives its left side, which is half of a centred one. */
  double at(long sample) {
    double sum = 0;
    for (Modulator each : modulators) {
      sum +=
          each instanceof Oscillator wave
              ? wave.sampleAt(0, sample)
              : ((Amplitude) each).peakAt(sample);
    }
    return sum;
  }
}
