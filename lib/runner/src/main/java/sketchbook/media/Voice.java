package sketchbook.media;

/** One playing of a sound: where it is, how fast it goes, and what it repeats. */
public final class Voice {
  public static final int FOR_EVER = -1;

  private final SampleData sound;

  /** In the sound's samples, as are the two below. */
  public double position;

  public double loopStart;

  /** Where it stops, or goes back to the loop's start. */
  public double end;

  /** How many more times it goes back. */
  public int repeats;

  public double speed = 1;
  public boolean playing;

  public Voice(SampleData sound) {
    this.sound = sound;
    end = sound.length();
  }

  /** Adds its next samples at some rate, and returns how many it had. {@code right} may be null. */
  public int addTo(float[] left, float[] right, double rate) {
    double step = speed * sound.rate() / rate;
    int done = 0;
    for (; done < left.length && goesOn(); done++, position += step) {
      left[done] += sound.at(position, 0);
      if (right != null) {
        right[done] += sound.at(position, 1);
      }
    }
    return done;
  }

  private boolean goesOn() {
    if (playing && position >= end) {
      playing = repeats != 0 && end > loopStart;
      position = playing ? loopStart + (position - end) % (end - loopStart) : end;
      repeats -= repeats > 0 ? 1 : 0;
    }
    return playing;
  }

  /** How much longer it will play, which decides the length of a clip. */
  public double millisLeft() {
    return !playing
        ? 0
        : repeats != 0 ? Double.POSITIVE_INFINITY : (end - position) / speed / sound.rate() * 1000;
  }
}
