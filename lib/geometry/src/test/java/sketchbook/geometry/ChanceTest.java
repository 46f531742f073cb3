package sketchbook.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ChanceTest {
  @Test
  void itIsSplitMix64() {
    // The generator's published first outputs for a state of 0.
    Chance chance = new Chance(0);
    assertThat(List.of(chance.nextLong(), chance.nextLong()))
        .containsExactly(0xE220A8397B1DCDAFL, 0x6E789E6AA1B965F4L);
  }

  @Test
  void theFirstDrawsOfNeighbouringSeedsAreSpreadEvenly() {
    int[] tenths = new int[10];
    LongStream.rangeClosed(1, 2000).forEach(seed -> tenths[new Chance(seed).below(10)]++);
    assertThat(IntStream.of(tenths).boxed())
        .allSatisfy(count -> assertThat(count).isBetween(150, 250));
  }
}
