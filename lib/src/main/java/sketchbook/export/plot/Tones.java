package sketchbook.export.plot;

import java.awt.Color;
import java.util.stream.DoubleStream;

/** How colours stand against a paper. */
record Tones(Color paper) {
  /** Colours whose channels all differ by no more than this look the same. */
  private static final int ALIKE = 3;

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
    return DoubleStream.of(fromPaper(colour)).allMatch(step -> Math.abs(step) <= ALIKE);
  }

  boolean isDark() {
    return luma(paper) < 128;
  }

  /**
   * The angle, in degrees, between two colours as seen from the paper's. Tints of one ink have
   * none.
   */
  double apart(Color one, Color other) {
    double[] a = fromPaper(one);
    double[] b = fromPaper(other);
    double lengths = Math.sqrt(dot(a, a) * dot(b, b));
    return lengths == 0
        ? 0
        : Math.toDegrees(StrictMath.acos(Math.max(-1, Math.min(1, dot(a, b) / lengths))));
  }

  private double[] fromPaper(Color colour) {
    return new double[] {
      colour.getRed() - paper.getRed(),
      colour.getGreen() - paper.getGreen(),
      colour.getBlue() - paper.getBlue()
    };
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  private static double luma(Color colour) {
    return 0.299 * colour.getRed() + 0.587 * colour.getGreen() + 0.114 * colour.getBlue();
  }
}
