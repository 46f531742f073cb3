package sketchbook.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PenFontTest {
  @Test
  void everyLetterOfAsciiAndWesternEuropeHasStrokesThatShareNoEnd() {
    IntStream.concat(
            IntStream.concat(IntStream.rangeClosed('!', '~'), IntStream.rangeClosed('À', 'ÿ')),
            "ŒœŠšŽžŸ€¡¿«»“”".chars())
        .forEach(
            letter -> {
              List<Polyline> strokes = Outlines.ofPenText(Character.toString(letter));
              assertThat(
                      strokes.stream()
                          .flatMap(stroke -> Stream.of(stroke.first(), stroke.last()).distinct()))
                  .as("%c", letter)
                  .isNotEmpty()
                  .doesNotHaveDuplicates();
            });
    assertThat(Outlines.ofPenText("___")).hasSize(1);
    assertThat(Outlines.ofPenText("e\u0301")).isEqualTo(Outlines.ofPenText("é"));
    assertThatThrownBy(() -> Outlines.ofPenText("蔦")).hasMessageContaining("U+8526");
  }

  @Test
  void aCaptionLiesWhereItsOutlinesDoWithAboutHalfTheLine() {
    String caption = "Hamburgefonstiv, no. 3 of 8\nDecember";
    List<Polyline> strokes = Outlines.ofPenText(caption);
    List<Polyline> outlines = Outlines.ofText(caption, 0);
    assertThat(Outlines.bounds(strokes).centre().distanceTo(Outlines.bounds(outlines).centre()))
        .isLessThan(30);
    assertThat(Outlines.bounds(strokes).width() / Outlines.bounds(outlines).width())
        .isBetween(0.95, 1.05);
    assertThat(
            strokes.stream().mapToDouble(Polyline::length).sum()
                / outlines.stream().mapToDouble(Polyline::length).sum())
        .isBetween(0.4, 0.6);
  }
}
