package sketchbook.media;

import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The sum of all that a sketch has played lately, in stereo. Sample 0 is at the sketch's time 0.
 * Older samples are dropped, unless a recording has yet to read them.
 */
public final class Mix {
  public static final int RATE = 44100;

  private static final int PAGE = 4096;
  private static final int SAMPLES_KEPT = 2 * RATE;

  /** Silence has no pages. */
  private final NavigableMap<Long, float[]> pages = new TreeMap<>();

  private long keptFrom = Long.MAX_VALUE;
  private boolean hasSound;

  /** The first sample at or after a time. */
  public static long sampleAt(double millis) {
    return (long) Math.ceil(millis * RATE / 1000 - 1e-4);
  }

  public synchronized void add(
      long first, float[] left, float[] right, float leftGain, float rightGain) {
    long number = -1;
    float[] page = null;
    for (int i = (int) Math.max(0, -first); i < left.length; i++) {
      float leftValue = left[i] * leftGain;
      float rightValue = right[i] * rightGain;
      if (leftValue != 0 || rightValue != 0) {
        if ((first + i) / PAGE != number) {
          number = (first + i) / PAGE;
          page = pages.computeIfAbsent(number, added -> new float[2 * PAGE]);
          hasSound = true;
        }
        page[(int) ((first + i) % PAGE) * 2] += leftValue;
        page[(int) ((first + i) % PAGE) * 2 + 1] += rightValue;
      }
    }
  }

  /** Whether anything but silence has been played. */
  public synchronized boolean hasSound() {
    return hasSound;
  }

  /** Left and right in turn. */
  synchronized float[] read(long first, int count) {
    float[] stereo = new float[2 * count];
    pages
        .subMap(Math.floorDiv(first, PAGE), (first + count) / PAGE + 1)
        .forEach(
            (number, page) -> {
              long from = Math.max(first, number * PAGE);
              long to = Math.min(first + count, (number + 1) * PAGE);
              System.arraycopy(
                  page,
                  (int) (from - number * PAGE) * 2,
                  stereo,
                  (int) (from - first) * 2,
                  (int) Math.max(0, to - from) * 2);
            });
    return stereo;
  }

  synchronized void keepFrom(long sample) {
    keptFrom = sample;
  }

  synchronized void dropOlderThan(long now) {
    pages.headMap(Math.min(keptFrom, now - SAMPLES_KEPT) / PAGE).clear();
  }
}
