package sketchbook.render;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import sketchbook.BadInputException;
import sketchbook.canvas.CanvasOptions;
import sketchbook.compile.SketchTraits;
import sketchbook.format.Destination;
import sketchbook.format.encoding.ReplacedFiles;
import sketchbook.history.ExportLog;
import sketchbook.history.OriginalFiles;
import sketchbook.history.RecipeBuilder;
import sketchbook.parameter.Parameter;
import sketchbook.picture.Bleed;
import sketchbook.picture.Page;
import sketchbook.picture.Picture;
import sketchbook.recipe.Fit;
import sketchbook.recipe.Plotting;
import sketchbook.recipe.Recipe;
import sketchbook.recipe.RecipeWriter;
import sketchbook.recipe.Setting;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Settings;
import sketchbook.recipe.Size;
import sketchbook.runtime.Writes;
import sketchbook.stage.MotionBlur;
import sketchbook.stage.Stage;
import sketchbook.stage.Variation;
import sketchbook.support.Progress;

/** One export of a variation. Interrupt its thread to stop it. */
public final class Render {
  final Variation variation;
  final Destination destination;
  private Writes writes = Writes.SCRATCH;
  private OriginalFiles original;

  /** The options that this output has no use for. */
  private final List<Setting<?>> ignored;

  /**
   * The variation's settings apply as far as the destination has a use for them.
   *
   * @param options settings that win over those, and for which it is an error if it has none
   */
  public Render(Variation variation, SettingValues options, Destination destination) {
    SettingValues all = options.over(variation.settings());
    // A stored recipe that says no more than "plotter" is an SVG's or a PDF's. As pixels it gives
    // the sketch's own picture.
    boolean canPlot =
        destination.format().isVector()
            || !destination.isClip() && all.given().stream().anyMatch(Plotting::isDetail);
    boolean plot = Plotting.isAskedBy(options) || Plotting.isAskedBy(all) && canPlot;
    Set<Setting.Feature> features = new HashSet<>(destination.features(plot));
    if (all.has(Settings.PICTURE)
        && !options.has(Settings.FRAME)
        && !options.has(Settings.RETIME)
        && features.contains(Setting.Feature.PIXELS)) {
      // A file of a retimed sequence is made again as a picture of that clip.
      features.add(Setting.Feature.CLIP);
    }
    for (Setting<?> option : options.given()) {
      boolean onlyBecauseOfThePlot = option.fits(destination.features(false));
      Optional<String> refusal =
          option.refusal(onlyBecauseOfThePlot ? "a plot" : destination.format().toString());
      if (options.isOn(option) && !option.fits(features) && refusal.isPresent()) {
        throw new BadInputException(refusal.get());
      }
    }
    SettingValues fitting = all.only(setting -> setting.fits(features));
    this.variation =
        variation.withOnly(
            plot ? fitting.with(Settings.PLOTTER, true) : Plotting.removedFrom(fitting));
    this.destination = destination;
    // A limit is too easily taken for kept, so even a stored one is named.
    ignored =
        all.only(
                setting ->
                    all.isOn(setting)
                        && (options.has(setting) || setting == Settings.MAX_FILE)
                        && !hasEffect(setting))
            .given();
  }

  private boolean hasEffect(Setting<?> setting) {
    if (setting == Settings.FPS) {
      return destination.isClip() || MotionBlur.isOn(settings());
    } else if (setting == Settings.DPI) {
      return destination.format().isStill() || settings().has(Settings.PAPER);
    }
    return settings().has(setting);
  }

  /**
   * Draws and writes. Whatever can be refused is refused before anything is written. The sketch's
   * own files go to scratch.
   */
  public void run(Progress progress) {
    destination.check();
    if (needsShapes()) {
      new ShapeRender(this, progress).run();
    } else if (destination.isClip()) {
      new ClipRender(this, progress).run();
    } else {
      still(progress);
    }
  }

  /** As {@link #run}, and the sketch's own files are written in place. */
  public void runWithOwnFiles(ReplacedFiles replaced, Progress progress) {
    writes = Writes.inPlace(replaced, frame -> true);
    try {
      run(progress);
    } finally {
      List<Path> written = writes.finish();
      if (!written.isEmpty()) {
        progress.note(
            "The sketch wrote "
                + (written.size() == 1
                    ? "1 file of its own, "
                    : written.size() + " files of its own, such as ")
                + written.get(0)
                + ". Add --no-own-files to have none.");
      }
      replaced.finish().ifPresent(progress::note);
    }
  }

  SettingValues settings() {
    return variation.settings();
  }

  boolean isPlot() {
    return settings().isOn(Settings.PLOTTER);
  }

  private boolean needsShapes() {
    return destination.format().isVector() || isPlot();
  }

