package sketchbook.studio.session;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import sketchbook.BadInputException;
import sketchbook.format.encoding.ReplacedFiles;
import sketchbook.history.RecipeBuilder;
import sketchbook.recipe.SettingValues;
import sketchbook.source.SketchSource;
import sketchbook.stage.Composition;
import sketchbook.support.Names;

/**
 * Saves the values that are not defaults, with the page and the clip. A name that is taken must be
 * given twice, and the earlier preset goes to replaced/.
 */
final class PresetSaver {
  private String toReplace;

  /** Returns the preset's name, which keeps its letter case if it replaces one. */
  String save(Composition composition, String typed) {
    SketchSource source = composition.source();
    String name = Names.find(typed, source.presets(), known -> known).orElse(typed.strip());
    if (source.isUnpacked()) {
      throw new BadInputException(
          "This sketch has no folder of yours. Fork it to give it presets.");
    } else if (!name.matches("[\\p{L}\\d][\\p{L}\\d _-]{0,60}")) {
      throw new BadInputException("Name a preset with letters, digits and dashes.");
    } else if (source.presets().contains(name) && !name.equals(toReplace)) {
      toReplace = name;
      throw new BadInputException(
          "There is a preset " + Names.quoted(name) + ". Save it once more to replace it.");
    }
    Names.checkNotReserved(name);
    try {
      if (source.presets().contains(name)) {
        new ReplacedFiles(false).copy(source.preset(name), source.folder());
      }
      source.savePreset(
          name,
          new RecipeBuilder(composition, source.presetFile(name).getParent()).presetWithPage());
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot save the preset", e);
    }
    toReplace = null;
    return name;
  }

  /**
   * Some settings with no page if a preset has one, and no clip if it has one, so that none mix.
   */
  static SettingValues withoutPartsOf(SettingValues preset, SettingValues now) {
    List<String> replaced =
        Stream.of("canvas", "frames")
            .filter(group -> preset.given().stream().anyMatch(setting -> setting.isInGroup(group)))
            .toList();
    return now.only(setting -> replaced.stream().noneMatch(group -> setting.isInGroup(group)));
  }
}
