package sketchbook.plot;

import java.awt.Color;

/** Measures how much colours stand out from the paper. */
record PaperContrast(Color paper) {
  /** Colours within this RGB distance look the same. Channels run from 0 to 255. */
  private static final int SAME_COLOUR = 4;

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
    return squaredDistance(colour, paper) <= SAME_COLOUR * SAME_COLOUR;
  }

  boolean isFaint(Color colour) {
    return of(colour) < 0.04;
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
   * A squared colour distance in which hue counts for more than lightness, because hatching can
   * make a pen look lighter but cannot change its hue.
   */
  static double mismatch(Color pen, Color wanted) {
    double grey = (channelSum(pen) - channelSum(wanted)) / 3.0;
    return 3 * squaredDistance(pen, wanted) - 6 * grey * grey;
  }

  private static int channelSum(Color colour) {
    return colour.getRed() + colour.getGreen() + colour.getBlue();
  }

  private static double luma(Color colour) {
    return 0.299 * colour.getRed() + 0.587 * colour.getGreen() + 0.114 * colour.getBlue();
  }
}
