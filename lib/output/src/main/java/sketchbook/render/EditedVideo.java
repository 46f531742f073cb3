package sketchbook.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoublePredicate;
import sketchbook.BadInputException;
import sketchbook.canvas.CanvasOptions;
import sketchbook.compile.CompiledSketch;
import sketchbook.ffmpeg.video.VideoFile;
import sketchbook.format.Format;
import sketchbook.format.Recipes;
import sketchbook.history.StoredRecipe;
import sketchbook.options.Options;
import sketchbook.plan.Timeline;
import sketchbook.recipe.Size;
import sketchbook.stage.Composition;
import sketchbook.stage.SketchException;
import sketchbook.stage.Stage;
import sketchbook.support.Numbers;

/**
 * Notices a video that is not what its recipe makes. ffmpeg and most editors carry the first clip's
 * tags over to what they cut, join or scale.
 */
public final class EditedVideo {
  private EditedVideo() {}

  /**
   * What to tell the user, if a file's size or length is not its recipe's.
   *
   * @param code the recipe's sketch, or null if that may not be run
   */
  public static Optional<String> note(StoredRecipe export, CompiledSketch code) {
    Options options = Options.of(export.recipe().settings());
    Format format = Recipes.formatOf(export.file()).orElse(null);
    if (format == null || !format.isVideo() || !format.encoding().hasPictures()) {
      return Optional.empty();
    }
    VideoFile video;
    try {
      video = VideoFile.of(export.file());
    } catch (BadInputException damaged) {
      return Optional.of(damaged.getMessage() + " Its recipe may give more than it shows.");
    }
    List<String> differences = new ArrayList<>();
    Size size = options.layout().inPixels(video.size()).pixels();
    // H.264 pads an odd side, and a GIF may have been made smaller to fit its limit.
    if (!(format == Format.GIF && options.file().isLimited())
        && !(isPadded(size.width(), video.size().width())
            && isPadded(size.height(), video.size().height()))) {
      differences.add("has " + video.size() + " pixels, and its recipe has " + size);
    }
    double frame =
        1
            / Math.min(
                Objects.requireNonNullElse(options.timing().fps(), 60.0), format.pixels().maxFps());
    DoublePredicate fits = seconds -> Math.abs(seconds - video.duration()) < frame / 2 + 0.011;
    seconds(export, code, fits)
        .filter(seconds -> !fits.test(seconds))
        .ifPresent(
            seconds ->
                differences.add(
                    "lasts " + text(video.duration()) + ", and its recipe gives " + text(seconds)));
    return differences.isEmpty()
        ? Optional.empty()
        : Optional.of(
            export.file()
                + " "
                + String.join(". It ", differences)
                + ". It has been edited, joined to others or cut short, and the recipe is only that"
                + " of the export which it began as.");
  }

  private static boolean isPadded(int side, int found) {
    return found == side || found == side + side % 2;
  }

  private static String text(double seconds) {
    return Numbers.text(Math.rint(100 * seconds) / 100) + " s";
  }

  /** A sketch may stop or wait at any frame, so it is played through if its start does not fit. */
  private static Optional<Double> seconds(
      StoredRecipe export, CompiledSketch code, DoublePredicate fits) {
    Options options = Options.of(export.recipe().settings());
    if (code == null) {
      return Optional.ofNullable(options.timing().seconds())
          .filter(seconds -> !options.timing().isRetimed());
    }
    try (Stage stage =
        new Stage(
            export.inPlaceOf(Composition.of(code, 1), note -> {}),
            options.layout()::inUnits,
            CanvasOptions.PLAIN)) {
      stage.advanceTo(1);
      Clip clip = Clip.of(options.timing(), stage, Double.POSITIVE_INFINITY);
      Timeline timeline = clip.timeline();
      if (!fits.test(timeline.count() / timeline.fps())) {
        clip.seekStart();
        int picture = timeline.first();
        while (clip.seek(picture)) {
          picture++;
        }
      }
      return Optional.of(timeline.count() / timeline.fps());
    } catch (BadInputException | SketchException toldByWhatComesNext) {
      return Optional.empty();
    }
  }
}
