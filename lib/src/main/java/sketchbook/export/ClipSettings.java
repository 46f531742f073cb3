package sketchbook.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import sketchbook.Internal;
import sketchbook.media.Sound;
import sketchbook.recipe.OutputOptions;
import sketchbook.recipe.Size;

/**
 * What a {@link FrameWriter} must know of the frames that it will get.
 *
 * @param dpi 0 for none
 * @param sound null for none
 * @param recipe the JSON to embed, given a picture's number; empty for none
 */
@Internal
public record ClipSettings(
    Destination destination,
    Size size,
    double fps,
    OutputOptions options,
    int dpi,
    Sound.Excerpt sound,
    IntFunction<String> recipe,
    Consumer<String> notes) {
  /** Starts recording. */
  FramePipeline open() {
    destination.format().check(size);
    destination.prepare();
    try {
      return new FramePipeline(destination.format().pixels().open(this), size, notes);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot start ffmpeg", e);
    }
  }
}
