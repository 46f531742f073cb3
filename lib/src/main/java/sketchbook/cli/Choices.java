package sketchbook.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sketchbook.BadInputException;
import sketchbook.catalog.Program;
import sketchbook.catalog.SketchSource;
import sketchbook.export.Recipes;
import sketchbook.recipe.Conditions;
import sketchbook.recipe.Delivery;
import sketchbook.recipe.Recipe;
import sketchbook.stage.Variation;
import sketchbook.text.Names;
import sketchbook.text.Numbers;

/** The words that pick a picture: the sketch, its seed, a preset, and single values. */
final class Choices {
  static final String SKETCH_HELP =
      "A name, a sketch folder, a .pde or .java file, a recipe .json, or an export.";

  @Parameters(index = "0", paramLabel = "SKETCH", description = SKETCH_HELP)
  String sketch;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed. Without one, one is drawn and printed.")
  String seed;

  @Option(
      names = "--preset",
      paramLabel = "NAME",
      description = "One of the sketch's presets, a .json file, or an export.")
  String preset;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "A parameter's value. It repeats, and wins over the preset or recipe.")
  List<String> sets = new ArrayList<>();

  /**
   * What the choices come to.
   *
   * @param stored what the recipe and the preset ask for
   * @param seeded whether anything named the seed
   */
  record Chosen(Variation variation, Delivery stored, boolean seeded) {
    /** The variation, once the user has been told a seed that they did not choose. */
    Variation announced(Terminal terminal) {
      if (!seeded) {
        terminal.note("Seed " + variation.seed());
      }
      return variation;
    }
  }

  private record Stored(Recipe recipe, Path file) {}

  Chosen resolve(Context context) {
    return resolve(context, Conditions.UNSAID);
  }

  /**
   * Applies the recipe, then the preset, then each value. {@code usual} serves for what none of
   * them names.
   */
  Chosen resolve(Context context, Conditions usual) {
    Long chosenSeed = seed == null ? null : Numbers.seed(seed);
    List<Stored> layers = new ArrayList<>();
    Function<Path, Stored> read =
        file -> new Stored(Recipes.read(file, context.terminal()::note), file);
    context.recipeFile(sketch).map(read).ifPresent(layers::add);
    Program program =
        layers.isEmpty()
            ? context.program(sketch)
            : Program.compile(context.catalog().find(layers.get(0).recipe, layers.get(0).file));
    if (preset != null) {
      layers.add(read.apply(presetFile(program.source())));
    } else if (layers.isEmpty()) {
      program.source().defaultPreset().map(read).ifPresent(layers::add);
    }
    Delivery stored = Delivery.UNSAID;
    Conditions conditions = usual;
    for (Stored layer : layers) {
      conditions = layer.recipe.conditions().over(conditions);
      stored = layer.recipe.delivery().over(stored);
    }
    Long named = chosenSeed != null ? chosenSeed : conditions.seed();
    long drawn = named != null ? named : Variation.anySeed();
    Variation variation =
        conditions.clock() == null
            ? Variation.of(program, drawn)
            : Variation.of(program, drawn, conditions.clock());
    for (Stored layer : layers) {
      variation = variation.with(layer.recipe, layer.file);
    }
    for (String set : sets) {
      String[] parts = assignment("--set", set);
      variation = variation.with(parts[0], parts[1]);
    }
    for (Stored layer : layers) {
      variation.changesSince(layer.recipe).forEach(context.terminal()::note);
    }
    return new Chosen(variation, stored, named != null);
  }

  private Path presetFile(SketchSource source) {
    boolean named = Names.find(preset, source.presets(), name -> name).isPresent();
    return !named && (preset.contains(".") || Files.isRegularFile(Path.of(preset)))
        ? Path.of(preset)
        : source.preset(preset);
  }

  /** Splits NAME=VALUE at its first equals sign. */
  static String[] assignment(String option, String text) {
    String[] parts = text.split("=", 2);
    if (parts.length < 2) {
      throw new BadInputException(option + " takes NAME=VALUE, not " + Names.quoted(text) + ".");
    }
    return parts;
  }

  /** Splits A..B. A single number is both ends. */
  static String[] range(String option, String text) {
    String[] ends = text.split("\\.\\.", -1);
    if (ends.length > 2) {
      throw new BadInputException(
          option + " takes a range such as 1..24, not " + Names.quoted(text) + ".");
    }
    return new String[] {ends[0], ends[ends.length - 1]};
  }
}
