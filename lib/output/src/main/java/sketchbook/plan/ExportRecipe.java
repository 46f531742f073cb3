package sketchbook.plan;

import java.util.stream.Collectors;
import sketchbook.format.Destination;
import sketchbook.history.ExportLog;
import sketchbook.history.OriginalFiles;
import sketchbook.history.RecipeBuilder;
import sketchbook.options.Options;
import sketchbook.options.Timing;
import sketchbook.parameter.Parameter;
import sketchbook.picture.Page;
import sketchbook.recipe.Fit;
import sketchbook.recipe.Plotting;
import sketchbook.recipe.Recipe;
import sketchbook.recipe.RecipeWriter;
import sketchbook.recipe.Setting;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Settings;
import sketchbook.recipe.Size;
import sketchbook.stage.Composition;
import sketchbook.support.Progress;

/** The recipes that an export carries: its plan, with what only running the sketch has told. */
public final class ExportRecipe {
  private final Composition composition;
  private final Destination destination;

  /** Read once, so that the recipe names the files that the history has kept. */
  private final OriginalFiles original;

  public ExportRecipe(Composition composition, Destination destination) {
    this.composition = composition;
    this.destination = destination;
    original = new OriginalFiles(composition.program());
  }

  /** Puts into the history what the recipe names. */
  public void keepOriginal(Progress progress) {
    ExportLog.keep(composition, original, destination.path(), progress);
  }

  /** Its rate matters to a still only for how long its blur lasts. */
  public String ofStill(Page page, Fit fit, int frame) {
    Timing timing = composition.timing();
    return RecipeWriter.compact(
        of(
            page,
            fit,
            SettingValues.of(Settings.FRAME, frame)
                .with(Settings.FPS, timing.isBlurred() ? timing.fps() : null)));
  }

  public Recipe ofClip(Page page, Fit fit, Timeline timeline) {
    Retiming retiming = timeline.retiming();
    return of(
        page,
        fit,
        SettingValues.of(Settings.FRAMES, timeline.range())
            .with(Settings.DURATION, timeline.seconds())
            .with(Settings.WHOLE_PIECE, retiming == null ? null : retiming.askedSeconds())
            .with(Settings.FPS, timeline.fps()));
  }

  /** A clip's recipe, for the file of one of its pictures. */
  public static Recipe ofPicture(Recipe clip, int picture, int frame) {
    return clip.with(
        clip.settings()
            .with(Settings.FRAME, frame)
            .with(Settings.PICTURE, clip.settings().has(Settings.RETIME) ? picture : null));
  }

  /** For a sheet, whose first still has a size, a fit and a frame. */
  public String ofSheet(Size size, Fit fit, int frame) {
    SettingValues stored =
        composition
            .usedSettings()
            .in(Setting.Scope.SKETCH)
            .withDefaults()
            .with(Settings.SIZE, size)
            .with(Settings.FRAME, frame);
    // A thumbnail's sides are rounded, which must not change the picture that its recipe gives.
    return RecipeWriter.compact(
        whole(
            Options.keepingPicture(
                composition.settings().with(Settings.FIT, fit),
                stored,
                fit == Fit.COVER ? fit : null)));
  }

  private Recipe of(Page page, Fit fit, SettingValues frames) {
    SettingValues stored =
        frames
            .with(Settings.FIT, fit)
            .over(composition.usedSettings().only(Setting::changesPixels).without(Settings.FPS))
            .withDefaults();
    String changed =
        composition.changed().stream().map(Parameter::name).collect(Collectors.joining(","));
    stored = stored.with(Settings.CHANGED, changed.isEmpty() ? null : changed);
    stored = fit == Fit.EXTEND ? stored.without(Settings.SHAPE) : stored;
    stored =
        composition.layout().isOnPaper()
            ? stored.with(Settings.DPI, composition.layout().dpi())
            : stored.with(Settings.SIZE, page.pixels());
    // With its details, the recipe of a plot's preview gives that preview again.
    if (composition.options().isPlot() && !destination.format().isVector()) {
      stored = Plotting.of(stored).settings().over(stored);
    }
    return whole(stored);
  }

  private Recipe whole(SettingValues stored) {
    return new RecipeBuilder(composition, destination.folder()).whole(stored, original);
  }
}
