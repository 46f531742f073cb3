package sketchbook.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.BadInputException;

class TextFileTest {
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "windows-1252", "UTF-16", "x-UTF-16LE-BOM"})
  void oneRareLetterIsReadRightWhereverItStands(Charset charset) {
    Stream.concat(
            IntStream.range(0xA0, 0x2200).mapToObj(Character::toString),
            Stream.of("", "Größe", "créé", "ação", "蔦", "🌿", "~{"))
        .filter(charset.newEncoder()::canEncode)
        .flatMap(word -> Stream.of(word, "// " + word, "{\"title\": \"" + word + "\"}"))
        .forEach(text -> assertThat(TextFile.decode(text.getBytes(charset), "a")).isEqualTo(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void marksAndCarriageReturnsGo(Charset charset) {
    for (String text : List.of("", "é\nb\n")) {
      byte[] saved = ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(charset);
      assertThat(TextFile.decode(saved, "a")).isEqualTo(text);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "UTF-32LE", "X-UTF-32LE-BOM", "X-UTF-32BE-BOM"})
  void aRareFormIsRefusedWithItsCause(Charset charset) {
    assertThatThrownBy(() -> TextFile.decode("{\"Zoë\": 1}".getBytes(charset), "a.json"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("a.json", "UTF-32", "no byte-order mark", "Save it as UTF-8");
  }
}
