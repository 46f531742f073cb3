package sketchbook.stage;

import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import processing.core.PApplet;
import sketchbook.BadInputException;
import sketchbook.canvas.CanvasOptions;
import sketchbook.catalog.SketchSource;
import sketchbook.compile.CompiledSketch;
import sketchbook.history.StoredVariation;
import sketchbook.media.Sound;
import sketchbook.recipe.Conditions;
import sketchbook.recipe.Delivery;
import sketchbook.recipe.Parameter;
import sketchbook.recipe.Recipe;
import sketchbook.recipe.Shutter;
import sketchbook.recipe.Size;
import sketchbook.recipe.Sources;
import sketchbook.recipe.Take;
import sketchbook.support.Names;

/**
 * A sketch with its seed, its take and the values chosen for its parameters: what a stage needs to
 * start.
 */
public final class Variation {
  public static final Path WORKING_DIRECTORY = Path.of("").toAbsolutePath();

  private final CompiledSketch program;

  /** Every part is said, but for the shutter. */
  private final Conditions conditions;

  private final List<Parameter> parameters;

  /** The values that are not the code's defaults. A file is an absolute path. */
  private final Map<String, String> changes;

  /** Null for silence. */
  private final Sound sound;

  private Variation(
      CompiledSketch program,
      Conditions conditions,
      List<Parameter> parameters,
      Map<String, String> changes,
      Sound sound) {
    this.sound = sound;
    this.program = program;
    this.conditions = conditions;
    this.parameters = parameters;
    this.changes = changes;
  }

  /** A sketch with its defaults, whose clock starts now. */
  public static Variation of(CompiledSketch program, long seed) {
    return of(program, seed, LocalDateTime.now().truncatedTo(ChronoUnit.SECONDS));
  }

  /** A sketch with its defaults, whose first frame is at a date and time. */
  public static Variation of(CompiledSketch program, long seed, LocalDateTime start) {
    Conditions conditions = new Conditions(seed, start, Take.NONE);
    Variation bare = new Variation(program, conditions, program.variables(), Map.of(), null);
    if (!program.hasParamFields()) {
      return bare;
    }
    SketchRun run = new SketchRun(bare, CanvasOptions.PLAIN);
    run.abandon();
    List<Parameter> declared =
        Parameter.fields(run.sketch().getClass()).stream()
            .map(field -> Parameter.ofField(field, run.sketch()))
            .toList();
    return new Variation(program, conditions, declared, Map.of(), null);
  }

  /** A seed for a user who named none: short enough to read out and to type. */
  public static long anySeed() {
    return ThreadLocalRandom.current().nextInt(1, 1_000_000);
  }

  public CompiledSketch program() {
    return program;
  }

  public SketchSource source() {
    return program.source();
  }

  public long seed() {
    return conditions.seed();
  }

  /** The date and time of the first frame. */
  public LocalDateTime start() {
    return conditions.clock();
  }

  public Shutter shutter() {
    return conditions.shutter();
  }

  /** With just this shutter, whatever it leaves unsaid. */
  public Variation withShutter(Shutter shutter) {
    return new Variation(
        program, new Conditions(seed(), start(), take(), shutter), parameters, changes, sound);
  }

  /** The file of the soundtrack, which may have gone. */
  public Optional<Path> audio() {
    return Optional.ofNullable(sound).map(Sound::file);
  }

  /** The soundtrack, decoded. */
  public Optional<Sound> sound() {
    return Optional.ofNullable(sound).map(Sound::decoded);
  }

  /** With a soundtrack, or with none for null. */
  public Variation withAudio(Path file) {
    return Objects.equals(file, audio().orElse(null))
        ? this
        : new Variation(
            program, conditions, parameters, changes, file == null ? null : new Sound(file));
  }

  public Take take() {
    return conditions.take();
  }

  /** The take, if the sketch reads input. One that is being edited may do so again later. */
  public Take heard() {
    return program.traits().readsInput() ? take() : Take.NONE;
  }

  /** The values that are not defaults, by their parameters' names. */
  public Map<String, String> changes() {
    return Collections.unmodifiableMap(changes);
  }

  public List<Parameter> parameters() {
    return parameters;
  }

  public String value(Parameter parameter) {
    return changes.getOrDefault(parameter.name(), parameter.defaultValue());
  }

  /** The parameters whose values are not their defaults. */
  public List<Parameter> changed() {
    return parameters.stream().filter(each -> changes.containsKey(each.name())).toList();
  }

  /** The defaults are read again, since a field's initial value may come from random(). */
  public Variation withSeed(long next) {
    return with(new Conditions(next, null, null));
  }

  /** With the seed, the time, the take and the shutter that a recipe names, if it does. */
  public Variation with(Conditions said) {
    Conditions all = said.over(conditions);
    boolean sameDefaults = all.seed() == seed() && all.clock().equals(start());
    return sameDefaults && all.take() == take() && all.shutter().equals(shutter())
        ? this
        : new Variation(
            program,
            all,
            sameDefaults ? parameters : of(program, all.seed(), all.clock()).parameters,
            changes,
            sound);
  }

