package sketchbook.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import sketchbook.BadInputException;
import sketchbook.recipe.Finish;
import sketchbook.recipe.Size;

/**
 * What a sink must know of the frames that it will get.
 *
 * @param dpi 0 for none
 * @param recipe the JSON to embed, given a frame's number; empty for none
 */
record Take(
    Destination destination,
    Size size,
    double fps,
    Finish finish,
    int dpi,
    IntFunction<String> recipe,
    Consumer<String> notes) {
  private static final int MOST_VIDEO_SIDE = 8192;

  /** Refuses a size that a format cannot have. */
  static void check(Format format, Size size) {
    if (format.isVideo() && Math.max(size.width(), size.height()) > MOST_VIDEO_SIDE) {
      throw new BadInputException(
          "A size of " + size + " is over the limit for video, 8192 pixels a side.");
    }
  }

  /** Starts recording. */
  Reel open() {
    check(destination.format(), size);
    destination.prepare();
    try {
      Sink sink =
          switch (destination.format()) {
            case PNG -> new PngSink(this);
            case GIF -> new GifSink(this);
            default -> new VideoSink(this);
          };
      return new Reel(sink, size, notes);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot start ffmpeg", e);
    }
  }
}
