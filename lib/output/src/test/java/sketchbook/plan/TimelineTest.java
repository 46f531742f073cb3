package sketchbook.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.BadInputException;

@Tag("unit")
class TimelineTest {
  private static IntStream pictures(Timeline timeline) {
    return IntStream.rangeClosed(timeline.first(), timeline.last());
  }

  @ParameterizedTest
  @CsvSource({
    "'', 1 2 3 4 5 6",
    "--fps 5, 1 3 5",
    "--fps 4, 1 3 6",
    "--fps 15, 1 1 2 3 3 4 5 5 6",
    "--frames 3..4, 3 4",
    "--frames 5.., 5 6",
    "--frames 5..8, 5 6 7 8",
    "--frames 2..5 --fps 5, 3 5",
    "--duration 0.3s, 1 2 3"
  })
  void eachPictureShowsTheFrameThatIsDue(String options, String frames) {
    Timeline timeline = new SteadyPiece(10, 6).timeline(options);
    assertThat(pictures(timeline).mapToObj(picture -> "" + timeline.frameOf(picture)))
        .containsExactly(frames.split(" "));
  }

  @ParameterizedTest
  @ValueSource(strings = {"24", "25", "30000/1001", "60", "144"})
  void rangesFitTogetherIntoTheWholeAtAnyRate(String fps) {
    SteadyPiece piece = new SteadyPiece(60, 100);
    assertThat(
            Stream.of("1..7", "8..41", "42..100")
                .flatMapToInt(
                    range -> pictures(piece.timeline("--frames " + range + " --fps " + fps)))
                .toArray())
        .containsExactly(pictures(piece.timeline("--fps " + fps)).toArray());
  }

  @Test
  void aTelevisionRateFromARecipeNeverLagsBehindTheSketch() {
    Timeline timeline = new SteadyPiece(29.97f, 100_000).timeline("--fps 30000/1001");
    assertThat(timeline.count()).isEqualTo(100_000);
    assertThat(pictures(timeline)).allMatch(picture -> timeline.frameOf(picture) == picture);
  }

  @ParameterizedTest
  @CsvSource({"25, 25", "50, 50", "60, 30", "120, 40"})
  void aSketchThatIsTooFastHasItsFramesTakenInEqualSteps(float own, double fps) {
    assertThat(new SteadyPiece(own, 9).timeline("", 50).fps()).isEqualTo(fps);
  }

  @Test
  void aRateThatChangesHoldsEachLaterFrameLonger() {
    SteadyPiece piece = new SteadyPiece(4, 4);
    piece.clock().show(3);
    piece.clock().setRate(2);
    Timeline timeline = piece.timeline("");
    assertThat(pictures(timeline).map(timeline::frameOf)).containsExactly(1, 2, 3, 3, 4, 4);
  }

  @Test
  void itKnowsWhetherItEndsWithThePiece() {
    SteadyPiece piece = new SteadyPiece(10, 6);
    assertThat(piece.timeline("--frames 4..6").reachesTheEnd()).isTrue();
    assertThat(piece.timeline("--frames 1..5").reachesTheEnd()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "--frames 2..3 --fps 1, no picture falls",
    "--duration 5h, a million frames",
    "--duration 5h --fps 1, a million frames"
  })
  void aClipThatIsEmptyOrTooLongIsRefused(String options, String cause) {
    assertThatThrownBy(() -> new SteadyPiece(60, 600).timeline(options))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }
}
