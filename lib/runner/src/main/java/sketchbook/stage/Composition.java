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
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import processing.core.PApplet;
import sketchbook.BadInputException;
import sketchbook.canvas.CanvasOptions;
import sketchbook.compile.CompiledSketch;
import sketchbook.compile.MediaLibrary;
import sketchbook.files.Writes;
import sketchbook.media.Sound;
import sketchbook.options.Options;
import sketchbook.options.Timing;
import sketchbook.parameter.Parameter;
import sketchbook.picture.PageLayout;
import sketchbook.recipe.Fit;
import sketchbook.recipe.InputFile;
import sketchbook.recipe.Keyframes;
import sketchbook.recipe.Numbering;
import sketchbook.recipe.Setting;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Settings;
import sketchbook.recipe.Size;
import sketchbook.recipe.Take;
import sketchbook.recipe.Times;
import sketchbook.source.SketchSource;
import sketchbook.support.Names;

/**
 * A compiled sketch with its settings and the values of its parameters: all that a picture depends
 * on. It is immutable.
 */
public final class Composition {
  public static final Path WORKING_DIRECTORY = Path.of("").toAbsolutePath();

  private final CompiledSketch program;

  /** It always has a seed and a clock. A file is an absolute path. */
  private final SettingValues settings;

  private final List<Parameter> parameters;

  /** The values that are not the code's defaults. A file is an absolute path. */
  private final Map<String, String> changes;

  /** Null for silence. */
  private final Sound sound;

  /** Null until it is asked for. */
  private volatile Options options;

  private Composition(
      CompiledSketch program,
      SettingValues settings,
      List<Parameter> parameters,
      Map<String, String> changes,
      Sound sound) {
    this.program = program;
    this.settings = settings;
    this.parameters = parameters;
    this.changes = changes;
    // A sound that has been decoded is kept for as long as its file is the same.
    this.sound =
        audio()
            .map(file -> sound != null && sound.file().equals(file) ? sound : new Sound(file))
            .orElse(null);
  }

  /** A sketch with its defaults. */
  public static Composition of(CompiledSketch program, long seed) {
    return of(program, SettingValues.of(Settings.SEED, seed));
  }

