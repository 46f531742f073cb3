package sketchbook.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.BadInputException;
import sketchbook.options.Options;
import sketchbook.testing.Choices;

@Tag("unit")
class FileNamesTest {
  @ParameterizedTest
  @CsvSource({
    "'', ''",
    "--paper A3, -A3",
    "--size 1080x1350, -4x5",
    "--size 1920x1080, -16x9",
    "--size 1000x707, -1000x707"
  })
  void aPageIsNamedByItsPaperOrItsShapeOrItsPixels(String options, String name) {
    assertThat(FileNames.ofPage(Options.of(new Choices(options).settings()).layout()))
        .isEqualTo(name);
  }

  @Test
  void printsSortInTheOrderInWhichTheyWereAskedFor() {
    List<Long> seeds = LongStream.rangeClosed(1, 10).mapToObj(n -> 31 - n).toList();
    assertThat(FileNames.ofPrints(Path.of("ed"), FileNames.PRINTS, "vines", seeds))
        .hasSize(10)
        .isSorted()
        .startsWith(Path.of("ed", "vines-01-30"))
        .endsWith(Path.of("ed", "vines-10-21"));
  }

  @Test
  void theFoldersNameIsNoPattern() {
    assertThat(FileNames.ofPrints(Path.of("{seed}"), "{seed}.png", "a", List.of(5L)))
        .containsExactly(Path.of("{seed}", "5.png"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.png", "{seed}.png", "{n}/../a.png"})
  void twoPrintsNeverShareAFile(String names) {
    assertThatThrownBy(() -> FileNames.ofPrints(Path.of("ed"), names, "a", List.of(1L, 2L, 1L)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("Put {n} in the name");
  }
}
