package sketchbook.stage;

import java.util.function.Consumer;
import sketchbook.picture.Picture;
import sketchbook.picture.Resampling;
import sketchbook.recipe.Size;

/**
 * The picture of a stage's frame, kept while its run has drawn the next one to see when that
 * appears.
 */
final class LookAhead {
  private Picture held;
  private boolean isAhead;

  boolean isAhead() {
    return isAhead;
  }

  /** Has a picture of some size painted and kept, and then the next frame drawn. */
  void start(Size size, Consumer<Picture> paint, Runnable drawNext) {
    held = held != null && held.size().equals(size) ? held : new Picture(size);
    paint.accept(held);
    drawNext.run();
    isAhead = true;
  }

  Picture picture(Size size) {
    return Resampling.resized(held, size);
  }

  /** Says whether the run was ahead. It no longer counts as being so. */
  boolean end() {
    boolean was = isAhead;
    isAhead = false;
    return was;
  }
}
