package sketchbook.recipe;

import sketchbook.BadInputException;
import sketchbook.support.Numbers;

/**
 * The canvas that a recipe asks for: a size, or a paper with a margin in millimetres. A part is
 * null where the recipe does not say.
 */
public record Layout(Size size, Paper paper, Integer dpi, Double margin) {
  public static final Layout UNSAID = new Layout(null, null, null, null);

  public Layout {
    if (size != null && paper != null) {
      throw new BadInputException(
          "Give a size or a paper, not both. A paper's pixels follow from its dpi.");
    }
  }

  public static Layout of(Size size) {
    return new Layout(size, null, null, null);
  }

  /** Reads WxH as a size, and anything else as a paper. */
  public static Layout ofSizeOrPaper(String text) {
    return text.strip().matches("[\\d\\sxX×]+")
        ? of(Size.parse(text))
        : new Layout(null, Paper.parse(text), null, null);
  }

  /** Reads the parts as users write them. Any may be null. */
  public static Layout parse(String size, String paper, String dpi, String margin) {
    return new Layout(
        size == null ? null : Size.parse(size),
        paper == null ? null : Paper.parse(paper),
        dpi == null ? null : Numbers.whole("dpi", dpi, 1, 10_000),
        margin == null ? null : Paper.millimetres("The margin", margin, 0));
  }

  /** This, with what it leaves unsaid taken from another. A size replaces all of a paper. */
  public Layout over(Layout base) {
    if (size != null) {
      return this;
    }
    return new Layout(
        paper == null ? base.size : null,
        Recipe.either(paper, base.paper),
        Recipe.either(dpi, base.dpi),
        Recipe.either(margin, base.margin));
  }
}
