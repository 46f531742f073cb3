package sketchbook.stage;

/**
 * Which pixels a sketch has been found to work on. It must see those at its own size, so the run
 * that finds one is stopped and another is started.
 *
 * @param canvas whether it works on the canvas's
 * @param buffers whether it works on those of a P2D or P3D buffer
 * @param enlargedBy null, or the call that keeps those from having copies at the output's scale
 * @param savedPictures whether it reads back pictures that it has saved in scratch
 */
record SketchSize(boolean canvas, boolean buffers, String enlargedBy, boolean savedPictures) {
  static final SketchSize NOWHERE = new SketchSize(false, false, null, false);

  /** What this and a further need come to. */
  SketchSize and(boolean onCanvas, String call) {
    return new SketchSize(
        canvas || onCanvas,
        buffers || !onCanvas,
        enlargedBy != null ? enlargedBy : call,
        savedPictures);
  }

  SketchSize andSavedPictures() {
    return new SketchSize(canvas, buffers, enlargedBy, true);
  }

  /** The run must be started again. */
  static final class Needed extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient SketchSize where;

    Needed(SketchSize where) {
      this.where = where;
    }
  }

  /** Stops the sketch meanwhile. It is an Error, so that a catch of Exception lets it pass. */
  static final class Stop extends Error {
    private static final long serialVersionUID = 1;
  }
}
