package sketchbook.canvas;

import java.util.Optional;

/** A Java2D buffer, as a P2D or P3D canvas sees it. */
public interface RecordedBuffer {
  /** Its shapes, in its pixels, if they are kept. */
  Optional<DrawingRecorder> recorded();

  /** Whether its Graphics2D has been handed out, so that some of its shapes may not be known. */
  boolean isDrawnOnDirectly();
}
