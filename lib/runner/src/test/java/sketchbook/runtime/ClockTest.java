package sketchbook.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClockTest {
  private final Clock clock = new Clock(LocalDateTime.of(2025, 12, 31, 23, 59, 59));

  /** Shows frames from the first, each with a wait. */
  private void draw(double... waits) {
    for (int i = 0; i < waits.length; i++) {
      clock.show(i + 1);
      if (waits[i] > 0) {
        clock.pass(waits[i]);
      }
    }
  }

  @Test
  void withNoRateAFrameLastsASixtiethOfASecondAndTheClipTenSeconds() {
    clock.show(61);
    assertThat(clock.now()).isEqualTo(1000);
    assertThat(clock.defaultLength()).isEqualTo(600);
    assertThat(clock.dateTime(clock.now())).isEqualTo(LocalDateTime.of(2026, 1, 1, 0, 0));
  }

  @Test
  void aNewRateHoldsFromTheFrameThatSetsIt() {
    clock.setRate(10);
    clock.show(11);
    clock.setRate(50);
    assertThat(IntStream.of(2, 11, 12, 61).mapToDouble(clock::millisAt))
        .containsExactly(100.0, 1000.0, 1020.0, 2000.0);
    assertThat(clock.firstRate()).isEqualTo(10);
    assertThat(clock.defaultLength()).isEqualTo(10 + 9 * 50);
  }

  @ParameterizedTest
  @ValueSource(floats = {0, -5, Float.NaN, Float.POSITIVE_INFINITY})
  void aRateThatIsNoneIsIgnored(float rate) {
    clock.setRate(rate);
    assertThat(clock.rate()).isEqualTo(60);
  }

  @Test
  void aFrameLastsAsLongAsItsWaitOnlyIfThatIsMore() {
    clock.setRate(10);
    draw(0, 40, 250, 0);
    assertThat(IntStream.of(1, 2, 3).mapToDouble(clock::millisOf))
        .containsExactly(100.0, 100.0, 250.0);
    // A picture appears when its draw() ends.
    assertThat(IntStream.of(1, 2, 3, 4).mapToDouble(clock::millisAt))
        .containsExactly(0.0, 140.0, 450.0, 450.0);
  }

  @Test
  void waitsBeforeTheFirstPictureMoveMillisAndNotTheClip() {
    clock.pass(3000);
    draw(500);
    assertThat(clock.now()).isEqualTo(3500);
    assertThat(clock.clipStart()).isEqualTo(3500);
    assertThat(clock.millisAt(1)).isZero();
  }

  @Property(seed = "4")
  void theFrameAtAFramesTimeIsThatFrame(@ForAll long seed) {
    Random chance = new Random(seed);
    Clock changing = new Clock(LocalDateTime.MIN);
    boolean waits = chance.nextBoolean();
    for (int frame = 1; frame <= 30; frame++) {
      changing.show(frame);
      if (chance.nextInt(4) == 0) {
        changing.setRate(chance.nextFloat(1, 240));
      }
      if (waits) {
        changing.pass(chance.nextDouble(1, 300));
      }
    }
    for (int frame = 2; frame <= 30; frame++) {
      assertThat(changing.frameAt(changing.millisAt(frame))).isEqualTo(frame);
      assertThat(changing.frameAt(changing.millisAt(frame) - 0.01)).isEqualTo(frame - 1);
    }
  }
}
