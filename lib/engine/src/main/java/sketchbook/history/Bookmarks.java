package sketchbook.history;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import sketchbook.BadInputException;
import sketchbook.catalog.SketchSource;
import sketchbook.recipe.Recipe;
import sketchbook.recipe.RecipeWriter;
import sketchbook.recipe.Settings;
import sketchbook.recipe.Sources;
import sketchbook.stage.SketchException;
import sketchbook.stage.Variation;

/** Where the studio left each sketch: its settings, its values, its take and the frame. */
public final class Bookmarks {
  private Bookmarks() {}

  public static Path file(SketchSource sketch) {
    return History.folder().resolve("studio").resolve(History.keyOf(sketch) + ".json");
  }

  /** Where the studio last was with a variation's sketch, as far as its code still allows. */
  public static Optional<Variation> last(Variation code, Consumer<String> notes) {
    Path file = file(code.source());
    try {
      return Optional.of(file)
          .filter(Files::exists)
          .map(kept -> StoredRecipe.read(kept, notes).inPlaceOf(code, notes));
    } catch (BadInputException | SketchException e) {
      notes.accept("The studio cannot go on where it left off. " + e.getMessage());
      return Optional.empty();
    }
  }

  /** What the file holds. Files keep their absolute paths, since it never leaves the machine. */
  public static String json(Variation variation) {
    Map<String, Recipe.Value> values = new TreeMap<>();
    variation.changes().forEach((name, value) -> values.put(name, new Recipe.Value(value, true)));
    return RecipeWriter.compact(
        new Recipe(
            null,
            variation.usedSettings().with(Settings.INPUT, variation.take()),
            values,
            Sources.NONE));
  }
}
