package sketchbook.recipe;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The files that a picture was made from. A part is null where the recipe does not say.
 *
 * @param data the sketch's data folder
 * @param files the file of each file parameter, by the parameter's name
 * @param original the fingerprint under which the history has the sketch's files
 */
public record Sources(
    InputFile code,
    InputFile data,
    Map<String, InputFile> files,
    String original,
    MadeWith madeWith) {
  public static final Sources NONE = new Sources(null, null, Map.of(), null, null);

  public Sources {
    files = Collections.unmodifiableMap(new LinkedHashMap<>(files));
  }
}
