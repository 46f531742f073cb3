package sketchbook.render;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import sketchbook.BadInputException;
import sketchbook.format.Destination;
import sketchbook.format.FileEnds;
import sketchbook.format.encoding.OutputFile;
import sketchbook.format.encoding.ReplacedFiles;
import sketchbook.history.OriginalFiles;
import sketchbook.history.RecipeBuilder;
import sketchbook.history.StoredRecipe;
import sketchbook.plan.Timeline;
import sketchbook.recipe.InputFile;
import sketchbook.recipe.Recipe;
import sketchbook.recipe.Setting;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Settings;
import sketchbook.source.SketchSource;
import sketchbook.stage.Composition;
import sketchbook.support.Progress;

/** Decides what the frames that a sequence has on disk mean for a new render of it. */
public final class Resume {
  private Resume() {}

  /** The settings that some files were begun with, but for their range. None if none is whole. */
  public static SettingValues begunWith(Stream<Path> files) {
    return files
        .filter(FileEnds::isWhole)
        .findFirst()
        .map(file -> StoredRecipe.read(file, note -> {}).settings().only(Setting::changesPixels))
        .orElse(SettingValues.NONE);
  }

  /**
   * What the other prints take from a finished one. Its size may be only its own sketch's choice.
   */
  static SettingValues sharedByPrints(SettingValues print, Composition composition) {
    boolean isOwnSize = composition.size().equals(print.orNull(Settings.SIZE));
    return (isOwnSize ? print.without(Settings.SIZE) : print)
        .without(Settings.SEED, Settings.EDITION);
  }

  /**
   * A destination that keeps any file which it writes over. What is not whole may yet be something
   * of the user's.
   */
  public static Destination keeping(Destination resumed, SketchSource sketch, Progress progress) {
    ReplacedFiles replaced = new ReplacedFiles(false);
    Path folder = sketch.isUnpacked() ? resumed.folder() : sketch.folder();
    return new Destination(
        resumed.path(),
        resumed.isSequence() ? OutputFile.Existing.RESUME : OutputFile.Existing.REPLACE,
        file -> {
          if (file.toFile().length() > 0) {
            progress.note(
                file
                    + " was not whole, and is made again. It is kept as "
                    + replaced.copy(file.toAbsolutePath(), folder)
                    + ".");
          }
        });
  }

  /** The pictures that need not be drawn again. It refuses to replace or to mix in others. */
  static BitSet framesDone(
      Destination sequence, Timeline clip, Recipe recipe, Composition composition) {
    BitSet done = new BitSet();
    for (int number : sequence.framesOnDisk()) {
      Path file = sequence.frame(number);
      if (clip.contains(number)) {
        sequence.checkFree(file);
      }
      if (sequence.existing() == OutputFile.Existing.RESUME && FileEnds.isWhole(file)) {
        Optional<String> difference =
            differences(StoredRecipe.read(file, note -> {}).recipe(), recipe, composition)
                .findFirst();
        if (difference.isPresent()) {
          throw new BadInputException(
              file
                  + " is a frame of another recipe: its "
                  + difference.get()
                  + " differs. Use the same choices, or another folder.");
        }
        if (clip.contains(number)) {
          done.set(number);
          OutputFile.draft(file).toFile().delete();
        }
      }
    }
    return done;
  }

  /** Refuses a finished print that is not the one which a composition would give. */
  static void checkIsOf(Path file, Composition composition) {
    Recipe was = StoredRecipe.read(file, note -> {}).recipe();
    SettingValues wanted = composition.usedSettings().withDefaults();
    // A recipe also has what a render fills in, and lacks what its format has no use for.
    SettingValues stored =
        was.settings()
            .only(
                setting ->
                    wanted.has(setting)
                        || List.of(Settings.EDITION, Settings.PAPER).contains(setting));
    SettingValues asked =
        wanted.only(
            setting ->
                stored.has(setting)
                    || List.of(Settings.EDITION, Settings.PAPER, Settings.SIZE).contains(setting));
    Recipe now =
        new RecipeBuilder(composition, file.toAbsolutePath().getParent())
            .whole(asked, new OriginalFiles(composition.program()));
    differences(was.with(stored), now, composition)
        .findFirst()
        .ifPresent(
            what -> {
              throw new BadInputException(
                  file
                      + " is a print of another edition: its "
                      + what
                      + " differs. Use the same choices, or other names.");
            });
  }

  /** What would make two recipes' frames unlike. */
  private static Stream<String> differences(Recipe was, Recipe now, Composition composition) {
    List<String> found = new ArrayList<>();
    BiConsumer<String, Boolean> compare =
        (what, same) -> found.addAll(same ? List.of() : List.of(what));
    compare.accept("sketch", Objects.equals(was.sketch(), now.sketch()));
    for (Setting<?> setting : Settings.all()) {
      setting
          .key()
          .filter(key -> setting.changesPixels())
          .ifPresent(key -> compare.accept(key, isSame(setting, was.settings(), now.settings())));
    }
    now.params()
        .forEach(
            (name, value) -> {
              // A version 1 recipe has no variables, which then had the values in the code.
              compare.accept(
                  "parameter " + name,
                  was.params().containsKey(name)
                      ? value.equals(was.params().get(name))
                      : !composition.changes().containsKey(name));
              compare.accept(
                  "input file " + name,
                  isSame(was.sources().files().get(name), now.sources().files().get(name)));
            });
    compare.accept("source code", isSame(was.sources().code(), now.sources().code()));
    compare.accept("data folder", isSame(was.sources().data(), now.sources().data()));
    compare.accept(
        "library, shader or other file beside the code",
        was.sources().original() == null
            || was.sources().original().equals(now.sources().original())
            || new OriginalFiles(composition.program()).matches(was.sources().original()));
    return found.stream();
  }

  private static boolean isSame(Setting<?> setting, SettingValues was, SettingValues now) {
    if (setting.type() == InputFile.class) {
      return isSame(was.files().get(setting), now.files().get(setting));
    }
    // A version 1 recipe has no clock, and a rate may have been written in two ways.
    return setting == Settings.CLOCK && !was.has(setting)
        || was.get(setting).equals(now.get(setting))
        || setting == Settings.FPS && was.text(setting).equals(now.text(setting));
  }

  private static boolean isSame(InputFile a, InputFile b) {
    return a == null || b == null ? a == b : Objects.equals(a.fingerprint(), b.fingerprint());
  }
}
