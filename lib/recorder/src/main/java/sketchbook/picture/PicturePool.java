package sketchbook.picture;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import sketchbook.recipe.Size;
import sketchbook.support.Threads;

/**
 * A few pictures that the sketch and the painting threads reuse, so that memory use stays fixed.
 */
public final class PicturePool {
  private final Size size;
  private final BlockingQueue<Picture> free = new LinkedBlockingQueue<>();
  private int leftToAllocate;

  /** The pool is smaller if its pictures would take over a quarter of the heap. */
  public PicturePool(Size size) {
    this.size = size;
    long fitInMemory = Runtime.getRuntime().maxMemory() / 4 / (4L * size.width() * size.height());
    leftToAllocate = (int) Math.max(1, Math.min(Threads.PAINTERS + 2, fitInMemory));
  }

  /** Waits for a free picture. Only one thread may borrow. */
  public Picture borrow() {
    if (free.isEmpty() && leftToAllocate > 0) {
      leftToAllocate--;
      return new Picture(size);
    }
    try {
      return free.take();
    } catch (InterruptedException e) {
      throw new CancellationException();
    }
  }

  public void giveBack(Picture picture) {
    free.add(picture);
  }
}
