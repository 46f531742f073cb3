package sketchbook.recipe;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * How to make a picture again. An export's recipe says everything; a preset is a recipe that says
 * as little as it likes, and what it leaves unsaid is null or empty.
 */
public record Recipe(
    String sketch,
    Conditions conditions,
    Map<String, Value> params,
    Delivery delivery,
    Sources sources) {
  /** A parameter's value, and whether JSON writes it in quotes. */
  public record Value(String text, boolean quoted) {}

  public Recipe {
    params = Collections.unmodifiableMap(new LinkedHashMap<>(params));
  }

  public static Recipe preset(Conditions conditions, Map<String, Value> params) {
    return new Recipe(null, conditions, params, Delivery.UNSAID, Sources.UNSAID);
  }

  /** The same picture, delivered another way. */
  public Recipe with(Delivery other) {
    return new Recipe(sketch, conditions, params, other, sources);
  }

  Recipe withoutTake() {
    return new Recipe(
        sketch,
        new Conditions(conditions.seed(), conditions.clock(), null, conditions.shutter()),
        params,
        delivery,
        sources);
  }

  static <T> T either(T said, T otherwise) {
    return said != null ? said : otherwise;
  }
}
