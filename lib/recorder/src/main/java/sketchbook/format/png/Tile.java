package sketchbook.format.png;

import java.util.Arrays;
import sketchbook.recipe.Size;

/**
 * A small rectangle of a picture, compressed. Its repeats refer only to itself and to the pixel on
 * the left of each row, so its bits stay right for as long as those pixels stay the same.
 */
final class Tile {
  /** Two of deflate's longest matches, in RGB. */
  static final int WIDTH = 172;

  static final int HEIGHT = 12;
  static final int ADLER_PRIME = 65521;

  private static final int HASH_BITS = 10;

  /** Runs longer than this are compared in bulk, with Arrays.mismatch. */
  private static final int SHORT_RUN = 6;

  private final Size picture;
  private final int left;
  private final int top;
  private final int width;
  private final int height;
  private final BitBuffer bits = new BitBuffer();

  /** Where each row's bits start. Rows are padded to whole words. */
  private final int[] firstWord = new int[HEIGHT];

  private final int[] bitCount = new int[HEIGHT];

  // This tile's share of the two sums in zlib's checksum.
  long sum;
  long sumOfSums;

  /** Whether it must be compressed again. */
  boolean stale;

  Tile(Size picture, int left, int top) {
    this.picture = picture;
    this.left = left;
    this.top = top;
    width = Math.min(WIDTH, picture.width() - left);
    height = Math.min(HEIGHT, picture.height() - top);
  }

  /** A hash table of recent colours for {@link #compress}. A thread can reuse it. */
  static short[] newTable() {
    return new short[1 << HASH_BITS];
  }

  /** Marks the tile stale if a pixel that it depends on has changed in a range of columns. */
  void markIfChanged(int[] pixels, int[] previous, int fromColumn, int toColumn) {
    for (int row = 0; row < height && !stale; row++) {
      int from = start(row) + Math.max(-1, fromColumn - left);
      int to = start(row) + Math.min(width, toColumn - left);
      stale = !Arrays.equals(pixels, from, to, previous, from, to);
    }
  }

  void compress(int[] pixels, DeflateCodes codes, short[] seen) {
    Arrays.fill(seen, (short) -1);
    bits.clear();
    stale = false;
    sum = 0;
    sumOfSums = 0;
    boolean grainy = isGrainy(pixels);
    for (int row = 0; row < height; row++) {
      firstWord[row] = bits.words();
      if (left == 0) {
        codes.writeRowStart(bits);
      }
      if (grainy) {
        writeRowWithRunsOnly(pixels, row, codes);
      } else {
        compressRow(pixels, row, codes, seen);
      }
      bitCount[row] = bits.padToWord() - 64 * firstWord[row];
      addToChecksum(pixels, row, codes.bytesAPixel());
    }
  }

  void writeRow(int row, BitBuffer out) {
    out.put(bits, firstWord[row], bitCount[row]);
  }

  private int start(int row) {
    return (top + row) * picture.width() + left;
  }

  /**
   * Whether most pixels of its last row differ from those beside and above them. Looking for
   * repeats then gains little.
   */
  private boolean isGrainy(int[] pixels) {
    int alone = 0;
    for (int at = start(height - 1) + 1, end = at + width - 1; height > 1 && at < end; at++) {
      int above = at - picture.width();
      alone +=
          pixels[at] != pixels[at - 1]
                  & pixels[at] != pixels[above]
                  & pixels[at] != pixels[above - 1]
              ? 1
              : 0;
    }
    return 5 * alone > 2 * width;
  }

  private void writeRowWithRunsOnly(int[] pixels, int row, DeflateCodes codes) {
    int size = codes.bytesAPixel();
    int written = start(row);
    int end = written + width;
    for (int at = written + 1; at + 2 < end; at++) {
      int last = pixels[at - 1];
      if ((pixels[at] ^ last | pixels[at + 1] ^ last | pixels[at + 2] ^ last) == 0) {
        int length =
            matchLength(pixels, at, at - 1, Math.min(DeflateCodes.LONGEST_MATCH / size, end - at));
        codes.writePixels(pixels, written, at, bits);
        codes.writeMatch(length * size, size, bits);
        written = at + length;
        at = written - 1;
      }
    }
    codes.writePixels(pixels, written, end, bits);
  }

