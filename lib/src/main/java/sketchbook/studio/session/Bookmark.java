package sketchbook.studio.session;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import sketchbook.BadInputException;
import sketchbook.history.History;
import sketchbook.recipe.Conditions;
import sketchbook.recipe.Delivery;
import sketchbook.recipe.Frames;
import sketchbook.recipe.InputFile;
import sketchbook.recipe.Layout;
import sketchbook.recipe.OutputOptions;
import sketchbook.recipe.Recipe;
import sketchbook.recipe.RecipeReader;
import sketchbook.recipe.RecipeWriter;
import sketchbook.recipe.Sources;
import sketchbook.recipe.Take;
import sketchbook.stage.SketchException;
import sketchbook.stage.Variation;

/**
 * Where the studio is with a sketch. The history keeps the last one of each.
 *
 * @param variation with its take
 * @param frame where it waits, or null to play from the start
 * @param plot whether a plot is shown, and what kind
 */
public record Bookmark(Variation variation, Layout layout, Integer frame, OutputOptions plot) {
  public Bookmark(Variation variation, Layout layout, Integer frame) {
    this(variation, layout, frame, OutputOptions.UNSAID);
  }

  /** Where the studio last was with a variation's sketch, as far as its code still allows. */
  public static Optional<Bookmark> last(Variation any) {
    try {
      Recipe kept = RecipeReader.read(History.studioState(any.source()));
      Map<String, String> values = new LinkedHashMap<>();
      kept.params().forEach((name, value) -> values.put(name, value.text()));
      Path audio =
          kept.sources().audio() == null
              ? null
              : kept.sources().audio().candidates(List.of(History.folder())).stream()
                  .findFirst()
                  .orElse(null);
      Frames.Still still = kept.delivery().frames().still();
      return Optional.of(
          new Bookmark(
              any.reset()
                  .with(kept.conditions().over(Conditions.of(Take.NONE)))
                  .withWhatFits(values)
                  .withShutter(kept.conditions().shutter())
                  .withAudio(audio),
              kept.delivery().layout(),
              still == null ? null : still.frame(),
              kept.delivery().options()));
    } catch (BadInputException | SketchException noneOrOfNoUse) {
      return Optional.empty();
    }
  }

  /** Files keep their absolute paths, since this never leaves the machine. */
  String json() {
    Map<String, Recipe.Value> values = new TreeMap<>();
    variation.changes().forEach((name, value) -> values.put(name, new Recipe.Value(value, true)));
    InputFile audio =
        variation.audio().map(file -> new InputFile(null, List.of(file.toString()))).orElse(null);
    return RecipeWriter.compact(
        new Recipe(
            null,
            new Conditions(variation.seed(), null, variation.take(), variation.shutter()),
            values,
            new Delivery(
                layout,
                frame == null ? Frames.UNSAID : Frames.ofStill(Math.min(Frames.MOST, frame)),
                plot),
            new Sources(null, null, Map.of(), audio, null)));
  }
}
