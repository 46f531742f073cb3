package sketchbook.canvas.raster;

import java.awt.BasicStroke;
import java.util.Objects;

/**
 * The coverage of the latest small ellipses and rectangles, wherever they were. A grid of marks has
 * few kinds, even if they all change from frame to frame. Any thread may use it: a race only loses
 * an entry.
 */
final class MarkCache {
  /** The longest side of a mark, in pixels. It bounds the memory, at about 30 MB. */
  static final int LARGEST = 64;

  private static final int SLOT_BITS = 15;

  /**
   * Marks whose sides add up to more than this take more memory, and so share an eighth of the
   * slots.
   */
  private static final int SMALL = 32;

  /**
   * All that decides which pixels a mark covers, counted from the pixel of its corner. The pen is
   * null for a fill.
   */
  record Key(
      Coverage.Way way,
      double x,
      double y,
      double width,
      double height,
      double scaleX,
      double scaleY,
      BasicStroke pen,
      boolean exactStroke) {
    private long mixed() {
      double mixed =
          x * 0.7548776662
              + y * 0.5698402910
              + width * 0.3247179572
              + height * 1.2207440846
              + (pen == null ? 1 : 2);
      return Double.doubleToRawLongBits(mixed) * 0x9E3779B97F4A7C15L;
    }

    private int slot() {
      return (int)
          (mixed()
              >>> Long.SIZE
                  - SLOT_BITS
                  + (Math.abs(width * scaleX) + Math.abs(height * scaleY) > SMALL ? 3 : 0));
    }

    private boolean isSame(Key other) {
      return x == other.x
          && y == other.y
          && width == other.width
          && height == other.height
          && way == other.way
          && scaleX == other.scaleX
          && scaleY == other.scaleY
          && exactStroke == other.exactStroke
          && Objects.equals(pen, other.pen);
    }
  }

  private record Entry(Key key, int[] spans) {}

  private final Entry[] entries = new Entry[1 << SLOT_BITS];

  /** Hashes of recent marks. */
  private final int[] seen = new int[4 << SLOT_BITS];

  /** Whether this mark was probably seen before. Only repeated marks are worth caching. */
  boolean isRepeat(Key key) {
    long hash = key.mixed();
    int slot = (int) (hash >>> Long.SIZE - SLOT_BITS - 2);
    boolean repeat = seen[slot] == Long.hashCode(hash);
    seen[slot] = Long.hashCode(hash);
    return repeat;
  }

  /** Null if it is not cached. */
  int[] get(Key key) {
    Entry entry = entries[key.slot()];
    return entry != null && entry.key.isSame(key) ? entry.spans : null;
  }

  void put(Key key, int[] spans) {
    entries[key.slot()] = new Entry(key, spans);
  }
}
