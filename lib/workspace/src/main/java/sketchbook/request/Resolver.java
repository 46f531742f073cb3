package sketchbook.request;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import sketchbook.BadInputException;
import sketchbook.catalog.Catalog;
import sketchbook.compile.CompiledSketch;
import sketchbook.history.History;
import sketchbook.history.OriginalFiles;
import sketchbook.history.SketchPlace;
import sketchbook.history.StoredRecipe;
import sketchbook.options.Options;
import sketchbook.recipe.Assignment;
import sketchbook.recipe.Fit;
import sketchbook.recipe.InputFile;
import sketchbook.recipe.Ratio;
import sketchbook.recipe.Recipe;
import sketchbook.recipe.Setting;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Settings;
import sketchbook.source.SketchSource;
import sketchbook.stage.Animation;
import sketchbook.stage.Composition;
import sketchbook.support.Fingerprint;
import sketchbook.support.Names;

/**
 * Turns a name or an export, a preset and options into a composition. Each of those wins over the
 * one before it.
 *
 * @param own the sketch whose main was run, or null
 * @param trusts is told of a stranger's code in a sentence, and says whether that may run
 */
public record Resolver(
    Catalog catalog, Class<?> own, Consumer<String> notes, Predicate<String> trusts) {
  /** As a preset's name, it keeps the default preset out. */
  public static final String NO_PRESET = "none";

  /** As a fallback, it gives a picture that is the same each time. */
  public static final SettingValues FIRST_SEED = SettingValues.of(Settings.SEED, 1L);

  /** One that runs no stranger's code. */
  public Resolver(Catalog catalog, Class<?> own, Consumer<String> notes) {
    this(catalog, own, notes, question -> false);
  }

  /**
   * What the user asked for.
   *
   * @param sketch a name, or the path of a sketch, a recipe or an export
   * @param original whether an export's files are wanted as they were
   * @param preset a name or a path, or null
   * @param moves parameters and the values that they move through, as A..B
   */
  public record Request(
      String sketch,
      boolean original,
      String preset,
      SettingValues options,
      List<Assignment> values,
      List<Assignment> moves) {
    public Request(
        String sketch,
        boolean original,
        String preset,
        SettingValues options,
        List<Assignment> values) {
      this(sketch, original, preset, options, values, List.of());
    }
  }

  /** {@code named} are the settings that were given, and not left to chance or to the time. */
  public record Result(Composition composition, SettingValues named) {}

  /** {@code fallback} serves for the settings that nothing in the request names. */
  public Result resolve(Request request, SettingValues fallback) {
    return resolve(request, fallback, null);
  }

  /** Resolves a request whose sketch is {@code compiled} already, unless that is null. */
  public Result resolve(Request request, SettingValues fallback, CompiledSketch compiled) {
    List<StoredRecipe> layers = new ArrayList<>();
    Optional<StoredRecipe> export =
        recipeFile(request.sketch).map(file -> StoredRecipe.read(file, notes));
    CompiledSketch program;
    if (request.original) {
      StoredRecipe old =
          export.orElseThrow(
              () ->
                  new BadInputException(
                      "--original makes an export again as it was. Name an export in place of the"
                          + " sketch."));
      program = compiled != null ? compiled : originalCode(old);
      layers.add(new StoredRecipe(OriginalFiles.withFilesRestored(old.recipe()), old.file()));
    } else {
      program =
          compiled != null
              ? compiled
              : export.map(this::codeOf).orElseGet(() -> compile(request.sketch));
      export.ifPresent(layers::add);
    }
    SketchSource source = program.source();
    Optional<Path> preset =
        request.preset != null
            ? presetFile(request.preset, source)
            : source.defaultPreset().filter(file -> export.isEmpty());
    preset.ifPresent(file -> layers.add(StoredRecipe.read(file, notes)));

    SettingValues named = fallback;
    for (StoredRecipe layer : layers) {
      named = layer.settings(source.dataFolder()).over(named);
    }
    named = request.options.over(named);
    for (StoredRecipe layer : layers) {
      if (layer.isKeptPictureOf(source) && !request.options.has(Settings.SHAPE)) {
        named =
            Options.keepingPicture(
                layer.recipe().settings(), named, request.options.get(Settings.FIT).orElse(null));
      } else if (layer.recipe().isOfExport()
          && (layer == layers.get(layers.size() - 1)
              || !layers.get(1).recipe().settings().has(Settings.FIT))) {
        named = keepingPicture(layer.recipe().settings(), named, request.options);
      }
    }
    checkTogether(request.options, named);
    Composition composition = Composition.of(program, named);
    for (StoredRecipe layer : layers) {
      composition =
          (layer.isKeptPictureOf(source) ? layer.withoutParamsGoneFrom(composition, notes) : layer)
              .withParams(composition);
    }
    composition = Animation.checked(composition);
    for (Assignment value : request.values) {
      composition = withoutKeys(composition.with(value.name(), value.value()), value.name());
    }
    composition = Animation.spread(composition, request.moves);
    for (StoredRecipe layer : layers) {
      layer.changesIn(composition).forEach(notes);
    }
    return new Result(composition, named.without(Settings.CHANGED));
  }

  private static void checkTogether(SettingValues options, SettingValues all) {
    for (Setting<?> option : options.given()) {
      if (options.isOn(option) && !option.parent().map(all::has).orElse(true)) {
        throw new BadInputException(
            option + " means nothing without " + option.parent().orElseThrow() + ". Add that too.");
      }
    }
    if (options.has(Settings.SHAPE) && all.get(Settings.FIT).orElseThrow() == Fit.EXTEND) {
      throw new BadInputException("--shape is for --fit contain and cover. Add one of those.");
    }
  }

  /**
   * An export keeps its composition on a page of another shape, unless the options say otherwise.
   */
  private SettingValues keepingPicture(
      SettingValues export, SettingValues named, SettingValues options) {
    Ratio page = Options.of(named).layout().pageShape().orElse(null);
    if (page == null
        || Options.of(export).layout().pageShape().isEmpty()
        || options.has(Settings.SHAPE)) {
      return named;
    } else if (!options.has(Settings.FIT)
        && !page.isNear(Options.of(export).layout().pageShape().orElseThrow())) {
      notes.accept(
          "This is another shape than the export's, so its whole picture is centred. --fit cover"
              + " fills the page with its middle, and --fit extend composes a new picture.");
    }
    return Options.keepingPicture(export, named, options.get(Settings.FIT).orElse(null));
  }

  /** A value that is set wins over a preset's keys for it. */
  private static Composition withoutKeys(Composition composition, String parameter) {
    return Names.find(parameter, composition.keyframes().tracks().keySet(), name -> name)
        .map(
            name ->
                composition.with(Settings.KEYFRAMES, composition.keyframes().with(name, List.of())))
        .orElse(composition);
  }

  /** The recipe or export that a command's SKETCH names, if it names one and not a sketch. */
  public Optional<Path> recipeFile(String sketch) {
    boolean file =
        own == null
            && Files.isRegularFile(Path.of(sketch))
            && !SketchSource.isCode(Path.of(sketch));
    return file && catalog.named(sketch).isEmpty()
        ? Optional.of(Path.of(sketch))
        : Optional.empty();
  }

  /** The sketch of a name or a path. */
  public CompiledSketch compile(String sketch) {
    return own != null
        ? CompiledSketch.of(own, notes)
        : CompiledSketch.compile(catalog.find(sketch));
  }

  /**
   * Today's code of the sketch that a recipe was made with. A recipe from a stranger may point to
   * any file, so code that is not the user's own is not even compiled unless it is trusted.
   */
  public CompiledSketch codeOf(StoredRecipe stored) {
    SketchSource source = sourceOf(stored.recipe(), stored.file());
    String problem =
        stored.file()
            + " points to the code in "
            + source.file()
            + ", which is in neither your sketchbook nor your history.";
    if (!isUsersOwn(source, stored.recipe()) && !trusts.test(problem)) {
      throw new BadInputException(problem + " Read it, and add --trust to run it.");
    }
    return CompiledSketch.compile(source);
  }

  /** The last case is a sketch that the user has exported from, and has edited since. */
  private boolean isUsersOwn(SketchSource source, Recipe recipe) {
    return catalog.named(source.name()).stream().anyMatch(each -> each.file().equals(source.file()))
        || OriginalFiles.areKept(new OriginalFiles(source, source.code()).fingerprint())
        || OriginalFiles.areKept(recipe.sources().original())
            && !History.exportsOf(source).isEmpty();
  }

  private SketchSource sourceOf(Recipe recipe, Path file) {
    if (recipe.sketch() == null) {
      throw new BadInputException(
          file + " names no sketch. Name the sketch, and give this file as its --preset.");
    }
    return catalog
        .find(recipe, file)
        .orElseGet(
            () -> {
              SketchSource moved =
                  SketchPlace.sourceOf(recipe, catalog)
                      .orElseThrow(
                          () ->
                              new BadInputException(
                                  file
                                      + " was made by the sketch "
                                      + Names.quoted(recipe.sketch())
                                      + ", which is not here. Name that sketch's file, and give"
                                      + " this file as its --preset."
                                      + (recipe.sources().original() == null
                                          ? ""
                                          : " Or add --original, for the code as it was.")));
              notes.accept("The sketch " + recipe.sketch() + " is now " + moved.file() + ".");
              return moved;
            });
  }

  private static CompiledSketch originalCode(StoredRecipe export) {
    CompiledSketch program =
        CompiledSketch.compile(OriginalFiles.restore(export.recipe(), export.file()));
    InputFile code = export.recipe().sources().code();
    if (code != null && !Fingerprint.checked(code.fingerprint()).equals(program.fingerprint())) {
      throw new BadInputException(
          export.file() + ": its source and its original are not the same code.");
    }
    return program;
  }

  private static Optional<Path> presetFile(String preset, SketchSource source) {
    boolean isNamed = Names.find(preset, source.presets(), name -> name).isPresent();
    if (!isNamed && (preset.contains(".") || Files.isRegularFile(Path.of(preset)))) {
      return Optional.of(Path.of(preset));
    }
    return !isNamed && preset.equalsIgnoreCase(NO_PRESET)
        ? Optional.empty()
        : Optional.of(source.preset(preset));
  }
}
