package sketchbook.format.encoding;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import sketchbook.picture.Picture;

/** Writes the frames of one clip, as they come. */
public interface FrameWriter {
  /** How long a stopped writer gets to write out what it holds. */
  int TIMEOUT_SECONDS = 20;

  /** Takes a frame, which is the caller's again afterwards. */
  void write(Picture picture, int number) throws IOException;

  /** Completes the output, after the last frame. */
  void finish() throws IOException;

  /** Stops early, and leaves what was written usable. Returns where that is, if there is any. */
  Optional<Path> abandon();
}
