package sketchbook.recipe;

import java.util.List;
import java.util.Optional;
import sketchbook.support.Names;

/** What a page of another shape does to the picture. */
public enum Fit {
  /** The sketch's width or height grows, so it composes a new picture that fills the page. */
  EXTEND,
  /** The whole picture is centred on its background. */
  CONTAIN,
  /** The picture's middle fills the page. */
  COVER;

  static Fit parse(String name) {
    return Names.choose("fit", name, List.of(values()), Fit::toString);
  }

  /**
   * The settings for a new page, with a fit and a shape that keep the picture of an earlier one.
   *
   * @param chosen the fit that the user has named, or null
   */
  public static SettingValues keepingPicture(SettingValues was, SettingValues now, Fit chosen) {
    Fit before = was.get(Settings.FIT).orElse(null);
    boolean samePage = Ratio.ofPage(was).equals(Ratio.ofPage(now));
    Fit fit = chosen != null ? chosen : samePage ? before : CONTAIN;
    Optional<Ratio> shape =
        before == null || before == EXTEND ? Ratio.ofPage(was) : was.get(Settings.SHAPE);
    return now.with(Settings.FIT, fit)
        .with(Settings.SHAPE, fit == null || fit == EXTEND ? null : shape.orElse(null));
  }

  @Override
  public String toString() {
    return Names.dashed(name());
  }
}
