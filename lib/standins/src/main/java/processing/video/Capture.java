package processing.video;

import java.nio.file.Files;
import java.nio.file.Path;
import processing.core.PApplet;
import sketchbook.BadInputException;
import sketchbook.media.Playback;
import sketchbook.media.video.VideoFile;
import sketchbook.recipe.Size;

/** A camera that sees --video from the clip's start, again and again, cropped to fill its size. */
public class Capture extends VideoImage {
  private static final String DEVICE = "Sketchbook";
  private static final int STILL_RATE = 30;

  private boolean capturing;

  public Capture(PApplet sketch) {
    this(sketch, 640, 480);
  }

  public Capture(PApplet sketch, String device) {
    this(sketch);
  }

  public Capture(PApplet sketch, String device, float rate) {
    this(sketch);
  }

  public Capture(PApplet sketch, int width, int height, float rate) {
    this(sketch, width, height);
  }

  public Capture(PApplet sketch, int width, int height, String device) {
    this(sketch, width, height);
  }

  public Capture(PApplet sketch, int width, int height, String device, float rate) {
    this(sketch, width, height);
  }

  @SuppressWarnings("this-escape")
  public Capture(PApplet sketch, int width, int height) {
    super(sketch, seen(), new Size(width, height), "captureEvent");
    init(width, height, ARGB, 1);
    if (isStill()) {
      sourceFrameRate = STILL_RATE;
      frameRate = STILL_RATE;
    }
  }

  private static VideoFile seen() {
    Path file =
        Playback.current()
            .host()
            .camera()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "The sketch opens a camera, and there is no camera here. Give it a video or"
                            + " a still image to see, with --video FILE."));
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(
          "There is no video file " + file + ". Give its place with --video FILE.");
    }
    return VideoFile.of(file);
  }

  private boolean isStill() {
    return file.times().length == 1;
  }

  public static String[] list() {
    return new String[] {DEVICE};
  }

  @Override
  long due() {
    double seconds = Math.max(0, playback.now() - playback.clock().clipStart()) / 1000;
    return !capturing ? NONE : isStill() ? (long) (seconds * STILL_RATE + 1e-6) : numberAt(seconds);
  }

  public void start() {
    capturing = true;
    if (!isStill()) {
      double started = playback.now();
      playback
          .length()
          .started(
              file.path(), () -> file.duration() * 1000 + playback.clock().clipStart() - started);
    }
  }

  @Override
  public void stop() {
    super.stop();
    capturing = false;
  }

  public boolean isCapturing() {
    return capturing;
  }

  /** The file has its own rate. */
  public void frameRate(float rate) {
    frameRate = rate;
  }
}
