package sketchbook.studio.session;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sketchbook.catalog.Catalog;
import sketchbook.history.History;
import sketchbook.recipe.Fit;
import sketchbook.recipe.Setting;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Settings;
import sketchbook.recipe.Take;
import sketchbook.recipe.TakeFile;
import sketchbook.request.Resolver;
import sketchbook.source.SketchSource;
import sketchbook.stage.Composition;

/** Spells a picture as the command that renders it, for the user's shell. */
public final class ShellCommand {
  private static final boolean WINDOWS = File.separatorChar == '\\';

  private ShellCommand() {}

  public static String render(Catalog catalog, Composition picture) {
    return Stream.concat(launcher(catalog).stream(), arguments(catalog, picture).stream())
        .map(ShellCommand::quoted)
        .collect(Collectors.joining(" "));
  }

  static List<String> arguments(Catalog catalog, Composition picture) {
    SketchSource source = picture.source();
    List<String> words =
        new ArrayList<>(
            List.of("render", catalog.lists(source) ? source.name() : source.file().toString()));
    // No option can hold a take. And naming any preset keeps the default one out.
    if (!picture.usedTake().isEmpty()) {
      words.addAll(List.of("--preset", kept(picture.usedTake()).toString()));
    } else if (source.defaultPreset().isPresent()) {
      words.addAll(List.of("--preset", Resolver.NO_PRESET));
    }
    picture
        .changed()
        .forEach(each -> words.addAll(List.of("--set", each.name() + "=" + picture.value(each))));
    SettingValues all = picture.usedSettings().without(Settings.INPUT).withDefaults();
    // The command is for one frame, and the clip's length and part do not change that.
    SettingValues settings =
        all.has(Settings.FRAME)
            ? all.without(Settings.FRAMES, Settings.DURATION, Settings.RETIME, Settings.MAX_FILE)
            : all;
    settings =
        settings.get(Settings.FIT).orElse(null) == Fit.EXTEND
            ? settings.without(Settings.SHAPE)
            : settings;
    for (Setting<?> setting : settings.given()) {
      words.add(setting.flag());
      if (setting.valueLabel().isPresent()) {
        words.add(settings.text(setting).orElseThrow());
      }
    }
    return words;
  }

  private static Path kept(Take take) {
    try {
      return History.keep(new TakeFile(take));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot keep the take in " + History.takes(), e);
    }
  }

  private static List<String> launcher(Catalog catalog) {
    String classPath = System.getProperty("java.class.path");
    String script = System.getProperty("sketchbook.launcher");
    if (script != null && !Files.exists(catalog.home().resolve("sketch"))) {
      return List.of(script);
    } else if (catalog.isOwn()) {
      return List.of("sketch");
    }
    return classPath.endsWith(".jar")
            && !classPath.contains(File.pathSeparator)
            && !Files.exists(catalog.home().resolve("sketch"))
        ? List.of("java", "-jar", classPath)
        : List.of(WINDOWS ? ".\\sketch" : "./sketch");
  }

  private static String quoted(String word) {
    if (word.matches(WINDOWS ? "[\\w.:=\\\\/-]+" : "[\\w.:=/-]+")) {
      return word;
    }
    return WINDOWS
        ? '"' + word.replace("\"", "\\\"") + '"'
        : "'" + word.replace("'", "'\\''") + "'";
  }
}
