package sketchbook.stage;

/**
 * Which pixels a sketch has been found to work on. It must see those at its own size, so the run
 * that finds one is stopped and another is started.
 *
 * @param canvas whether it works on the canvas's
 * @param buffers the same for the P2D and P3D buffers
 * @param enlargedBy null, or the call that keeps those from having copies at the output's scale
 */
record OwnSize(boolean canvas, boolean buffers, String enlargedBy) {
  static final OwnSize NOWHERE = new OwnSize(false, false, null);

  /** What this and a further need come to. */
  OwnSize and(boolean onCanvas, String call) {
    return new OwnSize(
        canvas || onCanvas, buffers || !onCanvas, enlargedBy != null ? enlargedBy : call);
  }

  /** The run must be started again. */
  static final class Needed extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient OwnSize where;

    Needed(OwnSize where) {
      this.where = where;
    }
  }

  /** Stops the sketch meanwhile. It is an Error, so that a catch of Exception lets it pass. */
  static final class Stop extends Error {
    private static final long serialVersionUID = 1;
  }
}
