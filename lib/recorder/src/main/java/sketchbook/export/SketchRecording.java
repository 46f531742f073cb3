package sketchbook.export;

import java.nio.file.Path;
import java.util.List;
import processing.core.PApplet;
import processing.core.PImage;
import sketchbook.BadInputException;
import sketchbook.Internal;
import sketchbook.ffmpeg.Pcm;
import sketchbook.format.Destination;
import sketchbook.format.encoding.ClipSettings;
import sketchbook.options.FileOptions;
import sketchbook.recipe.Quality;
import sketchbook.recipe.Size;

/** A film that a sketch records itself, from its canvas or from any image. */
@Internal
public final class SketchRecording implements AutoCloseable {
  private final Destination destination;
  private final Size size;
  private final FilmPlace place;

  /** Null in a run that has no need of the film. */
  private final FramePipeline pipeline;

  private int frames;
  private boolean closed;

  /** It has the size that {@code image} has now. {@code audio} is its soundtrack, or null. */
  public SketchRecording(
      PApplet sketch,
      Destination destination,
      PImage image,
      double fps,
      Quality quality,
      Path audio) {
    this.destination = destination;
    size = new Size(image.pixelWidth, image.pixelHeight);
    place =
        sketch.getSurface() instanceof FilmPlace.Source stage
            ? stage.newFilm()
            : new OwnWindowFilm(Path.of(sketch.sketchPath()));
    pipeline = place.start(destination, file -> record(file, fps, quality, audio)).orElse(null);
  }

  private FramePipeline record(Destination file, double fps, Quality quality, Path audio) {
    Pcm.Excerpt sound = audio == null ? null : Pcm.ofSoundtrack(audio).from(0);
    return new FramePipeline(
        file.format(),
        new ClipSettings(
            file, size, fps, FileOptions.of(quality), sound, List::of, number -> "", place::note));
  }

  public synchronized void add(PImage image) {
    if (closed) {
      throw new IllegalStateException(destination.path() + " is closed, and takes no more frames.");
    }
    if (frames > 0 && !destination.isClip()) {
      throw new BadInputException(
          destination.path() + " holds one frame. For a sequence, put #### in the name.");
    }
    if (image.pixelWidth != size.width() || image.pixelHeight != size.height()) {
      throw new BadInputException(
          "The canvas is no longer " + size + ". Close the recording before resizing.");
    }
    // The sketch must be drawn at the same size whether or not its film is wanted.
    image.loadPixels();
    frames++;
    if (pipeline == null) {
      place.skip(destination.isSequence() ? destination.frame(frames) : destination.path());
      return;
    }
    pipeline.add(
        frames,
        picture -> {
          System.arraycopy(image.pixels, 0, picture.pixels(), 0, size.width() * size.height());
          return picture::touch;
        });
  }

  /** Waits for the last frame and completes the file. With no frames, it leaves none. */
  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      if (pipeline != null) {
        place.end(pipeline);
      }
    }
  }
}
