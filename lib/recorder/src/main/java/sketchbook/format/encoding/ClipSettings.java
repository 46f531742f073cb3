package sketchbook.format.encoding;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import sketchbook.ffmpeg.Pcm;
import sketchbook.options.FileOptions;
import sketchbook.recipe.Size;

/**
 * What a {@link FrameWriter} must know of the frames that it will get.
 *
 * @param sound null for none
 * @param played once the last frame is in, ffmpeg's arguments to read what the sketch has played.
 *     That replaces {@code sound}. There are none if it has played nothing.
 * @param recipe the JSON to embed, given a picture's number; empty for none
 */
public record ClipSettings(
    OutputFile file,
    Size size,
    double fps,
    FileOptions options,
    Pcm.Excerpt sound,
    Supplier<List<String>> played,
    IntFunction<String> recipe,
    Consumer<String> notes) {
  public boolean isTransparent() {
    return options.transparent();
  }

  /**
   * Once the last frame is in, ffmpeg's arguments to read all that is heard. There are none for
   * silence.
   */
  public List<String> soundInput() {
    return sound != null && played.get().isEmpty() ? sound.input() : played.get();
  }
}
