package sketchbook.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import sketchbook.catalog.Fork;
import sketchbook.catalog.SketchSource;
import sketchbook.recipe.Conditions;
import sketchbook.recipe.Delivery;
import sketchbook.recipe.Frames;
import sketchbook.recipe.Parameter;
import sketchbook.recipe.Recipe;
import sketchbook.stage.Variation;

@Command(name = "fork", description = "Copy a sketch, with its presets and data, under a new name.")
final class ForkCommand implements Runnable {
  private final Context context;

  @Parameters(index = "0", paramLabel = "SKETCH", description = Choices.SKETCH_HELP)
  String sketch;

  @Parameters(index = "1", paramLabel = "NAME", description = "The copy's name, such as wild-ivy.")
  String name;

  ForkCommand(Context context) {
    this.context = context;
  }

  @Override
  public void run() {
    Fork fork = new Fork(context.catalog(), name);
    if (context.recipeFile(sketch).isEmpty()) {
      context.wrote(fork.copy(context.catalog().find(sketch)).file());
      return;
    }
    Choices choices = new Choices();
    choices.sketch = sketch;
    Choices.Chosen chosen = choices.resolve(context);
    Variation variation = chosen.variation();
    variation.parameters().forEach(variation::file);
    SketchSource copy = fork.copy(variation.source());
    try {
      Recipe values = withFilesIn(copy, variation).preset(copy.presetFile("default").getParent());
      copy.savePreset(
          "default",
          Recipe.preset(chosen.seeded() ? values.conditions() : Conditions.UNSAID, values.params())
              .with(Delivery.of(chosen.stored().layout(), Frames.UNSAID)));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write in " + copy.folder(), e);
    }
    context
        .terminal()
        .note(
            "It starts from the values in presets/default.json. Delete that file to go back to the"
                + " code's.");
    context.wrote(copy.file());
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
