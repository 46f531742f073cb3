package sketchbook.options;

import java.nio.file.Path;
import sketchbook.picture.PageLayout;
import sketchbook.recipe.Fit;
import sketchbook.recipe.InputFile;
import sketchbook.recipe.Numbering;
import sketchbook.recipe.Plotting;
import sketchbook.recipe.Quality;
import sketchbook.recipe.Ratio;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Settings;

/**
 * What some settings mean, with their defaults filled in. The stage, the writers and the studio
 * read these records, and never the table of settings.
 *
 * @param seed null if none is named
 * @param plot null for the sketch's own picture
 * @param penText whether a plot has text in single strokes
 * @param camera the file that a camera sees, or null
 */
public record Options(
    Long seed,
    Numbering edition,
    Timing timing,
    PageLayout layout,
    FileOptions file,
    Plotting plot,
    boolean penText,
    Path camera) {
  private static final int USUAL_DPI = 300;

  public static Options of(SettingValues given) {
    SettingValues all = given.withDefaults();
    PageLayout layout =
        new PageLayout(
            all.orNull(Settings.SIZE),
            all.orNull(Settings.PAPER),
            all.get(Settings.DPI).orElse(all.has(Settings.PAPER) ? USUAL_DPI : 0),
            given.get(Settings.MARGIN).orElse(0.0),
            all.get(Settings.BLEED).orElse(0.0),
            all.orNull(Settings.FIT),
            all.orNull(Settings.SHAPE));
    return new Options(
        all.orNull(Settings.SEED),
        all.get(Settings.EDITION).orElse(Numbering.ALONE),
        new Timing(
            all.orNull(Settings.FRAME),
            all.orNull(Settings.FRAMES),
            all.orNull(Settings.DURATION),
            all.orNull(Settings.RETIME),
            all.orNull(Settings.WHOLE_PIECE),
            all.orNull(Settings.PICTURE),
            all.orNull(Settings.HOLD),
            all.orNull(Settings.FPS),
            all.get(Settings.SHUTTER).orElse(0.0),
            all.get(Settings.SAMPLES).orElse(1)),
        layout,
        new FileOptions(
            all.get(Settings.QUALITY).orElse(Quality.GOOD),
            all.get(Settings.MAX_FILE).orElse(0L),
            all.isOn(Settings.TRANSPARENT),
            layout),
        Plotting.isAskedBy(given) ? Plotting.of(given) : null,
        all.isOn(Settings.PEN_TEXT),
        all.get(Settings.VIDEO).flatMap(InputFile::path).orElse(null));
  }

  public boolean isPlot() {
    return plot != null;
  }

  /**
   * The settings for a new page, with a fit and a shape that keep the picture of an earlier one.
   *
   * @param chosen the fit that the user has named, or null
   */
  public static SettingValues keepingPicture(SettingValues was, SettingValues now, Fit chosen) {
    PageLayout before = of(was).layout;
    boolean samePage = before.pageShape().equals(of(now).layout.pageShape());
    Fit fit = chosen != null ? chosen : samePage ? before.fit() : Fit.CONTAIN;
    Ratio shape =
        before.fit() == null || before.fit() == Fit.EXTEND
            ? before.pageShape().orElse(null)
            : before.shape();
    return now.with(Settings.FIT, fit)
        .with(Settings.SHAPE, fit == null || fit == Fit.EXTEND ? null : shape);
  }
}
