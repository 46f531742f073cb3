package sketchbook.format.png;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Packs bits as deflate does: the lowest first. It grows as needed. */
final class BitBuffer {
  private long[] words = new long[16];
  private int size;
  private long pending;
  private int pendingCount;

  void clear() {
    size = 0;
    pending = 0;
    pendingCount = 0;
  }

  /** Adds fewer than 64 bits. */
  void put(long value, int count) {
    pending |= value << pendingCount;
    pendingCount += count;
    if (pendingCount >= 64) {
      reserve(1);
      words[size++] = pending;
      pendingCount -= 64;
      pending = value >>> count - pendingCount;
    }
  }

  /**
   * Adds a code for the red, green and blue of some pixels, and perhaps for their alpha. It has no
   * branch that depends on them, since grain makes such branches slow.
   *
   * @param codes for each byte, {@code code << 8 | length}
   */
  void putPixels(int[] pixels, int from, int to, int[] codes, boolean alpha) {
    reserve(to - from + 1);
    long[] all = words;
    int filled = size;
    long waiting = pending;
    int used = pendingCount;
    for (int at = from; at < to; at++) {
      int red = codes[pixels[at] >> 16 & 255];
      int green = codes[pixels[at] >> 8 & 255];
      int blue = codes[pixels[at] & 255];
      int last = alpha ? codes[pixels[at] >>> 24] : 0;
      // A shift looks only at the low bits of its count, where the length is.
      long value =
          (((long) (last >> 8) << blue | blue >> 8) << green | green >> 8) << red | red >> 8;
      all[filled] = waiting |= value << used;
      long beyond = value >>> 1 >>> 63 - used;
      used += red + green + blue + last & 255;
      long isFull = -(used >> 6);
      waiting = waiting & ~isFull | beyond;
      filled += used >> 6;
      used &= 63;
    }
    size = filled;
    pending = waiting;
    pendingCount = used;
  }

  /** Adds {@code count} bits of another, from the start of one of its words. */
  void put(BitBuffer other, int word, int count) {
    reserve((count >> 6) + 1);
    long[] from = other.words;
    long[] all = words;
    int filled = size;
    long waiting = pending;
    int used = pendingCount;
    for (int at = word, end = word + (count >> 6); at < end; at++) {
      all[filled++] = waiting | from[at] << used;
      // In two steps, since Java takes a shift by 64 as one by 0.
      waiting = from[at] >>> 1 >>> 63 - used;
    }
    // Whether the rest fills a word is hard to predict, so that is worked out with no branch.
    long rest = (count & 63) == 0 ? 0 : from[word + (count >> 6)];
    all[filled] = waiting |= rest << used;
    long beyond = rest >>> 1 >>> 63 - used;
    used += count & 63;
    size = filled + (used >> 6);
    pending = waiting & ~-(long) (used >> 6) | beyond;
    pendingCount = used & 63;
  }

  /** Fills up the last word with zeros. Returns how many bits there were before. */
  int padToWord() {
    int count = size * 64 + pendingCount;
    put(0, -pendingCount & 63);
    return count;
  }

  void padToByte() {
    put(0, -pendingCount & 7);
  }

  int words() {
    return size;
  }

  /** Removes and returns the complete words as bytes, and with {@code all} the rest too. */
  byte[] take(boolean all) {
    int rest = all ? pendingCount / 8 : 0;
    ByteBuffer bytes = ByteBuffer.allocate(8 * size + rest).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asLongBuffer().put(words, 0, size);
    for (int i = 0; i < rest; i++) {
      bytes.put(8 * size + i, (byte) (pending >>> 8 * i));
    }
    size = 0;
    return bytes.array();
  }

  private void reserve(int more) {
    if (size + more > words.length) {
      words = Arrays.copyOf(words, 2 * (size + more));
    }
  }
}
