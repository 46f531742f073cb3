package sketchbook.render;

import java.util.function.IntSupplier;
import sketchbook.recipe.FrameRange;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Settings;
import sketchbook.runtime.Clock;
import sketchbook.stage.Stage;

/**
 * How --retime spreads the whole of a piece over a clip. The picture after the last would be the
 * one just past the piece's end, so a loop keeps its seam.
 *
 * @param askedSeconds the piece's length if the user gave it, or null
 * @param lastFrame the piece's last frame
 * @param pictures how many the whole piece comes to
 * @param rate the pictures in one second of the sketch's time
 */
record Retiming(Double askedSeconds, int lastFrame, int pictures, double rate) {
  /** A sketch may stop, wait or change its rate at any frame, so a second run finds its length. */
  static Retiming of(SettingValues settings, Stage stage, double fps) {
    Double asked =
        settings.get(Settings.DURATION).or(() -> settings.get(Settings.WHOLE_PIECE)).orElse(null);
    int pictures = (int) Math.max(1, Math.rint(settings.get(Settings.RETIME).orElseThrow() * fps));
    try (Stage ahead = stage.openAgain()) {
      ahead.advanceTo(1);
      IntSupplier last =
          () ->
              asked == null
                  ? ahead.length()
                  : ahead.clock().frameAt(Math.max(0, 1000 * asked - 1e-3));
      while (ahead.frame() < Math.min(FrameRange.MAX_FRAME, last.getAsInt())) {
        ahead.advanceTo(ahead.frame() + 1);
      }
      int frame = last.getAsInt();
      Clock clock = ahead.clock();
      double millis =
          asked != null
              ? 1000 * asked
              : Math.max(
                  clock.millisAt(frame + 1),
                  clock.hasWaited() ? clock.millisAt(frame) + 1000 / clock.rate() : 0);
      return new Retiming(asked, frame, pictures, 1000 * pictures / millis);
    }
  }
}
