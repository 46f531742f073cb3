package sketchbook.format.png;

import java.util.Arrays;

/** A Huffman code as deflate wants it: count the symbols, and then build. */
final class Huffman {
  private static final int LONGEST_CODE = 15;

  private final int[] counts;
  private final int[] lengths;
  private final int[] codes;

  Huffman(int symbols) {
    counts = new int[symbols];
    lengths = new int[symbols];
    codes = new int[symbols];
  }

  void count(int symbol) {
    counts[symbol]++;
  }

  /** Makes the codes, and starts the counts afresh. */
  void build() {
    // Every symbol gets a code, and the unseen ones take little from the others.
    Arrays.setAll(counts, symbol -> (int) Math.min(1 << 30, 4L * counts[symbol] + 1));
    while (measure() > LONGEST_CODE) {
      Arrays.setAll(counts, symbol -> (counts[symbol] + 3) / 4);
    }
    int[] next = new int[LONGEST_CODE + 2];
    for (int length : lengths) {
      next[length + 1]++;
    }

    for (int length = 2; length <= LONGEST_CODE; length++) {
      next[length] = next[length - 1] + next[length] << 1;
    }
    for (int symbol = 0; symbol < codes.length; symbol++) {
      codes[symbol] = reversed(next[lengths[symbol]]++, lengths[symbol]);
    }
    Arrays.fill(counts, 0);
  }

  /** Sets each symbol's length to its depth in a Huffman tree, and returns the greatest. */
  private int measure() {
    int leaves = counts.length;
    long[] sorted = new long[leaves];
    Arrays.setAll(sorted, symbol -> (long) counts[symbol] << 32 | symbol);
    Arrays.sort(sorted);
    long[] weight = new long[2 * leaves - 1];
    int[] parent = new int[weight.length];
    for (int leaf = 0; leaf < leaves; leaf++) {
      weight[leaf] = sorted[leaf] >> 32;
    }
    // Leaves and joined nodes are each sorted by weight, so the lightest is first in one list.
    int leaf = 0;
    int joined = leaves;
    for (int node = leaves; node < weight.length; node++) {
      for (int child = 0; child < 2; child++) {
        int lightest =
            leaf < leaves && (joined == node || weight[leaf] <= weight[joined]) ? leaf++ : joined++;
        parent[lightest] = node;
        weight[node] += weight[lightest];
      }
    }
    int[] depth = new int[weight.length];
    for (int node = weight.length - 2; node >= 0; node--) {
      depth[node] = depth[parent[node]] + 1;
    }

    for (int i = 0; i < leaves; i++) {
      lengths[(int) sorted[i]] = depth[i];
    }
    return depth[0];
  }

  void writeLengths(BitBuffer bits) {
    for (int length : lengths) {
      bits.put(reversed(length, 4), 4);
    }
  }

  int code(int symbol) {
    return codes[symbol];
  }

  int length(int symbol) {
    return lengths[symbol];
  }

  /** Deflate sends a code's highest bit first. */
  private static int reversed(int code, int length) {
    return Integer.reverse(code) >>> 32 - length;
  }
}
