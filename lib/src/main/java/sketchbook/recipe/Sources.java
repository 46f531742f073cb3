package sketchbook.recipe;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The files that a picture was made from. A part is null where the recipe does not say.
 *
 * @param data the sketch's data folder
 * @param files the file of each file parameter, by the parameter's name
 */
public record Sources(InputFile code, InputFile data, Map<String, InputFile> files) {
  public static final Sources UNSAID = new Sources(null, null, Map.of());

  public Sources {
    files = Collections.unmodifiableMap(new LinkedHashMap<>(files));
  }
}
