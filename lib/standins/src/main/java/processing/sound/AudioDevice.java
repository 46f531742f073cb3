package processing.sound;

import processing.core.PApplet;

/** How sketches for Processing 3 chose a rate. The only one here is that of {@link Sound}. */
public class AudioDevice {
  public AudioDevice(PApplet sketch, int rate, int bufferSize) {}
}
