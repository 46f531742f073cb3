package sketchbook.studio.session;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import sketchbook.catalog.Catalog;
import sketchbook.catalog.SketchSource;
import sketchbook.history.History;
import sketchbook.recipe.Conditions;
import sketchbook.recipe.Layout;
import sketchbook.recipe.OutputOptions;
import sketchbook.recipe.Parameter;
import sketchbook.recipe.Plotting;
import sketchbook.recipe.Recipe;
import sketchbook.recipe.RecipeReader;
import sketchbook.recipe.Shutter;
import sketchbook.recipe.TakeFile;
import sketchbook.stage.Variation;
import sketchbook.support.Numbers;

/** Spells a picture as the command that renders it, for the user's shell. */
public final class ShellCommand {
  private static final boolean WINDOWS = File.separatorChar == '\\';

  private ShellCommand() {}

  public static String render(Catalog catalog, Bookmark picture) {
    Variation variation = picture.variation();
    Layout layout = picture.layout();
    SketchSource source = variation.source();
    List<String> words = new ArrayList<>(launcher(catalog));
    words.addAll(
        List.of(
            "render",
            catalog.lists(source) ? source.name() : source.file().toString(),
            "--seed",
            Long.toString(variation.seed())));
    try {
      option(
          words,
          "--preset",
          variation.heard().isEmpty() ? null : History.keep(new TakeFile(variation.heard())));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot keep the take in " + History.takes(), e);
    }
    // A default preset would speak for whatever the command left unsaid.
    Recipe presetSays =
        source
            .defaultPreset()
            .map(RecipeReader::read)
            .orElse(Recipe.preset(Conditions.UNSAID, Map.of()));
    boolean spellOut = source.defaultPreset().isPresent();
    for (Parameter parameter : spellOut ? variation.parameters() : variation.changed()) {
      option(words, "--set", parameter.name() + "=" + variation.value(parameter));
    }
    option(
        words,
        "--size",
        spellOut && layout.size() == null && layout.paper() == null
            ? variation.size()
            : layout.size());
    option(words, "--paper", layout.paper());
    option(words, "--dpi", layout.dpi());
    option(
        words, "--margin", layout.margin() == null ? null : Numbers.text(layout.margin()) + "mm");
    Shutter shutter = variation.shutter().speltOut();
    option(
        words,
        "--shutter",
        shutter.blurs()
            ? Numbers.text(shutter.degrees())
            : presetSays.conditions().shutter().blurs() ? 0 : null);
    option(words, "--samples", shutter.samples());
    option(
        words,
        "--audio",
        variation
            .audio()
            .map(Path::toString)
            .orElse(presetSays.sources().audio() == null ? null : "none"));
    option(words, "--frame", picture.frame());
    words.addAll(plotWords(picture.plot(), presetSays.delivery().options()));
    return words.stream().map(ShellCommand::quoted).collect(Collectors.joining(" "));
  }

  private static List<String> plotWords(OutputOptions plot, OutputOptions presetSays) {
    List<String> words = new ArrayList<>();
    Plotting plotting = plot.plotting();
    if (plot.isPlotter() != presetSays.isPlotter() && !plotting.followsThePicture()) {
      words.add(plot.isPlotter() ? "--plotter" : "--no-plotter");
    }
    if (plotting.hidesLines() || plot.isPlotter() && presetSays.plotting().hidesLines()) {
      words.add(plotting.hidesLines() ? "--hide-lines" : "--no-hide-lines");
    }
    if (plotting.hatches() || plot.isPlotter() && presetSays.plotting().hatches()) {
      words.add(plotting.hatches() ? "--hatch" : "--no-hatch");
    }
    option(words, "--pen", plotting.pen() == null ? null : Numbers.text(plotting.pen()) + "mm");
    return words;
  }

  private static List<String> launcher(Catalog catalog) {
    String classPath = System.getProperty("java.class.path");
    if (classPath.endsWith(".jar")
        && !classPath.contains(File.pathSeparator)
        && !Files.exists(catalog.home().resolve("sketch"))) {
      return List.of("java", "-jar", classPath);
    }
    return List.of(WINDOWS ? ".\\sketch" : "./sketch");
  }

  private static void option(List<String> words, String name, Object value) {
    if (value != null) {
      words.addAll(List.of(name, value.toString()));
    }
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
