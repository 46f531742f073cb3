package sketchbook.recipe;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * How to make a picture again. An export's recipe says everything; a preset is a recipe that says
 * as little as it likes, and what it leaves unsaid is null or empty.
 *
 * @param source the sketch's code
 * @param data the sketch's data folder
 * @param files the file of each file parameter, by the parameter's name
 */
public record Recipe(
    String sketch,
    Long seed,
    Map<String, Value> params,
    Layout layout,
    Frames frames,
    Finish finish,
    Input source,
    Input data,
    Map<String, Input> files) {
  public static final Recipe UNSAID = preset(null, Map.of());

  /** A parameter's value, and whether JSON writes it in quotes. */
  public record Value(String text, boolean quoted) {}

  public Recipe {
    params = Collections.unmodifiableMap(new LinkedHashMap<>(params));
    files = Collections.unmodifiableMap(new LinkedHashMap<>(files));
  }

  public static Recipe preset(Long seed, Map<String, Value> params) {
    return new Recipe(
        null, seed, params, Layout.UNSAID, Frames.UNSAID, Finish.UNSAID, null, null, Map.of());
  }

  /** The same picture, delivered another way. */
  public Recipe with(Layout layout, Frames frames, Finish finish) {
    return new Recipe(sketch, seed, params, layout, frames, finish, source, data, files);
  }

  static <T> T either(T said, T otherwise) {
    return said != null ? said : otherwise;
  }
}
