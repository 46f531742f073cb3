package sketchbook.format.png;

import java.util.Arrays;

/**
 * Deflate's symbols (RFC 1951), for pixels and for repeats of them. The codes are made once, from a
 * sample, and then serve many frames. Any symbol has a code, whether the sample had it or not.
 */
final class DeflateCodes {
  static final int LONGEST_MATCH = 258;
  static final int FURTHEST_MATCH = 32768;

  private static final int END_OF_BLOCK = 256;
  private static final int LENGTH_SYMBOLS = 286;
  private static final int DISTANCE_SYMBOLS = 30;

  private final Huffman literals = new Huffman(LENGTH_SYMBOLS);
  private final Huffman distances = new Huffman(DISTANCE_SYMBOLS);
  private final int[] byteCodes = new int[256];
  private final boolean alpha;

  /** While this is on, symbols are counted, and what is written is of no use. */
  private boolean learning;

  DeflateCodes(boolean alpha) {
    this.alpha = alpha;
  }

  int bytesAPixel() {
    return alpha ? 4 : 3;
  }

  /** Makes the codes suit whatever {@code sample} writes. */
  void learn(Runnable sample) {
    learning = true;
    sample.run();
    learning = false;
    literals.build();
    distances.build();
    Arrays.setAll(byteCodes, value -> literals.code(value) << 8 | literals.length(value));
  }

  /** Starts the stream's one block. */
  void writeHeader(BitBuffer bits) {
    bits.put(0b101, 3);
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

  void writeEnd(BitBuffer bits) {
    bits.put(literals.code(END_OF_BLOCK), literals.length(END_OF_BLOCK));
  }

  /** A PNG row starts with its filter's number: 0, for none. */
  void writeRowStart(BitBuffer bits) {
    if (learning) {
      literals.count(0);
    } else {
      bits.put(literals.code(0), literals.length(0));
    }
  }

  void writePixels(int[] pixels, int from, int to, BitBuffer bits) {
    if (!learning) {
      bits.putPixels(pixels, from, to, byteCodes, alpha);
      return;
    }
    for (int at = from; at < to; at++) {
      for (int i = 0; i < bytesAPixel(); i++) {
        literals.count(pixels[at] >> 8 * i & 255);
      }
    }
  }

  /** Repeats {@code length} bytes from {@code distance} bytes back. */
  void writeMatch(int length, int distance, BitBuffer bits) {
    int lengthExtra = length == LONGEST_MATCH ? 0 : extraBits(length - 3, 2);
    int lengthSymbol =
        length == LONGEST_MATCH ? 285 : 257 + (lengthExtra << 2) + (length - 3 >> lengthExtra);
    int distanceExtra = extraBits(distance - 1, 1);
    int distanceSymbol = (distanceExtra << 1) + (distance - 1 >> distanceExtra);
    if (learning) {
      literals.count(lengthSymbol);
      distances.count(distanceSymbol);
    }
    long all = distance - 1 & (1 << distanceExtra) - 1;
    all = all << distances.length(distanceSymbol) | distances.code(distanceSymbol);
    all = all << lengthExtra | length - 3 & (1 << lengthExtra) - 1;
    all = all << literals.length(lengthSymbol) | literals.code(lengthSymbol);
    bits.put(
        all,
        distanceExtra
            + distances.length(distanceSymbol)
            + lengthExtra
            + literals.length(lengthSymbol));
  }

  /** Deflate splits a number into a symbol for its magnitude and top bits, and extra bits. */
  private static int extraBits(int number, int topBits) {
    return Math.max(0, 31 - Integer.numberOfLeadingZeros(number) - topBits);
  }
}
