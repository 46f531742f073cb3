package sketchbook.recipe;

import java.util.List;

/**
 * What a plot does beyond drawing outlines.
 *
 * @param pen the width of its line in millimetres, or null if none was named
 * @param pens what --pens says, or null
 */
public record Plotting(boolean hidesLines, boolean hatches, Double pen, String pens) {
  public Plotting(boolean hidesLines, boolean hatches, Double pen) {
    this(hidesLines, hatches, pen, null);
  }

  public static Plotting of(SettingValues settings) {
    return new Plotting(
        settings.isOn(Settings.HIDE_LINES),
        settings.isOn(Settings.HATCH),
        settings.get(Settings.PEN).orElse(null),
        settings.get(Settings.PENS).orElse(null));
  }

  /** Whether some settings ask for a plot, by name or by saying what it should do. */
  public static boolean isAskedBy(SettingValues settings) {
    return settings.get(Settings.PLOTTER).orElse(hasDetails(settings));
  }

  public static boolean hasDetails(SettingValues settings) {
    return settings.given().stream()
        .anyMatch(setting -> isDetail(setting) && settings.isOn(setting));
  }

  /** The settings with nothing of a plot in them. */
  public static SettingValues removedFrom(SettingValues settings) {
    return settings.only(setting -> setting != Settings.PLOTTER && !isDetail(setting));
  }

  /** Whether a setting says how a plot is drawn. */
  public static boolean isDetail(Setting<?> setting) {
    return List.of(
            Settings.HIDE_LINES, Settings.HATCH, Settings.PEN, Settings.PEN_TEXT, Settings.PENS)
        .contains(setting);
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
