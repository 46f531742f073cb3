package sketchbook.history;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sketchbook.parameter.Parameter;
import sketchbook.recipe.InputFile;
import sketchbook.recipe.Recipe;
import sketchbook.recipe.Setting;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Sources;
import sketchbook.source.SketchSource;
import sketchbook.stage.Composition;
import sketchbook.support.Fingerprint;

/** Turns a composition into a recipe that is to be stored in a folder. Its paths are relative. */
public record RecipeBuilder(Composition composition, Path folder) {

  /**
   * For an export: some settings, every parameter, and the fingerprints of all that it is made
   * from.
   */
  public Recipe whole(SettingValues settings, OriginalFiles original) {
    SketchSource source = composition.source();
    Recipe values = of(settings, composition.parameters());
    InputFile code =
        InputFile.of(
            composition.program().fingerprint(),
            source.file(),
            source.isUnpacked() ? List.of() : List.of(folder, Composition.WORKING_DIRECTORY));
    return new Recipe(
        source.name(),
        values.settings(),
        values.params(),
        new Sources(
            code,
            dataOf(source),
            values.sources().files(),
            original.fingerprint(),
            Version.RUNNING));
  }

  /** Some settings, and only the parameters that are not at their defaults. */
  public Recipe preset(SettingValues settings) {
    return of(settings, composition.changed());
  }

  /**
   * A preset as the studio saves it: the changed values, and the settings of the picture, its page
   * and its clip.
   */
  public Recipe presetWithPage() {
    return preset(withPage());
  }

  /** A kept picture. It has every value, so that another default in the code does not change it. */
  Recipe kept() {
    return of(withPage(), composition.parameters());
  }

  private SettingValues withPage() {
    return composition
        .usedSettings()
        .only(
            setting ->
                setting.isIn(Setting.Scope.SKETCH)
                    || setting.isInGroup("canvas")
                    || setting.isInGroup("frames"))
        .withDefaults();
  }

  private Recipe of(SettingValues settings, List<Parameter> parameters) {
    Map<String, Recipe.Value> values = new LinkedHashMap<>();
    Map<String, InputFile> files = new LinkedHashMap<>();
    for (Parameter parameter : parameters) {
      Optional<Path> file = composition.file(parameter);
      values.put(
          parameter.name(),
          parameter.stored(
              file.map(path -> path.getFileName().toString())
                  .orElse(composition.value(parameter))));
      file.ifPresent(path -> files.put(parameter.name(), relative(path)));
    }
    return new Recipe(
        null,
        settings.withFiles(file -> withAtLeastAName(file.path().orElseThrow())),
        values,
        new Sources(null, null, files, null, null));
  }

  /** If it has no relative path, an error can still ask for it by name. */
  private InputFile withAtLeastAName(Path file) {
    InputFile found = relative(file);
    return found.paths().isEmpty()
        ? new InputFile(found.fingerprint(), List.of(file.getFileName().toString()))
        : found;
  }

  private InputFile relative(Path file) {
    return InputFile.of(
        Fingerprint.of(file),
        file,
        List.of(folder, Composition.WORKING_DIRECTORY, composition.source().dataFolder()));
  }

  /** The fingerprint of a sketch's data folder, or null if that is empty. */
  static InputFile dataOf(SketchSource sketch) {
    List<Path> files = sketch.dataFiles();
    Fingerprint all = new Fingerprint();
    files.forEach(file -> all.add(file.getFileName().toString()).add(file));
    return files.isEmpty() ? null : new InputFile(all.toString(), List.of());
  }
}
