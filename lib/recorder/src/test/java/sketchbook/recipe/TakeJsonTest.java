package sketchbook.recipe;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A take, written and read again. */
class TakeJsonTest {
  @TempDir Path home;

  @Test
  void anyTakeSurvivesBothForms() {
    Random chance = new Random(2);
    List<Input> events = new ArrayList<>();
    for (int i = 1; i < 3000; i++) {
      char key = chance.nextBoolean() ? Input.Key.CODED : (char) chance.nextInt(400);
      events.add(
          chance.nextBoolean()
              ? new Input.Key(
                  i * 300,
                  Input.KeyAction.values()[chance.nextInt(3)],
                  key,
                  chance.nextInt(130),
                  chance.nextInt(16))
              : new Input.Mouse(
                  i * 300,
                  Input.MouseAction.values()[chance.nextInt(6)],
                  chance.nextInt(-9999, 9999),
                  chance.nextInt(9999),
                  Input.Button.values()[chance.nextInt(3)],
                  chance.nextInt(-3, 4),
                  chance.nextInt(16)));
    }
    Recipe recipe = Recipe.of(SettingValues.of(Settings.INPUT, new Take(events)));
    for (String json : List.of(RecipeWriter.pretty(recipe), RecipeWriter.compact(recipe))) {
      assertThat(
              RecipeReader.parse(json.getBytes(StandardCharsets.UTF_8), home, List.of())
                  .settings()
                  .get(Settings.INPUT)
                  .orElseThrow()
                  .events())
          .isEqualTo(events);
    }
  }
}