  /**
   * A sketch with its defaults and some settings. Unless they say otherwise, it gets any seed and
   * its clock starts now.
   */
  public static Composition of(CompiledSketch program, SettingValues given) {
    SettingValues settings =
        given.over(
            SettingValues.of(Settings.SEED, anySeed())
                .with(
                    Settings.CLOCK,
                    LocalDateTime.now(Times.LOCAL_ZONE).truncatedTo(ChronoUnit.SECONDS)));
    Composition bare = new Composition(program, settings, program.variables(), Map.of(), null);
    if (!program.hasParamFields()) {
      return bare;
    }
    SketchRun run = bare.undrawnRun();
    run.abandon(StageFilm.Ending.CUT_SHORT);
    List<Parameter> declared =
        Parameter.fields(run.sketch().getClass()).stream()
            .map(field -> Parameter.ofField(field, run.sketch()))
            .toList();
    return new Composition(program, settings, declared, Map.of(), null);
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

  public SettingValues settings() {
    return settings;
  }

  /** What its settings mean. */
  public Options options() {
    options = options != null ? options : Options.of(settings);
    return options;
  }

  public Timing timing() {
    return options().timing();
  }

  public PageLayout layout() {
    return options().layout();
  }

  /** The settings, less the clock and the take if the sketch does not read them. */
  public SettingValues usedSettings() {
    return settings.only(
        setting ->
            setting == Settings.CLOCK
                ? program.traits().readsDate()
                : setting != Settings.INPUT || !usedTake().isEmpty());
  }

  /** The used settings, and the take even if the sketch does not read it now. */
  public SettingValues settingsWithTake() {
    return usedSettings().with(Settings.INPUT, take());
  }

  public long seed() {
    return settings.get(Settings.SEED).orElseThrow();
  }

  /** The date and time of the first frame. */
  LocalDateTime start() {
    return settings.get(Settings.CLOCK).orElseThrow();
  }

  /** The file of the soundtrack, which may have gone. */
  public Optional<Path> audio() {
    return settings.get(Settings.AUDIO).flatMap(InputFile::path);
  }

  /** The soundtrack, decoded. */
  public Optional<Sound> sound() {
    return Optional.ofNullable(sound).map(Sound::decoded);
  }

  /** The libraries whose real microphone or camera a person who is watching should get. */
  Set<MediaLibrary> liveLibraries(boolean watched) {
    return program.traits().withDevices().stream()
        .filter(
            library ->
                watched
                    && !settings.isOn(
                        library == MediaLibrary.VIDEO ? Settings.VIDEO : Settings.AUDIO))
        .collect(Collectors.toSet());
  }

  public Keyframes keyframes() {
    return settings.get(Settings.KEYFRAMES).orElse(Keyframes.NONE);
  }

  public Take take() {
    return settings.get(Settings.INPUT).orElse(Take.NONE);
  }

  /**
   * The take, or none if the sketch reads no input. It is kept all the same, since an edit may read
   * it again.
   */
  public Take usedTake() {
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

  /** With one setting changed, or removed for null. */
  public <T> Composition with(Setting<T> setting, T value) {
    return withOnly(settings.with(setting, value));
  }

  /** With another seed, which is no longer a print of an edition. */
  public Composition withSeed(long seed) {
    return with(SettingValues.of(Settings.SEED, seed));
  }

  public Composition withTake(Take take) {
    return with(Settings.INPUT, take);
  }

  /** At a frame, or at its still frame for null. */
  public Composition atFrame(Integer frame) {
    return with(Settings.FRAME, frame);
  }

  /** With some keyframes, or none for null. */
  public Composition withKeyframes(Keyframes keyframes) {
    return with(Settings.KEYFRAMES, keyframes);
  }

  /** As a print of an edition, or alone for null. */
  public Composition asPrint(Numbering edition) {
    return with(Settings.EDITION, edition);
  }

  /** On the canvas that the sketch asks for, whatever the page. */
  Composition contained() {
    return with(Settings.FIT, Fit.CONTAIN).with(Settings.SHAPE, null);
  }

  /** With the sketch's own frames, none of them held. */
  Composition unheld() {
    return with(Settings.HOLD, null);
  }

  /** With some settings laid over its own. */
  public Composition with(SettingValues more) {
    return withOnly(more.over(settings));
  }

  /**
   * With these settings in place of its own. Its seed and its clock stay unless they have others.
   */
  public Composition withOnly(SettingValues other) {
    SettingValues start = settings.only(each -> each == Settings.SEED || each == Settings.CLOCK);
    SettingValues all = other.over(start);
    // A field's initial value may come from random() or from the date.
    boolean sameDefaults = all.only(start::has).equals(start);
    return all.equals(settings)
        ? this
        : new Composition(
            program, all, sameDefaults ? parameters : of(program, all).parameters, changes, sound);
  }

  /** With every parameter back at its default. */
  public Composition reset() {
    return new Composition(program, settings, parameters, Map.of(), sound);
  }

  /**
   * With one value as a user typed it. {@code name} may be palette.paper, palette.ink0 and so on.
   */
  public Composition with(String name, String typed) {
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
    return new Composition(program, settings, parameters, next, sound);
  }

  /** With those of some values that the code still takes. Each of the others gets a note. */
  public Composition withWhatFits(Map<String, String> values, Consumer<String> notes) {
    Composition composition = this;
    for (Map.Entry<String, String> value : values.entrySet()) {
      try {
        composition = composition.with(value.getKey(), value.getValue());
      } catch (BadInputException e) {
        notes.accept(value.getKey() + "=" + value.getValue() + " is left out. " + e.getMessage());
      }
    }
    return composition;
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

  /** The size that the sketch asks for in settings(). */
  public Size size() {
    SketchRun run = undrawnRun();
    try {
      return run.settings();
    } finally {
      run.abandon(StageFilm.Ending.CUT_SHORT);
    }
  }

  private SketchRun undrawnRun() {
    return new SketchRun(
        this, CanvasOptions.PLAIN, SketchSize.NOWHERE, RunPurpose.PICTURES, Writes.SCRATCH, false);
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
