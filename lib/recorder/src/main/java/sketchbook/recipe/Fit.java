package sketchbook.recipe;

import java.util.List;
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

  @Override
  public String toString() {
    return Names.dashed(name());
  }
}
