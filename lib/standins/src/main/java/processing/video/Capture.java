package processing.video;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import processing.core.PApplet;
import sketchbook.BadInputException;
import sketchbook.ffmpeg.video.VideoFile;
import sketchbook.media.Playback;
import sketchbook.recipe.Size;

/** A camera that sees --video from the clip's start, again and again, cropped to fill its size. */
public class Capture extends VideoImage {
  private static final int USUAL_RATE = 30;

  /** Sketches often take a second or a third camera by its number. */
  private static final int DEVICES = 8;

  private final float rate;
  private boolean capturing;

  public Capture(PApplet sketch) {
    this(sketch, 640, 480);
  }

  public Capture(PApplet sketch, String device) {
    this(sketch);
  }

  public Capture(PApplet sketch, String device, float rate) {
    this(sketch, 640, 480, rate);
  }

  public Capture(PApplet sketch, int width, int height) {
    this(sketch, width, height, USUAL_RATE);
  }

  public Capture(PApplet sketch, int width, int height, String device) {
    this(sketch, width, height);
  }

  public Capture(PApplet sketch, int width, int height, String device, float rate) {
    this(sketch, width, height, rate);
  }

  /** It gives {@code rate} pictures a second, and drops or repeats the file's to do so. */
  @SuppressWarnings("this-escape")
  public Capture(PApplet sketch, int width, int height, float rate) {
    super(sketch, seen(), new Size(width, height), RGB, "captureEvent");
    init(width, height, RGB, 1);
    this.rate = rate > 0 ? rate : USUAL_RATE;
    sourceFrameRate = this.rate;
    frameRate = this.rate;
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

  /** All of them see --video. */
  public static String[] list() {
    return IntStream.rangeClosed(1, DEVICES)
        .mapToObj(number -> "Sketchbook " + number)
        .toArray(String[]::new);
  }

  @Override
  long due() {
    double seconds = Math.max(0, playback.now() - playback.clock().clipStart()) / 1000;
    return capturing ? (long) (seconds * rate + 1e-6) : NONE;
  }

  @Override
  long pictureOf(long due) {
    return numberAt(due / (double) rate);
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

  /** A camera keeps the rate that it was opened with. */
  public void frameRate(float next) {
    frameRate = next;
  }
}
