package sketchbook.canvas.raster;

import java.awt.BasicStroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import sketchbook.picture.DrawnShape;

/**
 * Caches the runs of pixels that each shape covers. A sketch that redraws everything repeats most
 * of its shapes, and those need not be rasterised again. Thread-safe.
 */
final class SpanCache {
  /** The cache is emptied when it holds this many ints. */
  static final int MOST = (int) Math.min(8 << 20, Runtime.getRuntime().maxMemory() / 64);

  private static final int NUMBERS_A_KEY = 64;

  /** Everything that decides which pixels a shape covers. The pen is null for a fill. */
  record Key(
      DoubleBuffer path,
      AffineTransform transform,
      BasicStroke pen,
      boolean exactStroke,
      Coverage.Way way) {
    static Key of(DrawnShape drawn, BasicStroke pen, Coverage.Way way) {
      PathIterator steps = drawn.shape().getPathIterator(null);
      double[] step = new double[6];
      double[] all = new double[40];
      int size = 0;
      all[size++] = steps.getWindingRule();
      for (; !steps.isDone(); steps.next()) {
        int kind = steps.currentSegment(step);
        int count = kind == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, kind);
        all = size + count < all.length ? all : Arrays.copyOf(all, 2 * all.length);
        all[size++] = kind;
        System.arraycopy(step, 0, all, size, count);
        size += count;
      }
      return new Key(
          DoubleBuffer.wrap(all, 0, size), drawn.transform(), pen, drawn.exactStroke(), way);
    }

    /** DoubleBuffer's hash drops fractions, so a slowly moving shape would collide with itself. */
    @Override
    public int hashCode() {
      long hash = transform.hashCode() + (pen == null ? 0 : 1);
      for (int i = 0; i < path.limit(); i++) {
        hash = (hash ^ hash >>> 32) * 0x9E3779B97F4A7C15L + Double.doubleToRawLongBits(path.get(i));
      }
      return Long.hashCode(hash);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Key key
          && path.equals(key.path)
          && transform.equals(key.transform)
          && Objects.equals(pen, key.pen)
          && exactStroke == key.exactStroke
          && way == key.way;
    }
  }

  private final Map<Key, int[]> spans = new ConcurrentHashMap<>();
  private final AtomicInteger held = new AtomicInteger();

  /** Hashes of recent shapes. A race here costs only time. */
  private final int[] seen = new int[1 << 14];

  /** Whether this shape was probably seen before. Only repeated shapes are worth caching. */
  boolean isRepeat(Key key) {
    int hash = key.hashCode();
    int slot = hash * 0x9E3779B1 >>> 18;
    boolean repeat = seen[slot] == hash;
    seen[slot] = hash;
    return repeat;
  }

  /** Null if the shape is not cached. */
  int[] get(Key key) {
    return spans.get(key);
  }

  void put(Key key, int[] covered) {
    if (held.addAndGet(covered.length + 2 * key.path.capacity() + NUMBERS_A_KEY) > MOST) {
      spans.clear();
      held.set(0);
    } else {
      spans.put(key, covered);
    }
  }
}
