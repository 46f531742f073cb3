package processing.sound;

/**
 * A signal that is added to a frequency, an amplitude or a resonance. Several add up, and null
 * takes them all off.
 */
public sealed interface Modulator permits Oscillator, Amplitude {}
