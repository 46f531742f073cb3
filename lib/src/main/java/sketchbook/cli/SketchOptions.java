package sketchbook.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sketchbook.BadInputException;
import sketchbook.catalog.SketchSource;
import sketchbook.compile.CompiledSketch;
import sketchbook.format.Recipes;
import sketchbook.history.OriginalFiles;
import sketchbook.recipe.Conditions;
import sketchbook.recipe.Delivery;
import sketchbook.recipe.InputFile;
import sketchbook.recipe.Recipe;
import sketchbook.recipe.Shutter;
import sketchbook.recipe.Take;
import sketchbook.stage.Variation;
import sketchbook.support.Fingerprint;
import sketchbook.support.Names;
import sketchbook.support.Numbers;

/** The words that pick a picture: the sketch, its seed, a preset, and single values. */
final class SketchOptions {
  static final String SKETCH_HELP =
      "A name, a sketch folder, a .pde or .java file, a recipe .json, or an export.";

  static final String ORIGINAL_HELP =
      "Use an export's code and data as they were when it was made.";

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

  @Option(
      names = "--mouse",
      paramLabel = "X,Y",
      description = "Rest the pointer there, in the sketch's units.")
  String mouse;

  @Option(
      names = "--shutter",
      paramLabel = "DEGREES",
      description = "Motion blur over that share of each frame. Film has 180, and 0 is none.")
  String shutter;

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "The instants that the blur averages. By default 8.")
  String samples;

  @Option(
      names = "--audio",
      paramLabel = "FILE",
      description = "A soundtrack: WAV, MP3, FLAC, Ogg or M4A. 'none' drops a recipe's.")
  String audio;

  @Option(names = "--original", description = ORIGINAL_HELP)
  boolean original;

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

  /** Whether the words say anything but which sketch. */
  boolean sayMore(CommandContext context) {
    return seed != null
        || preset != null
        || mouse != null
        || shutter != null
        || samples != null
        || audio != null
        || !sets.isEmpty()
        || context.recipeFile(sketch).isPresent();
  }

  Chosen resolve(CommandContext context) {
    return resolve(context, Conditions.UNSAID);
  }

  /**
   * Applies the recipe, then the preset, then each value. {@code usual} serves for what none of
   * them names.
   */
  Chosen resolve(CommandContext context, Conditions usual) {
    Long chosenSeed = seed == null ? null : Numbers.seed(seed);
    Shutter blur = Shutter.parse(shutter, samples);
    List<Stored> layers = new ArrayList<>();
    Function<Path, Stored> read =
        file -> new Stored(Recipes.read(file, context.terminal()::note), file);
    context.recipeFile(sketch).map(read).ifPresent(layers::add);
    Take resting = mouse == null ? null : Take.resting(mouse);
    CompiledSketch program = program(context, layers);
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
    variation =
        variation.with(
            new Conditions(null, null, resting, blur)
                .over(new Conditions(null, null, conditions.take(), conditions.shutter())));
    for (Stored layer : layers) {
      variation = variation.with(layer.recipe, layer.file);
    }
    if (samples != null && variation.shutter().degrees() == null) {
      throw new BadInputException("--samples needs a shutter to sample. Add --shutter 180.");
    }
    if (audio != null) {
      variation = variation.withAudio(audioFile());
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

  /** The code to run. With --original, the export among the layers gets its files as they were. */
  private CompiledSketch program(CommandContext context, List<Stored> layers) {
    if (layers.isEmpty() && original) {
      throw new BadInputException(
          "--original makes an export again as it was. Name an export in place of the sketch.");
    } else if (layers.isEmpty()) {
      return context.program(sketch);
    }
    Stored export = layers.get(0);
    if (!original) {
      return CompiledSketch.compile(context.catalog().find(export.recipe, export.file));
    }
    CompiledSketch program =
        CompiledSketch.compile(OriginalFiles.restore(export.recipe, export.file));
    InputFile code = export.recipe.sources().code();
    if (code != null && !Fingerprint.checked(code.fingerprint()).equals(program.fingerprint())) {
      throw new BadInputException(
          export.file + ": its source and its original are not the same code.");
    }
    layers.set(0, new Stored(OriginalFiles.withFilesRestored(export.recipe), export.file));
    return program;
  }

  private Path audioFile() {
    if (audio.matches("(?s)\\w\\w+://.*")) {
      throw new BadInputException(
          "--audio takes a file on this machine, not the address " + Names.quoted(audio) + ".");
    }
    return audio.equalsIgnoreCase("none") ? null : Path.of(audio).toAbsolutePath().normalize();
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
