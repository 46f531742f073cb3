package sketchbook.runtime;

/**
 * A sound, as a sketch may ask of it. Times are in milliseconds, and outside it there is silence.
 */
public interface Loudness {
  /** How long it lasts. */
  double millis();

  /** The root mean square of every channel over some time, where full scale is 1. */
  double level(double from, double to);

  /** How loud a stretch of time is in the frequencies from {@code lowHz} up to {@code highHz}. */
  double band(double from, double to, double lowHz, double highHz);
}
