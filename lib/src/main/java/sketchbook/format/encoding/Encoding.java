package sketchbook.format.encoding;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import sketchbook.format.Format;
import sketchbook.picture.VectorPage;

/** How one {@link Format} is written, and how its recipe is found again. */
public sealed interface Encoding {
  /** Whether a file's first bytes, one to a character, are this format's. */
  boolean recognises(String head);

  /** The JSON of the recipe in a file, if it has one. */
  Optional<String> recipe(Path file) throws IOException;

  /** What a file shows, or its last frame, at roughly so many pixels a side or fewer. */
  BufferedImage picture(Path file, int side) throws IOException;

  default boolean keepsAlpha() {
    return true;
  }

  /** A format made of pixels. */
  non-sealed interface Pixels extends Encoding {
    FrameWriter open(ClipSettings settings) throws IOException;

    /** The highest rate at which it plays. A writer that gets more frames leaves some out. */
    default double mostFps() {
      return Double.POSITIVE_INFINITY;
    }

    default boolean keepsSound() {
      return false;
    }

    /** Whether one file holds all the frames. */
    default boolean isVideo() {
      return true;
    }
  }

  /** A format made of shapes. */
  non-sealed interface Vectors extends Encoding {
    void write(VectorPage page, String recipe, OutputStream out) throws IOException;
  }
}
