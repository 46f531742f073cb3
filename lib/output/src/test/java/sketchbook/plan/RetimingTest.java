package sketchbook.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("unit")
class RetimingTest {
  private final SteadyPiece oneSecond = new SteadyPiece(10, 10);

  @ParameterizedTest
  @CsvSource({"2s, 20", "0.4s, 4", "0.7s, 7", "1ms, 1"})
  void thePictureAfterTheLastWouldBeTheLoopsSeam(String time, int pictures) {
    Timeline timeline = oneSecond.timeline("--retime " + time);
    assertThat(timeline.count()).isEqualTo(pictures);
    assertThat(timeline.millisAt(pictures + 1)).isCloseTo(1000, within(1e-6));
  }

  @Test
  void aDurationIsWhatIsSpread() {
    assertThat(Retiming.of(SteadyPiece.timing("--duration 0.5s --retime 2s"), oneSecond, 10))
        .isEqualTo(new Retiming(0.5, 5, 20, 40));
  }

  @Test
  void aRangeKeepsTheNumbersThatItsPicturesHaveInTheWhole() {
    Timeline part = oneSecond.timeline("--retime 2s --frames 2..3");
    assertThat(List.of(part.first(), part.last())).containsExactly(3, 6);
  }

  @Test
  void soundGoesByTheClipsTimeAndNotTheSketchs() {
    Timeline slow = oneSecond.timeline("--retime 2s");
    assertThat(slow.millisAt(11)).isEqualTo(500);
    assertThat(slow.playsAt(11)).isEqualTo(1000);
    assertThat(slow.period()).isEqualTo(50);
  }
}
