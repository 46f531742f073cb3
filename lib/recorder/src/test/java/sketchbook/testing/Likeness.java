package sketchbook.testing;

import java.util.IntSummaryStatistics;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Compares two ways to draw one picture. */
public final class Likeness {
  /** The share of pixels in which they may plainly differ. */
  public static final double EDGES = 0.003;

  private Likeness() {}

  /**
   * The share of pixels that match neither their place nor, as an edge may, a mix of those around.
   */
  public static double unlike(int[] one, int[] other, int width) {
    IntPredicate isOff =
        at ->
            one[at] != other[at]
                && IntStream.of(0, 8, 16, 24)
                    .anyMatch(
                        shift -> {
                          IntSummaryStatistics around =
                              IntStream.of(0, -1, 1, -width, width)
                                  .map(
                                      step ->
                                          other[Math.floorMod(at + step, other.length)] >> shift
                                              & 255)
                                  .summaryStatistics();
                          int value = one[at] >> shift & 255;
                          return value < around.getMin() - 16 || value > around.getMax() + 16;
                        });
    return (double) IntStream.range(0, one.length).filter(isOff).count() / one.length;
  }
}
