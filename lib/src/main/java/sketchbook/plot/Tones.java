package sketchbook.plot;

import java.awt.Color;

/** How colours stand against a paper. */
record Tones(Color paper) {
  /** Colours no further apart than this, of 255 for each channel, look the same. */
  private static final int ALIKE = 4;

  /** From 0 for the paper's own colour to 1 for black on white, or white on black. */
  double of(Color colour) {
    double red = colour.getRed() - paper.getRed();
    double green = colour.getGreen() - paper.getGreen();
    double blue = colour.getBlue() - paper.getBlue();
    // A colour as light as the paper still shows, by its hue.
    double hue = Math.max(Math.abs(red), Math.max(Math.abs(green), Math.abs(blue))) / 2;
    return Math.max(Math.abs(luma(colour) - luma(paper)), hue) / 255 * colour.getAlpha() / 255;
  }

  boolean isPaper(Color colour) {
    return squaredDistance(colour, paper) <= ALIKE * ALIKE;
  }

  boolean isDark() {
    return luma(paper) < 128;
  }

  static double squaredDistance(Color one, Color other) {
    int red = one.getRed() - other.getRed();
    int green = one.getGreen() - other.getGreen();
    int blue = one.getBlue() - other.getBlue();
    return red * red + green * green + blue * blue;
  }

  /**
   * As the squared distance, with hue counting for more: hatching can thin a pen, but not tint it.
   */
  static double mismatch(Color pen, Color wanted) {
    double grey =
        (pen.getRed()
                + pen.getGreen()
                + pen.getBlue()
                - wanted.getRed()
                - wanted.getGreen()
                - wanted.getBlue())
            / 3.0;
    return 3 * squaredDistance(pen, wanted) - 6 * grey * grey;
  }

  private static double luma(Color colour) {
    return 0.299 * colour.getRed() + 0.587 * colour.getGreen() + 0.114 * colour.getBlue();
  }
}
