package sketchbook.export;

import java.util.Arrays;

/**
 * A zlib stream (RFC 1950 and 1951) of filtered PNG rows. Where zlib looks for repeats at every
 * byte, this looks at whole pixels, and crosses a flat run in one step.
 */
final class PixelDeflater {
  private static final int END_OF_BLOCK = 256;
  private static final int LENGTH_SYMBOLS = 286;
  private static final int DISTANCE_SYMBOLS = 30;
  private static final int LONGEST_MATCH = 258;
  private static final int FURTHEST_MATCH = 32768;
  private static final int HASH_BITS = 13;

  // A step is a pixel, a row's filter byte, or (above 0) a match of that many bytes.
  private static final int PIXEL = 0;
  private static final int ROW_START = -1;

  private final int width;
  private final int channels;
  private final short[] kinds;
  private final int[] values;
  private int steps;

  /**
   * Where each pair of pixels was last seen: its row in the high half, and its index in the low.
   */
  private final long[] seen = new long[1 << HASH_BITS];

  private final Huffman literals = new Huffman(LENGTH_SYMBOLS);
  private final Huffman distances = new Huffman(DISTANCE_SYMBOLS);
  private final Bits bits;

  PixelDeflater(int width, int rowsABand, boolean alpha) {
    this.width = width;
    channels = alpha ? 4 : 3;
    kinds = new short[(width + 1) * rowsABand];
    values = new int[kinds.length];
    // No code is longer than two bytes, and a block's tables take under 200.
    bits = new Bits(kinds.length * channels * 2 + 512);
  }

  void start() {
    bits.put(0x0178, 16);
  }

  /** Adds a band of rows as one block, with Huffman codes made for it. */
  void add(int[] pixels, int rows, boolean last) {
    steps = 0;
    Arrays.fill(seen, -1);
    for (int row = 0; row < rows; row++) {
      findMatches(pixels, row);
    }
    literals.count(END_OF_BLOCK);
    literals.build();
    distances.build();
    writeHeader(last);
    writeSteps();
    literals.write(END_OF_BLOCK, bits);
  }

  void finish(int adler32) {
    bits.padToByte();
    bits.put(Integer.toUnsignedLong(Integer.reverseBytes(adler32)), 32);
  }

  /** The bytes made since the last call. */
  byte[] takeBytes() {
    return bits.take();
  }

  private void findMatches(int[] pixels, int row) {
    int start = row * width;
    int end = start + width;
    kinds[steps++] = ROW_START;
    literals.count(PaethRows.FILTER_TYPE);
    int at = start;
    while (at < end) {
      int pixel = pixels[at];
      if (at > start && at + 1 < end && pixel == pixels[at - 1] && pixel == pixels[at + 1]) {
        int run = Arrays.mismatch(pixels, at, end, pixels, at - 1, end - 1);
        at += match(run < 0 ? end - at : run, channels);
        continue;
      }
      int length = 0;
      int distance = 0;
      if (at + 1 < end) {
        int slot = (pixel * 0x9E3779B1 + pixels[at + 1]) * 0x85EBCA6B >>> 32 - HASH_BITS;
        long before = seen[slot];
        seen[slot] = (long) row << 32 | at;
        int earlier = (int) before;
        int earlierRow = (int) (before >> 32);
        // Each row between the two has a filter byte in front of it.
        distance = (at - earlier) * channels + row - earlierRow;
        if (before >= 0 && distance <= FURTHEST_MATCH) {
          int most =
              Math.min(
                  LONGEST_MATCH / channels, Math.min(end - at, (earlierRow + 1) * width - earlier));
          while (length < most && pixels[earlier + length] == pixels[at + length]) {
            length++;
          }
        }
      }
      at += length > 1 ? match(length, distance) : literal(pixel);
    }
  }

  private int literal(int pixel) {
    kinds[steps] = PIXEL;
    values[steps++] = pixel;
    literals.count(pixel >> 16 & 0xFF);
    literals.count(pixel >> 8 & 0xFF);
    literals.count(pixel & 0xFF);
    if (channels == 4) {
      literals.count(pixel >>> 24);
    }
    return 1;
  }

  private int match(int pixels, int distance) {
    int longest = LONGEST_MATCH / channels * channels;
    int distanceSymbol = symbol(distance - 1, 1);
    for (int left = pixels * channels; left > 0; left -= longest) {
      int length = Math.min(left, longest);
      kinds[steps] = (short) length;
      values[steps++] = distance;
      literals.count(lengthSymbol(length));
      distances.count(distanceSymbol);
    }
    return pixels;
  }

  private void writeHeader(boolean last) {
    bits.put(last ? 0b101 : 0b100, 3);
    bits.put(LENGTH_SYMBOLS - 257, 5);
    bits.put(DISTANCE_SYMBOLS - 1, 5);
    // Code lengths are sent plainly, four bits each, so the three repeat symbols get no code.
    bits.put(19 - 4, 4);
    for (int symbol = 0; symbol < 19; symbol++) {
      bits.put(symbol < 3 ? 0 : 4, 3);
    }
    literals.writeLengths(bits);
    distances.writeLengths(bits);
  }

  private void writeSteps() {
    for (int step = 0; step < steps; step++) {
      int kind = kinds[step];
      int value = values[step];
      if (kind == PIXEL) {
        literals.write(value >> 16 & 0xFF, value >> 8 & 0xFF, value & 0xFF, bits);
        if (channels == 4) {
          literals.write(value >>> 24, bits);
        }
      } else if (kind == ROW_START) {
        literals.write(PaethRows.FILTER_TYPE, bits);
      } else {
        literals.write(lengthSymbol(kind), bits);
        if (kind < LONGEST_MATCH) {
          writeExtraBits(kind - 3, 2);
        }
        distances.write(symbol(value - 1, 1), bits);
        writeExtraBits(value - 1, 1);
      }
    }
  }

  private static int lengthSymbol(int length) {
    return length == LONGEST_MATCH ? 285 : 257 + symbol(length - 3, 2);
  }

  // Deflate writes a number like a float: a symbol for its size and the `kept` bits after its
  // leading one, and then the bits that remain.

  private static int symbol(int number, int kept) {
    int extra = extraBits(number, kept);
    return (extra << kept) + (number >> extra);
  }

  private static int extraBits(int number, int kept) {
    return Math.max(0, 31 - Integer.numberOfLeadingZeros(number) - kept);
  }

  private void writeExtraBits(int number, int kept) {
    int extra = extraBits(number, kept);
    bits.put(number & (1 << extra) - 1, extra);
  }
}
