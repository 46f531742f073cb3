package sketchbook.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import sketchbook.recipe.Assignment;
import sketchbook.recipe.Plotting;
import sketchbook.recipe.Setting;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Settings;

/** Reads a test's words, such as "--frame 3 --hatch", through the table of settings. */
public final class Choices {
  private static final Set<String> SWITCHES =
      Set.of("--force", "--resume", "--original", "--no-own-files");
  private static final Set<String> WITH_VALUES = Set.of("-o", "--preset", "--set", "--animate");

  private final Map<String, List<String>> values = new HashMap<>();
  private String sketch;

  public Choices(Object... parts) {
    for (Iterator<String> words = Programs.words(parts).iterator(); words.hasNext(); ) {
      String word = words.next();
      if (SWITCHES.contains(word) || WITH_VALUES.contains(word)) {
        add(word, SWITCHES.contains(word) ? "" : words.next());
      } else if (!word.startsWith("-") && sketch == null) {
        sketch = word;
      } else {
        Setting<?> row = row(word);
        add(row.flag(), row.valueLabel().isPresent() ? words.next() : "" + word.equals(row.flag()));
      }
    }
  }

  private static Setting<?> row(String word) {
    return Settings.all().stream()
        .filter(row -> row.flag().equals(word.replaceFirst("^--no-", "--")))
        .findFirst()
        .orElseThrow(() -> new AssertionError(word + " is no setting"));
  }

  private void add(String option, String value) {
    values.computeIfAbsent(option, first -> new ArrayList<>()).add(value);
  }

  /** The one word that is no option, or null. */
  public String sketch() {
    return sketch;
  }

  public boolean has(String option) {
    return values.containsKey(option);
  }

  /** An option's last value, or null. */
  public String last(String option) {
    return has(option) ? values.get(option).get(values.get(option).size() - 1) : null;
  }

  public List<Assignment> assignments(String option) {
    return values.getOrDefault(option, List.of()).stream()
        .map(text -> Assignment.parse(option, text))
        .toList();
  }

  public SettingValues settings() {
    SettingValues given = SettingValues.NONE;
    for (Setting<?> row : Settings.all()) {
      given = has(row.flag()) ? given.withText(row, last(row.flag())) : given;
    }
    return Plotting.isAskedBy(given) ? given.with(Settings.PLOTTER, true) : given;
  }
}
