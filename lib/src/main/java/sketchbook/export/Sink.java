package sketchbook.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** Where a {@link Reel}'s frames end up. */
interface Sink {
  /** Takes a frame's ARGB pixels, which are the caller's again afterwards. */
  void write(int[] pixels, int number) throws IOException;

  /** Completes the output, after the last frame. */
  void finish() throws IOException;

  /** Stops early, and leaves what was written usable. Returns where that is, if there is any. */
  Optional<Path> abandon();
}
