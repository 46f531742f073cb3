package processing.sound;

/** An oscillator whose wave is added to a frequency, an amplitude or a resonance. */
public sealed interface Modulator permits Oscillator {}