  /** With every value back at its default. */
  public Variation reset() {
    return new Variation(program, conditions, parameters, Map.of(), sound);
  }

  /**
   * With one value as a user typed it. {@code name} may be palette.paper, palette.ink0 and so on.
   */
  public Variation with(String name, String typed) {
    String[] path = name.split("\\.", 2);
    Parameter parameter = Names.choose("parameter", path[0], parameters, Parameter::name);
    String value =
        path.length == 2
            ? parameter.withColour(value(parameter), path[1], typed)
            : parameter.standard(typed);
    if (parameter.namesFile(value)) {
      value = locate(value, List.of(WORKING_DIRECTORY, source().dataFolder())).toString();
    }
    Map<String, String> next = new HashMap<>(changes);
    next.put(parameter.name(), value);
    next.remove(parameter.name(), parameter.defaultValue());
    return new Variation(program, conditions, parameters, next, sound);
  }

  /** With the values of a preset or a recipe that was read from a file. Its seed is not taken. */
  public Variation with(Recipe recipe, Path file) {
    return new StoredVariation(this).read(recipe, file);
  }

  /**
   * As {@link #with(Recipe, Path)}, but a value that the code no longer takes is left out, and so
   * is a sound that has gone.
   */
  public Variation withWhatFits(Recipe recipe, Path file) {
    Variation variation =
        withAudio(null)
            .with(
                new Recipe(null, Conditions.UNSAID, Map.of(), Delivery.UNSAID, recipe.sources()),
                file);
    variation = variation.withAudio(variation.audio().filter(Files::isRegularFile).orElse(null));
    Sources files = new Sources(null, null, recipe.sources().files(), null, null);
    for (Map.Entry<String, Recipe.Value> value : recipe.params().entrySet()) {
      try {
        variation =
            variation.with(
                new Recipe(null, Conditions.UNSAID, Map.ofEntries(value), Delivery.UNSAID, files),
                file);
      } catch (BadInputException goneOrOutOfRange) {
        // An edit has removed the parameter, or narrowed it.
      }
    }
    return variation;
  }

  /** The same choices for newer code. A value that no longer fits goes back to its default. */
  public Variation carriedTo(Variation newer) {
    return new Variation(newer.program, newer.conditions, newer.parameters, newer.changes, sound)
        .with(conditions)
        .withWhatFits(changes);
  }

  /** With those of some values that the code still takes. */
  public Variation withWhatFits(Map<String, String> values) {
    Variation variation = this;
    for (Map.Entry<String, String> value : values.entrySet()) {
      try {
        variation = variation.with(value.getKey(), value.getValue());
      } catch (BadInputException goneOrOutOfRange) {
        // The edit removed the parameter, or narrowed it.
      }
    }
    return variation;
  }

  /** The file that a file parameter names, if it names one. It is an error if that is missing. */
  public Optional<Path> file(Parameter parameter) {
    if (!parameter.namesFile(value(parameter))) {
      return Optional.empty();
    }
    Path file =
        locate(
            value(parameter), List.of(source().dataFolder(), source().folder(), WORKING_DIRECTORY));
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(
          "There is no file "
              + file
              + ". Give its place with --set "
              + parameter.name()
              + "=FILE.");
    }
    return Optional.of(file);
  }

  public static Path locate(String name, List<Path> folders) {
    return folders.stream()
        .map(folder -> folder.resolve(name))
        .filter(Files::exists)
        .findFirst()
        .orElse(folders.get(0).resolve(name))
        .normalize();
  }

  /** Everything that this says, as a recipe to be stored in a folder. */
  public Recipe recipe(Path folder) {
    return new StoredVariation(this).recipe(folder);
  }

  /** Only what differs from the defaults, as a preset to be stored in a folder. */
  public Recipe preset(Path folder) {
    return new StoredVariation(this).stored(changed(), folder);
  }

  /** What is no longer as it was when a recipe was made, a sentence for each. */
  public List<String> changesSince(Recipe recipe) {
    return new StoredVariation(this).changesSince(recipe);
  }

  /** The size that the sketch asks for in settings(). */
  public Size size() {
    SketchRun run = new SketchRun(this, CanvasOptions.PLAIN);
    try {
      return run.settings();
    } finally {
      run.abandon();
    }
  }

  /** The value for a variable, if it is not its literal. */
  Optional<Object> chosen(String variable) {
    return changed().stream()
        .filter(each -> each.name().equals(variable))
        .findFirst()
        .map(each -> each.parse(value(each)));
  }

  /** Puts the values into the {@code @Param} fields of a sketch that has just been made. */
  void setFields(PApplet sketch) {
    // The class may have been loaded anew, and then its enums are other objects than ours.
    for (Field field :
        parameters.isEmpty() ? List.<Field>of() : Parameter.fields(sketch.getClass())) {
      Parameter parameter = Parameter.ofField(field, sketch);
      Optional<Path> file = file(parameter);
      try {
        if (file.isPresent() || changes.containsKey(parameter.name())) {
          field.set(sketch, parameter.parse(file.map(Path::toString).orElse(value(parameter))));
        }
      } catch (IllegalAccessException e) {
        throw new AssertionError(e);
      }
    }
  }
}
