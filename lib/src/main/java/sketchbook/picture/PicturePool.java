package sketchbook.picture;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import sketchbook.recipe.Size;
import sketchbook.support.Threads;

/** A few pictures that go round between the sketch and its painters, so that memory never grows. */
public final class PicturePool {
  private final Size size;
  private final BlockingQueue<Picture> spare = new LinkedBlockingQueue<>();
  private int unmade;

  /** There are fewer if they would take over a quarter of the memory. */
  public PicturePool(Size size) {
    this.size = size;
    long fitInMemory = Runtime.getRuntime().maxMemory() / 4 / (4L * size.width() * size.height());
    unmade = (int) Math.max(1, Math.min(Threads.PAINTERS + 2, fitInMemory));
  }

  /** Waits for a free one. It is for one thread. */
  public Picture borrow() {
    if (spare.isEmpty() && unmade > 0) {
      unmade--;
      return new Picture(size);
    }
    try {
      return spare.take();
    } catch (InterruptedException e) {
      throw new CancellationException();
    }
  }

  public void giveBack(Picture picture) {
    spare.add(picture);
  }
}