  /** Each step is a run of the last colour, a repeat of something earlier, or a new pixel. */
  private void compressRow(int[] pixels, int row, DeflateCodes codes, short[] seen) {
    int size = codes.bytesAPixel();
    int stride = picture.width() * size + 1;
    int start = start(row);
    int longest = DeflateCodes.LONGEST_MATCH / size;
    boolean aboveInReach = row > 0 && stride + size <= DeflateCodes.FURTHEST_MATCH;
    int written = start;
    for (int x = 0; x < width; ) {
      int at = start + x;
      int most = Math.min(longest, width - x);
      int best = 0;
      int distance = size;
      if (left + x > 0 && pixels[at] == pixels[at - 1]) {
        best = matchLength(pixels, at, at - 1, most);
      } else {
        // A place in the table is a row in the high byte and a column in the low one.
        int slot = pixels[at] * 0x9E3779B1 >>> 32 - HASH_BITS;
        int earlierRow = seen[slot] >> 8;
        int earlierX = seen[slot] & 0xFF;
        seen[slot] = (short) (row << 8 | x);
        distance = (row - earlierRow) * stride + (x - earlierX) * size;
        if (earlierRow >= 0 && distance <= DeflateCodes.FURTHEST_MATCH) {
          best =
              matchLength(
                  pixels, at, start(earlierRow) + earlierX, Math.min(most, width - earlierX));
        }
        // Upright and diagonal lines repeat the row above, straight or shifted by one.
        for (int from = Math.max(0, x - 1); aboveInReach && from <= x + 1 && from < width; from++) {
          int length =
              matchLength(pixels, at, start - picture.width() + from, Math.min(most, width - from));
          if (length > best + 1 || best == 0 && length > 0) {
            best = length;
            distance = stride + (x - from) * size;
          }
        }
      }
      if (best > 0) {
        if (written < at) {
          codes.writePixels(pixels, written, at, bits);
        }
        codes.writeMatch(best * size, distance, bits);
        written = at + best;
      }
      x += Math.max(1, best);
    }
    codes.writePixels(pixels, written, start + width, bits);
  }

  private static int matchLength(int[] pixels, int at, int earlier, int most) {
    int count = 0;
    while (count < most && pixels[at + count] == pixels[earlier + count]) {
      if (++count == SHORT_RUN) {
        int rest =
            Arrays.mismatch(pixels, at + count, at + most, pixels, earlier + count, earlier + most);
        return rest < 0 ? most : count + rest;
      }
    }
    return count;
  }

  /** Each argument holds two channels, in its bytes 0 and 2. */
  private static int channelSum(int low, int high) {
    return (low + high) * 0x10001 >>> 16;
  }

  /** Adler-32 adds up every byte, and also every byte times its distance from the stream's end. */
  private void addToChecksum(int[] pixels, int row, int size) {
    int mask = size == 4 ? 0xFF00FF : 0xFF;
    // Each holds the totals of two channels. A row is too short to make them overflow.
    int redAndBlue = 0;
    int alphaAndGreen = 0;
    int total = 0;
    int totalOfTotals = 0;
    int end = start(row) + width;
    if (bitCount[row] < 2 * width) {
      // A row that took few bits has long runs, which are quicker to add as a whole.
      for (int at = start(row), run; at < end; at += run) {
        run = 1 + matchLength(pixels, at + 1, at, end - at - 1);
        int low = pixels[at] & 0xFF00FF;
        int high = pixels[at] >>> 8 & mask;
        int each = channelSum(low, high);
        totalOfTotals += run * total + each * (run * (run + 1) >> 1);
        total += run * each;
        redAndBlue += run * low;
        alphaAndGreen += run * high;
      }
    } else {
      for (int at = start(row); at < end; at++) {
        int low = pixels[at] & 0xFF00FF;
        int high = pixels[at] >>> 8 & mask;
        total += channelSum(low, high);
        totalOfTotals += total;
        redAndBlue += low;
        alphaAndGreen += high;
      }
    }
    int late = (alphaAndGreen & 0xFFFF) + 2 * (redAndBlue & 0xFFFF) + 3 * (alphaAndGreen >>> 16);
    long bytesAfter =
        (long) (picture.height() - top - row) * (picture.width() * size + 1)
            - 1
            - (left + width) * size;
    sum += total;
    sumOfSums += total * (bytesAfter % ADLER_PRIME) + (long) totalOfTotals * size - late;
  }
}
