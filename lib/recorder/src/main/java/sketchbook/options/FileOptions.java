package sketchbook.options;

import sketchbook.picture.PageLayout;
import sketchbook.recipe.Quality;

/**
 * How pictures become the bytes of a file.
 *
 * @param maxBytes 0 for no limit
 */
public record FileOptions(Quality quality, long maxBytes, boolean transparent, PageLayout layout) {
  public static final FileOptions USUAL = of(Quality.GOOD);

  public static FileOptions of(Quality quality) {
    return new FileOptions(quality, 0, false, PageLayout.OWN);
  }

  public boolean isLimited() {
    return maxBytes > 0;
  }
}
