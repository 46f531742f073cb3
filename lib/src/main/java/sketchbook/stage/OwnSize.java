package sketchbook.stage;

/**
 * Which pixels a sketch has been found to work on. It must see those at its own size, so the run
 * that finds one is stopped and another is started.
 *
 * @param canvas the call that works on the canvas's, or null
 * @param buffers the same for the P2D and P3D buffers
 */
record OwnSize(String canvas, String buffers) {
  static final OwnSize NOWHERE = new OwnSize(null, null);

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
