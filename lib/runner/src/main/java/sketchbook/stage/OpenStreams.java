package sketchbook.stage;

import java.io.Closeable;
import java.io.IOException;
import java.util.Collections;
import java.util.Queue;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * The streams that a sketch has opened, and may have left open, and what else waits for its end.
 */
final class OpenStreams {
  private final Set<Closeable> streams =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  private final Queue<Runnable> lastWork = new ConcurrentLinkedQueue<>();

  void atEnd(Runnable work) {
    lastWork.add(work);
  }

  void add(Closeable stream) {
    streams.add(stream);
  }

  void closeAll() {
    for (Closeable stream : streams.toArray(new Closeable[0])) {
      try {
        stream.close();
      } catch (IOException onlyRead) {
        // Nothing was written through it, so nothing is lost.
      }
    }
    for (Runnable work = lastWork.poll(); work != null; work = lastWork.poll()) {
      work.run();
    }
  }
}
