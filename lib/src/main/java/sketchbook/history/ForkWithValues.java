package sketchbook.history;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Optional;
import sketchbook.catalog.Fork;
import sketchbook.catalog.SketchSource;
import sketchbook.recipe.Conditions;
import sketchbook.recipe.Delivery;
import sketchbook.recipe.Frames;
import sketchbook.recipe.Layout;
import sketchbook.recipe.Parameter;
import sketchbook.recipe.Recipe;
import sketchbook.recipe.Sources;
import sketchbook.stage.Variation;

/** Makes a new sketch that starts from a variation's values. */
public final class ForkWithValues {
  private ForkWithValues() {}

  /**
   * Copies the sketch, and gives the copy a default preset. {@code seeded} says whether that names
   * the seed.
   */
  public static SketchSource copy(Fork fork, Variation variation, Layout layout, boolean seeded) {
    variation.parameters().forEach(variation::file);
    variation.sound();
    SketchSource copy = fork.copy(variation.source());
    try {
      Recipe values = withFilesIn(copy, variation).preset(copy.presetFile("default").getParent());
      Conditions conditions =
          new Conditions(
              seeded ? variation.seed() : null,
              null,
              variation.heard(),
              variation.shutter().speltOut());
      copy.savePreset(
          "default",
          new Recipe(
              null,
              conditions,
              values.params(),
              Delivery.of(layout, Frames.UNSAID),
              new Sources(null, null, Map.of(), values.sources().audio(), null)));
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
        moved = moved.with(parameter.name(), kept(copy, file.get(), parameter.name()).toString());
      }
    }
    if (variation.sound().isPresent()) {
      moved = moved.withAudio(kept(copy, variation.audio().orElseThrow(), "audio"));
    }
    return moved;
  }

  private static Path kept(SketchSource copy, Path file, String prefix) throws IOException {
    Path kept = Files.createDirectories(copy.dataFolder()).resolve(file.getFileName());
    while (Files.exists(kept) && Files.mismatch(kept, file) >= 0) {
      kept = kept.resolveSibling(prefix + "-" + kept.getFileName());
    }
    return Files.copy(file, kept, StandardCopyOption.REPLACE_EXISTING);
  }
}
