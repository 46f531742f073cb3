package processing.sound;

import processing.core.PApplet;
import sketchbook.media.Playback;

/** A sound file, from the sketch's data folder or at a path. */
public class SoundFile extends AudioSample {
  public SoundFile(PApplet sketch, String name) {
    this(sketch, name, true);
  }

  /** Nothing is kept in memory, whatever {@code cache} says. */
  public SoundFile(PApplet sketch, String name, boolean cache) {
    super(Playback.current().sound(Playback.current().find(name)));
  }

  public boolean removeFromCache() {
    return true;
  }
}
