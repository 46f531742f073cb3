package sketchbook.history;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import sketchbook.catalog.Fork;
import sketchbook.parameter.Parameter;
import sketchbook.recipe.InputFile;
import sketchbook.recipe.SettingValues;
import sketchbook.source.SketchSource;
import sketchbook.stage.Composition;

/** Makes a new sketch that draws a composition's picture when it is given no options. */
public final class ForkWithValues {
  private ForkWithValues() {}

  /** Copies the sketch, and gives the copy a default preset with the values and some settings. */
  public static SketchSource copy(Fork fork, Composition composition, SettingValues settings) {
    // A missing file must be an error before anything is written.
    composition.parameters().forEach(composition::file);
    composition.sound();
    SketchSource copy = fork.copy(composition.source());
    Composition moved = composition;
    for (Parameter parameter : composition.changed()) {
      Optional<Path> file = composition.file(parameter);
      if (file.isPresent()) {
        moved = moved.with(parameter.name(), copiedInto(copy, file.get()).toString());
      }
    }
    SettingValues own =
        settings.withFiles(file -> InputFile.at(copiedInto(copy, file.path().orElseThrow())));
    try {
      copy.savePreset(
          "default", new RecipeBuilder(moved, copy.presetFile("default").getParent()).preset(own));
      return copy;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write in " + copy.folder(), e);
    }
  }

  /** Copies an input file into the fork's data folder, so that the fork stands alone. */
  private static Path copiedInto(SketchSource copy, Path file) {
    try {
      Path kept = Files.createDirectories(copy.dataFolder()).resolve(file.getFileName());
      while (Files.exists(kept) && Files.mismatch(kept, file) >= 0) {
        kept = kept.resolveSibling("other-" + kept.getFileName());
      }
      return Files.copy(file, kept, StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write in " + copy.dataFolder(), e);
    }
  }
}
