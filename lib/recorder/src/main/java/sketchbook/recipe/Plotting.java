package sketchbook.recipe;

import java.util.List;

/**
 * What a plot does beyond drawing outlines.
 *
 * @param pen the width of its line in millimetres, or null if none was named
 */
public record Plotting(boolean hidesLines, boolean hatches, Double pen) {
  public static Plotting of(SettingValues settings) {
    return new Plotting(
        settings.isOn(Settings.HIDE_LINES),
        settings.isOn(Settings.HATCH),
        settings.get(Settings.PEN).orElse(null));
  }

  /** Whether some settings ask for a plot, by name or by saying what it should do. */
  public static boolean isAskedBy(SettingValues settings) {
    return settings.get(Settings.PLOTTER).orElse(of(settings).followsThePicture());
  }

  /** The settings with nothing of a plot in them. */
  public static SettingValues removedFrom(SettingValues settings) {
    return settings.only(setting -> setting != Settings.PLOTTER && !isDetail(setting));
  }

  /** Whether a setting is one of these three. */
  public static boolean isDetail(Setting<?> setting) {
    return List.of(Settings.HIDE_LINES, Settings.HATCH, Settings.PEN).contains(setting);
  }

  /** Whether this asks for more than the bare outlines. */
  public boolean followsThePicture() {
    return hidesLines || hatches || pen != null;
  }

  /** The settings that ask for this plot, with nothing left to a default. */
  public SettingValues settings() {
    return SettingValues.of(Settings.PLOTTER, true)
        .with(Settings.HIDE_LINES, hidesLines)
        .with(Settings.HATCH, hatches)
        .with(Settings.PEN, pen);
  }
}
