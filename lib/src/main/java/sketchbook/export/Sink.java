package sketchbook.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import sketchbook.stage.Picture;

/** Where a {@link Reel}'s frames end up. */
interface Sink {
  /** Takes a frame, which is the caller's again afterwards. */
  void write(Picture picture, int number) throws IOException;

  /** Completes the output, after the last frame. */
  void finish() throws IOException;

  /** Stops early, and leaves what was written usable. Returns where that is, if there is any. */
  Optional<Path> abandon();
}
