package sketchbook.recipe;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * How to make a picture again. An export's recipe says everything, and a preset as little as it
 * likes.
 */
public record Recipe(
    String sketch, SettingValues settings, Map<String, Value> params, Sources sources) {
  /** A parameter's value, and whether JSON writes it in quotes. */
  public record Value(String text, boolean quoted) {}

  public Recipe {
    params = Collections.unmodifiableMap(new LinkedHashMap<>(params));
  }

  /** A preset with no parameters. */
  public static Recipe of(SettingValues settings) {
    return new Recipe(null, settings, Map.of(), Sources.NONE);
  }

  /** With other settings in place of its own. */
  public Recipe with(SettingValues other) {
    return new Recipe(sketch, other, params, sources);
  }

  /** Whether it came out of an export, and is no preset. */
  public boolean isOfExport() {
    return sources.code() != null;
  }
}
