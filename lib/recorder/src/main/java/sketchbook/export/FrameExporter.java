package sketchbook.export;

import java.nio.file.Path;
import processing.core.PApplet;
import sketchbook.BadInputException;
import sketchbook.format.Destination;
import sketchbook.format.encoding.OutputFile;
import sketchbook.recipe.Quality;
import sketchbook.support.Numbers;

/**
 * Records any Processing sketch, P2D and P3D ones too, in three lines:
 *
 * <pre>{@code
 * exporter = FrameExporter.open(this, "clip.mp4", 60);   // in setup()
 * exporter.addFrame();                                   // at the end of draw()
 * exporter.close();                                      // after the last frame
 * }</pre>
 *
 * <p>The extension picks the format: .mp4, .webm, .mov, .gif, .png for a still, or f-####.png for a
 * sequence. Frames are encoded in the background, and none is ever dropped. If the sketch exits or
 * is stopped first, the recording is closed for it. When Sketchbook runs the sketch, the film is
 * one of the sketch's own files, so a seek, a sheet or a thumbnail does not record it.
 */
public final class FrameExporter implements AutoCloseable {
  private final PApplet sketch;
  private final SketchRecording film;

  private FrameExporter(PApplet sketch, String file, double fps, OutputFile.Existing existing) {
    if (sketch.g == null) {
      throw new IllegalStateException(
          "Open a FrameExporter in setup() or later: there is no canvas yet.");
    }
    Numbers.decimal("fps", Double.toString(fps), 0.1, 1000);
    this.sketch = sketch;
    Destination destination = new Destination(Path.of(sketch.sketchPath(file)), existing);
    if (destination.format().isVector()) {
      throw new BadInputException(
          "FrameExporter records pixels. For SVG or PDF, extend Sketch and use the render"
              + " command.");
    }
    film = new SketchRecording(sketch, destination, sketch.g, fps, Quality.GOOD, null);
    sketch.registerMethod("dispose", this);
  }

  /** Starts a recording at 60 frames a second. */
  public static FrameExporter open(PApplet sketch, String file) {
    return open(sketch, file, 60);
  }

  /**
   * Starts a recording that replaces no file. A relative name is in the sketch's folder, as for
   * save(). If the file exists and Sketchbook runs the sketch, the film gets the next free name.
   *
   * @param fps the rate at which the frames will play
   * @throws BadInputException if the extension names no format, or the file exists and the sketch
   *     runs in its own window
   */
  public static FrameExporter open(PApplet sketch, String file, double fps) {
    return new FrameExporter(sketch, file, fps, OutputFile.Existing.REFUSE);
  }

  /**
   * Starts a recording that replaces any file of that name once it is whole. That file is kept in
   * the sketch's folder replaced/.
   */
  public static FrameExporter replace(PApplet sketch, String file, double fps) {
    return new FrameExporter(sketch, file, fps, OutputFile.Existing.REPLACE);
  }

  /** Records what is on the canvas now. It waits if the encoder has fallen behind. */
  public synchronized void addFrame() {
    film.add(sketch.g);
  }

  /** Waits for the last frame and completes the file. With no frames, it leaves none. */
  @Override
  public synchronized void close() {
    film.close();
  }

  /** Processing calls this when the sketch exits. */
  public void dispose() {
    close();
  }
}