  /** Gets ready to write, once the sketch has started and nothing has been refused. */
  void prepare(Progress progress) {
    destination.prepare();
    ignored.forEach(
        option ->
            progress.note(
                option + " does nothing for this " + destination.format() + ", and is left out."));
    ExportLog.keep(variation, original(), destination.path(), progress);
    SketchTraits traits = variation.program().traits();
    if (traits.readsInput() && variation.take().isEmpty()) {
      progress.note(
          traits.readsMouse()
              ? "This sketch reads the mouse, and has no take. Record one in the studio, or rest"
                  + " the pointer with --mouse X,Y."
              : "This sketch reads the keyboard, and has no take. Record one in the studio.");
    } else if (!traits.readsInput() && !variation.take().isEmpty()) {
      progress.note(
          "This sketch reads neither the mouse nor the keyboard, so its input is left out.");
    }
  }

  /** Opens a stage for this export. */
  Stage open(Function<Size, Page> paging, Progress progress) {
    // A plot needs the background, to know the colour of its paper.
    boolean transparent = settings().isOn(Settings.TRANSPARENT) && !isPlot();

    return new Stage(
        variation,
        paging,
        new CanvasOptions(transparent, needsShapes(), false, progress::note),
        writes);
  }

  Page inPixels(Size asked) {
    Page page = Page.inPixels(asked, settings());
    destination.format().check(new Bleed(settings()).around(page.pixels()));
    return page;
  }

  private void still(Progress progress) {
    try (Stage stage = open(this::inPixels, progress)) {
      prepare(progress);
      if (settings().isOn(Settings.RETIME)) {
        pictureOfClip(stage, settings().get(Settings.PICTURE).orElseThrow());
        return;
      }
      SettingValues shown = seekStill(stage, progress);
      // The rate matters to a still only for how long its blur lasts.
      Double fps = MotionBlur.isOn(settings()) ? settings().get(Settings.FPS).orElse(null) : null;
      String recipe =
          RecipeWriter.compact(recipe(stage.page(), stage.fit(), shown.with(Settings.FPS, fps)));
      destination.write(MotionBlur.lastPicture(stage, fps), settings(), recipe);
    }
  }

  private void pictureOfClip(Stage stage, int number) {
    stage.advanceTo(1);
    Clip clip = clip(stage);
    clip.seek(number);
    SettingValues shown =
        clip.settings().with(Settings.FRAME, stage.frame()).with(Settings.PICTURE, number);
    String recipe = RecipeWriter.compact(recipe(stage.page(), stage.fit(), shown));
    Picture picture = new Picture(stage.page().pixels());
    try (MotionBlur blur = new MotionBlur(stage, picture.size(), true)) {
      blur.start(picture, clip.millisAt(number), clip.period()).run();
    }
    destination.write(picture, settings(), recipe);
  }

  Clip clip(Stage stage) {
    return Clip.of(
        settings(),
        stage,
        destination.isClip() ? destination.format().pixels().maxFps() : Double.POSITIVE_INFINITY);
  }

  /** Runs a stage to the frame that a still shows, and returns that frame as a setting. */
  SettingValues seekStill(Stage stage, Progress progress) {
    stage.advanceTo(1);
    if (settings().has(Settings.FRAME)) {
      for (int target = settings().get(Settings.FRAME).orElseThrow(); stage.frame() < target; ) {
        stage.advanceTo(stage.frame() + 1);
        progress.advanced(stage.frame(), target);
      }
    } else if (Clip.isNamedBy(settings()) && !clip(stage).reachesTheEnd()) {
      // The still of a clip's recipe is that clip's last frame.
      Clip clip = clip(stage);
      for (int picture = 1; clip.seek(picture); picture++) {
        progress.advanced(picture, clip.last());
      }
    } else {
      stage.advanceToStill(() -> progress.advanced(stage.frame(), stage.stillFrame()));
    }
    progress.advanced(stage.frame(), stage.frame());
    return SettingValues.of(Settings.FRAME, stage.frame());
  }

  /** The recipe for this export, with the frames that were written and the defaults filled in. */
  Recipe recipe(Page page, Fit fit, SettingValues frames) {
    SettingValues stored =
        frames
            .with(Settings.FIT, fit)
            .over(variation.usedSettings().only(Setting::changesPixels).without(Settings.FPS))
            .withDefaults();
    String changed =
        variation.changed().stream().map(Parameter::name).collect(Collectors.joining(","));
    stored = stored.with(Settings.CHANGED, changed.isEmpty() ? null : changed);
    stored = fit == Fit.EXTEND ? stored.without(Settings.SHAPE) : stored;
    stored =
        stored.has(Settings.PAPER)
            ? stored.with(Settings.DPI, Page.dpi(stored))
            : stored.with(Settings.SIZE, page.pixels());
    // With its details, the recipe of a plot's preview gives that preview again.
    if (isPlot() && !destination.format().isVector()) {
      stored = Plotting.of(stored).settings().over(stored);
    }
    return new RecipeBuilder(variation, destination.folder()).whole(stored, original());
  }

  /** Read once, so that the recipe names the files that the history has kept. */
  private OriginalFiles original() {
    original = original != null ? original : new OriginalFiles(variation.program());
    return original;
  }
}
