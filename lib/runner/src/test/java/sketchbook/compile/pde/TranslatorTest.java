package sketchbook.compile.pde;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import sketchbook.BadInputException;
import sketchbook.source.text.Tokens;

class TranslatorTest {
  private static final String WHOLE =
      """
      import java.util.*;
      color ink = #FFD860; // 0.5 and #123
      float[] steps = {.5, 1e2, 3.};
      String words = "a \\" { #FFF";
      /* a comment */
      void setup() {
        size(48, 27);
        for (char c = 'a'; c < '}'; c++) { println(int(c * 0.5)); }
      }
      class Fly<T> implements Runnable {
        Map<String, T> seen = new HashMap<>();
        @Override void run() { fill((color) ink); }
      }
      """;

  private static final List<String> SPLINTERS =
      List.of(
          "\"", "'", "/*", "*/", "\"\"\"", "{", "}", "(", ")", "[", "#", "\\", "\n", "0x", "1e",
          "import ", "class ", "void ", "color", ";", "=", "\0", "\uD83C", "size(");

  @Property(seed = "9", tries = 3000)
  void damagedSourceEndsInJavaOrInAnErrorWithALine(@ForAll long damage) {
    Random chance = new Random(damage);
    StringBuilder code = new StringBuilder(WHOLE);
    for (int blows = 1 + chance.nextInt(4); blows > 0 && !code.isEmpty(); blows--) {
      int at = chance.nextInt(code.length());
      int end = Math.min(code.length(), at + chance.nextInt(chance.nextBoolean() ? 3 : 80));
      switch (chance.nextInt(3)) {
        case 0 -> code.delete(at, end);
        case 1 -> code.insert(chance.nextInt(code.length()), code.substring(at, end));
        default -> code.replace(at, end, SPLINTERS.get(chance.nextInt(SPLINTERS.size())));
      }
    }
    int lines = code.toString().split("\n", -1).length;
    try {
      Translation java = translate(code.toString());
      assertThat(java.places()).hasSize(java.java().split("\n", -1).length);
      assertThat(java.places()).allMatch(place -> place.line() >= 1 && place.line() <= lines);
    } catch (BadInputException e) {
      assertThat(e.getMessage()).matches("(?s)A\\.pde:\\d+: .+");
      assertThat(Integer.parseInt(e.getMessage().split(":")[1])).isBetween(1, lines);
    }
  }

  @Test
  void deepAndLongSourceNeedsNoStack() {
    String deep = "int a = " + "(".repeat(200_000) + "1" + ")".repeat(200_000) + ";";
    String wide = "String s = \"" + "\\n".repeat(200_000) + "\";";
    assertThat(translate(deep + wide).java()).contains(deep, wide);
  }

  private static Translation translate(String code) {
    return Translator.translate("A", List.of(new Tokens("A.pde", code)), List.of());
  }
}
