package sketchbook.stage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import sketchbook.catalog.Fork;
import sketchbook.catalog.SketchSource;
import sketchbook.recipe.Conditions;
import sketchbook.recipe.Delivery;
import sketchbook.recipe.Frames;
import sketchbook.recipe.Layout;
import sketchbook.recipe.Parameter;
import sketchbook.recipe.Recipe;

/** Makes a new sketch that starts from a variation's values. */
public final class Forking {
  private Forking() {}

  /**
   * Copies the sketch, and gives the copy a default preset. {@code seeded} says whether that names
   * the seed.
   */
  public static SketchSource copy(Fork fork, Variation variation, Layout layout, boolean seeded) {
    variation.parameters().forEach(variation::file);
    SketchSource copy = fork.copy(variation.source());
    try {
      Recipe values = withFilesIn(copy, variation).preset(copy.presetFile("default").getParent());
      Conditions conditions =
          new Conditions(seeded ? variation.seed() : null, null, variation.heard());
      copy.savePreset(
          "default",
          Recipe.preset(conditions, values.params()).with(Delivery.of(layout, Frames.UNSAID)));
      return copy;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write in " + copy.folder(), e);
    }
  }

  /** Copies the input files into the fork's data folder, so that it stands alone. */
  private static Variation withFilesIn(SketchSource copy, Variation variation) throws IOException {
    Variation moved = variation;
    for (Parameter parameter : variation.changed()) {
      Optional<Path> file = variation.file(parameter);
      if (file.isPresent()) {
        String name = file.get().getFileName().toString();
        Path kept = Files.createDirectories(copy.dataFolder()).resolve(name);
        while (Files.exists(kept) && Files.mismatch(kept, file.get()) >= 0) {
          kept = kept.resolveSibling(parameter.name() + "-" + kept.getFileName());
        }
        Files.copy(file.get(), kept, StandardCopyOption.REPLACE_EXISTING);
        moved = moved.with(parameter.name(), kept.toString());
      }
    }
    return moved;
  }
}
