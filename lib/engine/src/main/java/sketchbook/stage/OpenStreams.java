package sketchbook.stage;

import java.io.Closeable;
import java.io.IOException;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;

/** The streams that a sketch has opened, and may have left open. */
final class OpenStreams {
  private final Set<Closeable> streams =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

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
  }
}
