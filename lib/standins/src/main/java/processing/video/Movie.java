package processing.video;

import processing.core.PApplet;
import sketchbook.ffmpeg.video.VideoFile;
import sketchbook.media.Mix;
import sketchbook.media.Playback;
import sketchbook.media.SampleData;

/**
 * A video file that plays on the sketch's clock, with its sound. It is 0x0 until the first read().
 */
public class Movie extends VideoImage {
  /** The real library ignores a smaller change of speed. */
  private static final float LEAST_CHANGE = 0.1f;

  public String filename;

  private SampleData sound;
  private boolean started;
  private boolean playing;
  private boolean paused;
  private boolean repeat;
  private float speed = 1;

  /** What speed() was given. */
  private float askedSpeed = 1;

  private boolean knowsRate;

  private float volume = 1;

  /** The place in the file, in seconds, at the sketch's time {@code since}. */
  private double place;

  private double since;
  private long nextSample;

  public Movie(PApplet sketch, String name) {
    this(sketch, VideoFile.of(Playback.current().find(name)));
    filename = name;
  }

  private Movie(PApplet sketch, VideoFile file) {
    super(sketch, file, file.size(), ARGB, "movieEvent");
  }

  /** In a loop, this counts on past the file's ends. */
  private double placeAt(double millis) {
    double moved = place + (playing ? (millis - since) / 1000 * speed : 0);
    return repeat ? moved : Math.max(0, Math.min(file.duration(), moved));
  }

  private double within(double seconds) {
    return repeat
        ? Math.max(0, seconds - Math.floor(seconds / file.duration() + 1e-9) * file.duration())
        : seconds;
  }

  private boolean hasEnded(double millis) {
    return !repeat
        && (speed > 0 ? placeAt(millis) >= file.duration() : speed < 0 && placeAt(millis) <= 0);
  }

  /** Counts from now, before a change to how it plays. */
  private void mark() {
    place = within(placeAt(playback.now()));
    since = playback.now();
  }

  @Override
  long due() {
    double now = placeAt(playback.now());
    return !started ? NONE : repeat ? numberAt(now) : file.indexAt(now);
  }

  @Override
  void playTo(double millis) {
    long first = Math.max(nextSample, Mix.sampleAt(since));
    nextSample = Mix.sampleAt(millis);
    if (playing && speed != 0 && volume > 0 && file.hasSound() && nextSample > first) {
      sound = sound != null ? sound : SampleData.of(file.path(), true);
      float[][] sides = new float[2][(int) (nextSample - first)];
      for (int i = 0; i < sides[0].length; i++) {
        double seconds = within(placeAt((first + i) * 1000.0 / Mix.RATE));
        for (int side = 0; side < 2 && !hasEnded((first + i) * 1000.0 / Mix.RATE); side++) {
          sides[side][i] = sound.at(seconds * sound.rate(), side);
        }
      }
      playback.mix().add(first, sides[0], sides[1], volume, volume);
    }
    if (playing && hasEnded(millis)) {
      place = placeAt(millis);
      playing = false;
    }
  }

  public void play() {
    mark();
    if (!playing) {
      playback.length().started(file.path(), this::millisLeft);
    }
    started = true;
    knowsRate = true;
    playing = true;
    paused = false;
  }

  private double millisLeft() {
    return !playing || speed == 0
        ? 0
        : repeat
            ? Double.POSITIVE_INFINITY
            : (speed > 0 ? file.duration() - place : -place) / speed * 1000;
  }

  public void loop() {
    mark();
    repeat = true;
    play();
  }

  public void noLoop() {
    mark();
    repeat = false;
  }

  public void pause() {
    mark();
    started = true;
    knowsRate = true;
    playing = false;
    paused = true;
  }

  /** Stops, and goes back to the start. */
  @Override
  public void stop() {
    super.stop();
    place = 0;
    started = false;
    playing = false;
    paused = false;
    offerAgain();
  }

  /** Goes to the start of the picture that is due at a time. */
  public void jump(float seconds) {
    since = playback.now();
    place = Math.max(0, file.times()[file.indexAt(seconds)]);
    place = seconds < place ? Math.max(0, seconds) : place;
    offerAgain();
  }

  /** Negative plays backward. */
  public void speed(float next) {
    if (Math.abs(askedSpeed - next) > LEAST_CHANGE) {
      mark();
      askedSpeed = next;
      speed = next;
    }
  }

  /**
   * Changes the speed by the ratio of this rate to the one before. As in the real library, there is
   * none before the movie has played, so a first call then changes nothing.
   */
  public void frameRate(float rate) {
    if (rate > 0) {
      mark();
      speed = knowsRate ? askedSpeed * rate / frameRate : askedSpeed;
      knowsRate = true;
      frameRate = rate;
    }
  }

  /** As in the real library, it counts only while the movie plays. */
  public void volume(float next) {
    volume = playing ? next : volume;
  }

  public float time() {
    return (float) within(placeAt(playback.now()));
  }

  public float duration() {
    return (float) file.duration();
  }

  public boolean isPlaying() {
    return playing;
  }

  public boolean isPaused() {
    return paused;
  }

  public boolean isLooping() {
    return repeat;
  }
}
