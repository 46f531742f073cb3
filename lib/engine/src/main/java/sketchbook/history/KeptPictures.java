package sketchbook.history;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import sketchbook.BadInputException;
import sketchbook.catalog.SketchSource;
import sketchbook.format.encoding.OutputFile;
import sketchbook.recipe.Fit;
import sketchbook.recipe.Numbering;
import sketchbook.recipe.Recipe;
import sketchbook.recipe.RecipeWriter;
import sketchbook.recipe.Setting;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Settings;
import sketchbook.stage.Variation;
import sketchbook.support.AtomicFile;

/** The pictures that the user has starred. Each is a preset, presets/kept/SEED.json. */
public final class KeptPictures {
  /** A kept picture's file, and what that holds. */
  private final List<StoredRecipe> all;

  private final SketchSource sketch;

  /** Reads those of a sketch. */
  public KeptPictures(SketchSource sketch, Consumer<String> notes) {
    this.sketch = sketch;
    all =
        sketch.keptFiles().stream()
            .map(file -> StoredRecipe.read(file, notes))
            .sorted(
                Comparator.comparingLong(KeptPictures::seedOf)
                    .thenComparingInt(kept -> kept.file().toString().length()))
            .toList();
  }

  private static long seedOf(StoredRecipe kept) {
    return kept.recipe()
        .settings()
        .get(Settings.SEED)
        .orElseThrow(
            () -> new BadInputException(kept.file() + " has no seed, which a kept picture needs."));
  }

  /** In the order of their seeds. */
  public List<StoredRecipe> all() {
    return all;
  }

  private Recipe presetOf(Variation picture) {
    return new RecipeBuilder(picture, sketch.keptFolder()).presetWithPage();
  }

  /**
   * The one that has a picture's seed, values, keyframes and take, on whatever page and at whatever
   * frame.
   */
  public Optional<Path> fileOf(Variation picture) {
    return all.stream()
        .filter(kept -> seedOf(kept) == picture.seed())
        .filter(
            kept -> {
              Variation same = kept.inPlaceOf(picture, note -> {});
              return same.changes().equals(picture.changes())
                  && same.keyframes().equals(picture.keyframes())
                  && same.usedTake().equals(picture.usedTake());
            })
        .map(StoredRecipe::file)
        .findFirst();
  }

  /** Keeps a picture, or lets it go if it is kept already. Returns its file. */
  public Path toggle(Variation picture) {
    if (sketch.isUnpacked()) {
      throw new BadInputException(
          "This sketch has no folder of yours. Fork it to keep its pictures.");
    }
    Path file =
        fileOf(picture)
            .orElseGet(
                () -> OutputFile.free(sketch.keptFolder(), Long.toString(picture.seed()), ".json"));
    try {
      if (!Files.deleteIfExists(file)) {
        AtomicFile.write(
            file, draft -> Files.writeString(draft, RecipeWriter.pretty(presetOf(picture))));
      }
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + file, e);
    }
  }

  /**
   * One of them, from 0, with its number in the edition and with the code, the page and the plot of
   * another picture.
   */
  public Variation print(int index, Variation like, Consumer<String> notes) {
    Variation kept = all.get(index).inPlaceOf(like, notes);
    SettingValues output =
        like.settings()
            .only(setting -> !setting.isIn(Setting.Scope.SKETCH))
            .without(Settings.FRAME, Settings.PENS);
    SettingValues settings =
        Fit.keepingPicture(
            kept.settings(),
            output.over(kept.settings()),
            output.get(Settings.FIT).filter(Fit.COVER::equals).orElse(null));
    return kept.withOnly(settings.with(Settings.EDITION, new Numbering(index + 1, all.size())));
  }
}
