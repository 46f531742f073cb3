package sketchbook.recipe;

import sketchbook.BadInputException;
import sketchbook.support.Names;
import sketchbook.support.Numbers;

/** A width and a height, in pixels or in a sketch's units. */
public record Size(int width, int height) {
  public static final long MAX_PIXELS = 200_000_000;

  public Size {
    if (width < 1 || height < 1) {
      throw new BadInputException(
          "A size of " + width + "x" + height + " is empty. Each side needs 1 pixel or more.");
    }
  }

  /** This, if it is not too large for a picture in memory. The page of an SVG or a PDF may be. */
  public Size checked() {
    if ((long) width * height > MAX_PIXELS) {
      throw new BadInputException(
          "A size of "
              + this
              + " is over the limit of 200 megapixels. Ask for a smaller size or a lower dpi.");
    }
    return this;
  }

  /** Reads 1920x1080. */
  public static Size parse(String text) {
    String[] sides = text.split("[xX×]", -1);
    if (sides.length != 2) {
      throw new BadInputException(
          "A size is written as 1920x1080, not " + Names.quoted(text) + ".");
    }
    return new Size(
        Numbers.whole("The size's width", sides[0], 1, MAX_PIXELS),
        Numbers.whole("The size's height", sides[1], 1, MAX_PIXELS));
  }

  @Override
  public String toString() {
    return width + "x" + height;
  }
}
