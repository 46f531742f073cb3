package processing.sound;

import processing.core.PApplet;
import sketchbook.media.Mix;
import sketchbook.media.Playback;

/** The overall volume. There is one device, whichever a sketch chooses, and it runs at 44.1 kHz. */
public class Sound {
  public Sound(PApplet sketch) {}

  public Sound(PApplet sketch, int rate, int outputDevice, int inputDevice, float volume) {
    volume(volume);
  }

  public static void volume(float volume) {
    Playback playback = Playback.current();
    playback.volume = SoundObject.share("volume", volume, playback.volume);
  }

  public static String[] list() {
    return new String[] {"Sketchbook"};
  }

  public static String[] list(boolean all) {
    return list();
  }

  public static String[] list(String filter) {
    return list();
  }

  public static String[] deviceNames() {
    return list();
  }

  /** There is no sound card whose load it could print. */
  public static void status() {
    System.out.println("Sound plays on Sketchbook's clock, at " + Mix.RATE + " Hz.");
  }

  public static int sampleRate() {
    return Mix.RATE;
  }

  public static int sampleRate(int wanted) {
    return Mix.RATE;
  }

  public static void verbose(boolean verbose) {}

  public static int defaultInputDevice() {
    return 0;
  }

  public static int defaultOutputDevice() {
    return 0;
  }

  public static int inputDevice(int number) {
    return 0;
  }

  public static int inputDevice(String name) {
    return 0;
  }

  public static int outputDevice(int number) {
    return 0;
  }

  public static int outputDevice(String name) {
    return 0;
  }
}
