package sketchbook.recipe;

import sketchbook.BadInputException;
import sketchbook.support.Names;
import sketchbook.support.Numbers;

/**
 * Frames a second. Television's rates, such as 29.97, are exactly a whole number times 1000/1001.
 */
public final class FrameRates {
  private static final double MIN = 0.1;
  private static final double MAX = 1000;

  private FrameRates() {}

  /** Reads a number or a fraction. */
  static double parse(String text) {
    String[] parts = text.split("/", 2);
    double fps =
        parts.length == 1
            ? Numbers.decimal("fps", text, MIN, MAX)
            : Numbers.decimal("The top of fps", parts[0], 1, 1e9)
                / Numbers.decimal("The bottom of fps", parts[1], 1, 1e9);
    if (fps < MIN || fps > MAX) {
      throw new BadInputException("fps must be from 0.1 to 1000, not " + Names.quoted(text) + ".");
    }
    return isTelevision(fps) ? Math.round(fps) * 1000 / 1001.0 : fps;
  }

  private static boolean isTelevision(double fps) {
    return Math.round(fps) >= 24 && Math.abs(Math.round(fps) / 1.001 - fps) < 0.005;
  }

  /** A number, or for one of television's rates a fraction such as 30000/1001. */
  public static String text(double fps) {
    return isTelevision(fps) ? Math.round(fps) * 1000 + "/1001" : Numbers.text(fps);
  }
}
