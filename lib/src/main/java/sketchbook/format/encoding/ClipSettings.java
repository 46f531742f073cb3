package sketchbook.format.encoding;

import java.util.function.Consumer;
import java.util.function.IntFunction;
import sketchbook.media.Sound;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Settings;
import sketchbook.recipe.Size;

/**
 * What a {@link FrameWriter} must know of the frames that it will get.
 *
 * @param sound null for none
 * @param recipe the JSON to embed, given a picture's number; empty for none
 */
public record ClipSettings(
    OutputFile file,
    Size size,
    double fps,
    SettingValues settings,
    Sound.Excerpt sound,
    IntFunction<String> recipe,
    Consumer<String> notes) {
  public boolean isTransparent() {
    return settings.isOn(Settings.TRANSPARENT);
  }
}
