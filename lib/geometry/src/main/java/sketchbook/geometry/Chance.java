package sketchbook.geometry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/**
 * Seeded random numbers that are the same on every JDK, and unrelated for neighbouring seeds. The
 * generator is SplitMix64. It is mutable, and for one thread.
 */
public final class Chance implements RandomGenerator {
  private long state;

  public Chance(long seed) {
    state = mix(seed);
  }

  private static long mix(long bits) {
    bits = (bits ^ bits >>> 30) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ bits >>> 27) * 0x94D049BB133111EBL;
    return bits ^ bits >>> 31;
  }

  @Override
  public long nextLong() {
    state += 0x9E3779B97F4A7C15L;
    return mix(state);
  }

  /** Uniform from {@code low} up to {@code high}, which may be equal. */
  public double between(double low, double high) {
    return low + (high - low) * ((nextLong() >>> 11) * 0x1.0p-53);
  }

  /** Uniform within {@code reach} either side of 0. */
  public double within(double reach) {
    return between(-reach, reach);
  }

  /** A whole number from 0 to {@code count - 1}. */
  public int below(int count) {
    return (int) between(0, count);
  }

  /** True with a probability from 0 to 1. */
  public boolean happens(double probability) {
    return between(0, 1) < probability;
  }

  /** 1 or -1. */
  public int sign() {
    return happens(0.5) ? 1 : -1;
  }

  /** A smooth random function of position, from -1 to 1, that varies over a few hundred units. */
  public ToDoubleFunction<Vec> patches() {
    Vec broad = Vec.ofHeading(between(0, 360)).times(0.4);
    Vec fine = Vec.ofHeading(between(0, 360)).times(1.3);
    double phase = between(0, 360);
    return place ->
        0.65 * Vec.ofHeading(phase + place.dot(broad)).x()
            + 0.35 * Vec.ofHeading(3 * phase + place.dot(fine)).x();
  }

  /** A point anywhere in a box. */
  public Vec in(Box box) {
    return box.at(between(0, 1), between(0, 1));
  }

  /**
   * Points all over a region, evenly but in no pattern, with no two nearer than a gap: Poisson
   * discs. The list may be changed.
   */
  public List<Vec> scatter(Region region, double gap) {
    return PoissonDiscs.in(region, gap, this);
  }

  /** A copy in random order. */
  public <T> List<T> shuffled(Collection<? extends T> items) {
    List<T> copy = new ArrayList<>(items);
    for (int i = copy.size() - 1; i > 0; i--) {
      Collections.swap(copy, i, below(i + 1));
    }
    return copy;
  }
}
