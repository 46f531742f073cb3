package sketchbook.canvas.opengl;

/**
 * Where drawing goes. Some things are drawn twice, since each output needs its own form of them.
 *
 * @param canvas Processing's own framebuffer, whose pixels the sketch may read
 * @param largeCopy the {@link LargeCopy} of that, if there is one
 * @param vectors the {@link SceneRecorder}, if there is one
 */
record Outputs(boolean canvas, boolean largeCopy, boolean vectors) {
  static final Outputs ALL = new Outputs(true, true, true);
  static final Outputs PIXELS = new Outputs(true, true, false);
  static final Outputs VECTORS = new Outputs(false, false, true);

  /** Those that are in both. */
  Outputs within(Outputs other) {
    return new Outputs(
        canvas && other.canvas, largeCopy && other.largeCopy, vectors && other.vectors);
  }
}
