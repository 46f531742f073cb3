package sketchbook.media;

import sketchbook.runtime.Clock;

/** What a microphone or a line input hears: the sound of --audio, which starts with the clip. */
public record Microphone(SampleData sound, Clock clock) {
  /** The value at one of the sketch's times, given as a count of samples at a rate. */
  public float at(long sample, double rate, int channel) {
    long start = Math.round(clock.clipStart() * rate / 1000);
    return sound.at((sample - start) * sound.rate() / rate, channel);
  }
}
