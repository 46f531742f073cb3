package processing.video;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.stream.Stream;
import processing.core.PApplet;
import processing.core.PImage;
import sketchbook.ffmpeg.video.VideoFile;
import sketchbook.ffmpeg.video.VideoReader;
import sketchbook.media.Playback;
import sketchbook.recipe.Size;

/**
 * What a movie and a camera share: a picture becomes due, an event tells the sketch, and read()
 * takes it.
 */
abstract class VideoImage extends PImage {
  static final long NONE = Long.MIN_VALUE;

  public int sourceWidth;
  public int sourceHeight;
  public float sourceFrameRate;
  public float frameRate;

  final Playback playback = Playback.current();
  final VideoFile file;
  private final VideoReader reader;
  private final String event;
  private final Playback.Player player =
      new Playback.Player() {
        @Override
        public boolean advanceTo(double millis) {
          playTo(millis);
          return true;
        }

        @Override
        public void fireEvent() {
          announce();
        }

        @Override
        public void close() {
          reader.close();
        }
      };

  private long lastRead = NONE;
  private long lastAnnounced = NONE;

  VideoImage(PApplet sketch, VideoFile file, Size size, int format, String event) {
    super(0, 0, format);
    this.file = file;
    this.event = event;
    parent = sketch;
    reader = new VideoReader(file, size);
    sourceWidth = size.width();
    sourceHeight = size.height();
    sourceFrameRate = file.rate();
    frameRate = sourceFrameRate;
    playback.add(player);
  }

  /** The number of the picture that is due, or NONE. It counts on through the file's repeats. */
  abstract long due();

  /** The picture of the file that is shown when one is due. It too counts on through repeats. */
  long pictureOf(long due) {
    return due;
  }

  /** Plays the sound up to a time. */
  void playTo(double millis) {}

  /**
   * The number of the picture at a time, which may lie before the file's start or after its end.
   */
  final long numberAt(double seconds) {
    long round = (long) Math.floor(seconds / file.duration() + 1e-9);
    return round * file.times().length + file.indexAt(seconds - round * file.duration());
  }

  /** Offers the picture that is due as a new one, even if it has been read. */
  final void offerAgain() {
    lastRead = NONE;
    lastAnnounced = NONE;
  }

  private void announce() {
    if (available() && due() != lastAnnounced) {
      lastAnnounced = due();
      Stream.of(parent.getClass().getMethods())
          .filter(
              method ->
                  method.getName().equals(event)
                      && method.getParameterCount() == 1
                      && method.getParameterTypes()[0].isInstance(this))
          .findFirst()
          .ifPresent(this::call);
    }
  }

  private void call(Method handler) {
    try {
      handler.setAccessible(true);
      handler.invoke(parent, this);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new UndeclaredThrowableException(e.getCause());
    } catch (IllegalAccessException e) {
      throw new AssertionError(e);
    }
  }

  /** Whether a picture is due that has not been read. */
  public boolean available() {
    return due() != NONE && due() != lastRead;
  }

  /** Makes the picture that is due this image. */
  public synchronized void read() {
    if (available()) {
      lastRead = due();
      if (width != sourceWidth || height != sourceHeight) {
        init(sourceWidth, sourceHeight, format, 1);
      }
      System.arraycopy(
          reader.picture(Math.floorMod(pictureOf(lastRead), file.times().length)),
          0,
          pixels,
          0,
          width * height);
      updatePixels();
    }
  }

  public void stop() {
    reader.rest();
  }

  public void dispose() {
    stop();
  }
}
