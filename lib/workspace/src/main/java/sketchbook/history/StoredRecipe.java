package sketchbook.history;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import sketchbook.BadInputException;
import sketchbook.format.Recipes;
import sketchbook.parameter.Parameter;
import sketchbook.recipe.InputFile;
import sketchbook.recipe.Recipe;
import sketchbook.recipe.Setting;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Sources;
import sketchbook.source.SketchSource;
import sketchbook.stage.Composition;
import sketchbook.support.Fingerprint;
import sketchbook.support.Names;

/**
 * A recipe or a preset, and the file that it was read from. The paths in it are followed from
 * there.
 */
public record StoredRecipe(Recipe recipe, Path file) {
  public static StoredRecipe read(Path file, Consumer<String> notes) {
    return new StoredRecipe(Recipes.read(file, notes, History.takes()), file);
  }

  /**
   * Its settings, with each file where it is today. It also looks for them in some more folders.
   */
  public SettingValues settings(Path... dataFolders) {
    return recipe
        .settings()
        .withFiles(was -> InputFile.at(locate(was.paths().get(0), was, dataFolders)));
  }

  /** A composition with this laid over it. A value that the code does not take is an error. */
  public Composition over(Composition base) {
    return withParams(base.with(settings(base.source().dataFolder())));
  }

  public boolean isKeptPictureOf(SketchSource sketch) {
    return !recipe.isOfExport()
        && file.toAbsolutePath().normalize().startsWith(sketch.keptFolder());
  }

  /** A kept picture has every value, so it must outlast the parameters that an edit removes. */
  public StoredRecipe withoutParamsGoneFrom(Composition code, Consumer<String> notes) {
    Map<String, Recipe.Value> left = new LinkedHashMap<>(recipe.params());
    for (String name : recipe.params().keySet()) {
      if (Names.find(name.split("\\.")[0], code.parameters(), Parameter::name).isEmpty()) {
        left.remove(name);
        notes.accept(
            "A kept picture has a value for "
                + Names.quoted(name)
                + ", which is no longer a parameter.");
      }
    }
    return new StoredRecipe(
        new Recipe(recipe.sketch(), recipe.settings(), left, recipe.sources()), file);
  }

  public Composition withParams(Composition base) {
    try {
      Composition next = base;
      for (Map.Entry<String, String> value : params(base).entrySet()) {
        next = next.with(value.getKey(), value.getValue());
      }
      return next;
    } catch (BadInputException e) {
      throw new BadInputException(file + ": " + e.getMessage());
    }
  }

  /**
   * A composition's code with this and nothing else. A value that the code no longer takes, or a
   * setting whose file has gone, is left out with a note.
   */
  public Composition inPlaceOf(Composition code, Consumer<String> notes) {
    SettingValues settings = settings(code.source().dataFolder());
    for (Map.Entry<Setting<?>, InputFile> named : settings.files().entrySet()) {
      Path place = named.getValue().path().orElseThrow();
      if (!Files.isRegularFile(place)) {
        notes.accept(
            "The " + named.getKey().name() + " is left out. There is no file " + place + ".");
        settings = settings.without(named.getKey());
      }
    }
    return code.reset().withOnly(settings).withWhatFits(params(code), notes);
  }

  /** Its parameters' values in the order in which they apply, with each file where it is today. */
  private Map<String, String> params(Composition code) {
    Map<String, String> values = new LinkedHashMap<>();
    Set<String> seen = new HashSet<>();
    // Single colours go last, so that they change the palette that the same file names.
    for (String name :
        recipe.params().keySet().stream()
            .sorted(Comparator.comparing(key -> key.contains(".")))
            .toList()) {
      String value = recipe.params().get(name).text();
      Optional<Parameter> parameter = Names.find(name, code.parameters(), Parameter::name);
      if (!seen.add(parameter.map(Parameter::name).orElse(Names.key(name)))) {
        throw new BadInputException(
            "The parameter " + Names.quoted(name) + " is there twice. Keep one.");
      }
      boolean isFile = parameter.isPresent() && parameter.get().namesFile(value);
      values.put(
          name,
          isFile
              ? locate(
                      parameter.get().standard(value),
                      recipe.sources().files().get(name),
                      code.source().dataFolder())
                  .toString()
              : value);
    }
    return values;
  }

  /**
   * Of the places where a file may be now, one that is unchanged is best. {@code was} may be null.
   */
  private Path locate(String name, InputFile was, Path... dataFolders) {
    List<Path> folders =
        Stream.concat(
                Stream.of(file.toAbsolutePath().getParent(), Composition.WORKING_DIRECTORY),
                Stream.of(dataFolders))
            .toList();
    List<Path> found = new ArrayList<>(was == null ? List.of() : was.candidates(folders));
    found.addAll(new InputFile(null, List.of(name)).candidates(folders));
    return found.stream()
        .filter(each -> was != null && was.fingerprint() != null && !differs(each, was))
        .findFirst()
        .orElseGet(() -> found.isEmpty() ? Composition.locate(name, folders) : found.get(0));
  }

  private static boolean differs(Path file, InputFile was) {
    return was != null
        && was.fingerprint() != null
        && Files.isRegularFile(file)
        && !Fingerprint.of(file).equals(was.fingerprint());
  }

  /** What is no longer as it was when this recipe was made, a sentence for each. */
  public List<String> changesIn(Composition now) {
    Sources was = recipe.sources();
    String name = now.source().name();
    List<String> changed = new ArrayList<>();
    if (was.code() != null && !now.program().fingerprint().equals(was.code().fingerprint())) {
      changed.add("The source of " + name);
    }
    if (was.data() != null && !was.data().equals(RecipeBuilder.dataOf(now.source()))) {
      changed.add("A file in the data folder of " + name);
    }
    if (changed.isEmpty()
        && was.original() != null
        && !new OriginalFiles(now.program()).matches(was.original())) {
      changed.add("A file of " + name);
    }
    for (Parameter parameter : now.parameters()) {
      InputFile input = was.files().get(parameter.name());
      if (input != null) {
        now.file(parameter)
            .filter(place -> differs(place, input))
            .ifPresent(place -> changed.add("The input file " + place.getFileName()));
      }
    }
    now.settings()
        .files()
        .forEach(
            (setting, place) -> {
              if (differs(place.path().orElseThrow(), recipe.settings().files().get(setting))) {
                changed.add("The " + setting.name() + " file");
              }
            });
    String cure = was.original() == null ? "" : " Add --original to have it as it was.";
    return changed.stream()
        .map(
            what ->
                what + " has changed since this recipe was made, so the picture may differ." + cure)
        .toList();
  }
}
