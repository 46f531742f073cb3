package sketchbook.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import sketchbook.BadInputException;
import sketchbook.recipe.Assignment;
import sketchbook.recipe.Plotting;
import sketchbook.recipe.Setting;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Settings;
import sketchbook.request.Resolver;

/**
 * The words that pick a picture: the sketch, a preset, single values, and an option for each
 * setting.
 */
final class SketchOptions {
  static final String SKETCH_HELP =
      "A name, a sketch folder, a .pde or .java file, a recipe .json, or an export.";
  static final String ORIGINAL_HELP =
      "Use an export's code and data as they were when it was made.";
  static final String TRUST_HELP =
      "Run an export's code, though it is in neither your sketchbook nor your history.";

  @Parameters(index = "0", arity = "0..1", paramLabel = "SKETCH", description = SKETCH_HELP)
  String sketch;

  @Option(
      names = "--preset",
      paramLabel = "NAME",
      description =
          "One of the sketch's presets, a .json file, or an export. 'none' skips default.json.")
  String preset;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "A parameter's value. It repeats, and wins over the preset or recipe.")
  List<String> sets = new ArrayList<>();

  @Option(
      names = "--animate",
      paramLabel = "NAME=A..B[..C]",
      description = "Move a parameter through these values over the clip. It repeats.")
  List<String> moves = new ArrayList<>();

  @Option(names = "--original", description = ORIGINAL_HELP)
  boolean original;

  @Option(names = "--trust", description = TRUST_HELP)
  boolean trust;

  private final Map<Setting<?>, OptionSpec> options = new LinkedHashMap<>();

  /** For a command that takes the settings of a scope. */
  SketchOptions(Setting.Scope scope) {
    Settings.all().stream()
        .filter(setting -> setting.isIn(scope))
        .forEach(setting -> options.put(setting, optionFor(setting)));
  }

  private static OptionSpec optionFor(Setting<?> setting) {
    OptionSpec.Builder option = OptionSpec.builder(setting.flag()).description(setting.help());
    return setting
        .valueLabel()
        .map(label -> option.type(String.class).paramLabel(label))
        .orElseGet(() -> option.type(Boolean.class).negatable(true))
        .build();
  }

  /** picocli calls this as it reads the annotations. */
  @Spec
  void addOptionsTo(CommandSpec command) {
    Map<String, ArgGroupSpec.Builder> groups = new LinkedHashMap<>();
    options.forEach(
        (setting, option) ->
            groups
                .computeIfAbsent(
                    setting.heading(),
                    heading ->
                        ArgGroupSpec.builder()
                            .validate(false)
                            .order(groups.size())
                            .heading("%n" + heading + ":%n"))
                .addArg(option));
    groups.values().forEach(group -> command.addArgGroup(group.build()));
  }

  /** The settings that the options give. */
  SettingValues settings() {
    SettingValues given = SettingValues.NONE;
    for (Map.Entry<Setting<?>, OptionSpec> option : options.entrySet()) {
      Object typed = option.getValue().getValue();
      given = typed == null ? given : given.withText(option.getKey(), typed.toString());
    }
    if (Plotting.hasDetails(given) && !Plotting.isAskedBy(given)) {
      throw new BadInputException(
          "--hide-lines, --hatch and the options of the pen make a plot, so leave out"
              + " --no-plotter.");
    }
    return Plotting.isAskedBy(given) ? given.with(Settings.PLOTTER, true) : given;
  }

  /** What the words ask for, with some settings as the options. */
  Resolver.Request request(SettingValues settings) {
    if (sketch == null) {
      throw new BadInputException(
          "Name a SKETCH. " + SKETCH_HELP + " \"sketch list\" shows the names.");
    }
    return new Resolver.Request(
        sketch,
        original,
        preset,
        settings,
        sets.stream().map(set -> Assignment.parse("--set", set)).toList(),
        moves.stream().map(move -> Assignment.parse("--animate", move)).toList());
  }
}
