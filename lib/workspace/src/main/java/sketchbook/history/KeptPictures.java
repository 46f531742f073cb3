package sketchbook.history;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import sketchbook.BadInputException;
import sketchbook.format.encoding.OutputFile;
import sketchbook.options.Options;
import sketchbook.recipe.Fit;
import sketchbook.recipe.Numbering;
import sketchbook.recipe.Recipe;
import sketchbook.recipe.RecipeWriter;
import sketchbook.recipe.Setting;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Settings;
import sketchbook.source.SketchSource;
import sketchbook.stage.Composition;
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

  public static long seedOf(StoredRecipe kept) {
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

  /** The one that is a picture at its frame, on whatever page. */
  public Optional<Path> fileOf(Composition picture) {
    Optional<Integer> frame = picture.settings().get(Settings.FRAME);
    return all.stream()
        .filter(kept -> seedOf(kept) == picture.seed())
        .filter(kept -> kept.recipe().settings().get(Settings.FRAME).equals(frame))
        .filter(
            kept -> {
              Composition same = kept.inPlaceOf(picture, note -> {});
              return same.changes().equals(picture.changes())
                  && ofSketch(same).equals(ofSketch(picture));
            })
        .map(StoredRecipe::file)
        .findFirst();
  }

  private static SettingValues ofSketch(Composition picture) {
    return picture.usedSettings().in(Setting.Scope.SKETCH).withDefaults();
  }

  /** Keeps a picture, and returns its file. */
  public Path add(Composition picture) throws IOException {
    if (sketch.isUnpacked()) {
      throw new BadInputException(
          "This sketch has no folder of yours. Fork it to keep its pictures.");
    }
    Path file = OutputFile.free(sketch.keptFolder(), Long.toString(picture.seed()), ".json");
    Recipe recipe = new RecipeBuilder(picture, sketch.keptFolder()).kept();
    AtomicFile.write(file, draft -> Files.writeString(draft, RecipeWriter.pretty(recipe)));
    return file;
  }

  /**
   * One of them, from 0, with its number in the edition and with the code, the page and the plot of
   * another picture.
   */
  public Composition print(int index, Composition like, Consumer<String> notes) {
    Composition kept = all.get(index).inPlaceOf(like, notes);
    SettingValues output =
        like.settings()
            .only(setting -> !setting.isIn(Setting.Scope.SKETCH))
            .without(Settings.FRAME, Settings.HOLD, Settings.PENS);
    SettingValues settings =
        Options.keepingPicture(
            kept.settings(),
            // A clip's length would cancel the frame that was kept.
            output
                .over(kept.settings())
                .with(Settings.FRAME, kept.settings().get(Settings.FRAME).orElse(null)),
            output.get(Settings.FIT).filter(Fit.COVER::equals).orElse(null));
    return kept.withOnly(settings.with(Settings.EDITION, new Numbering(index + 1, all.size())));
  }
}
