package sketchbook.recipe;

import java.math.BigInteger;
import sketchbook.BadInputException;
import sketchbook.support.Names;
import sketchbook.support.Numbers;

/** A shape, as a width and a height in their lowest terms. */
public record Ratio(long width, long height) {
  /** Lengths on paper are kept to this part of a millimetre. */
  private static final double STEPS = 1e4;

  public Ratio {
    long common = BigInteger.valueOf(width).gcd(BigInteger.valueOf(height)).longValue();
    width /= common;
    height /= common;
  }

  /** Reads 4:5, 1.91:1 or 1920x1080. */
  public static Ratio parse(String text) {
    String[] sides = text.split("[:xX×]", -1);
    if (sides.length != 2) {
      throw new BadInputException("A shape is written as 4:5, not " + Names.quoted(text) + ".");
    }
    return of(
        Numbers.decimal("The shape's width", sides[0], 0.001, 1e12),
        Numbers.decimal("The shape's height", sides[1], 0.001, 1e12));
  }

  public static Ratio of(double width, double height) {
    return new Ratio(Math.round(width * STEPS), Math.round(height * STEPS));
  }

  /** Whether the two look like one shape, as A4 and A3 do. */
  public boolean isNear(Ratio other) {
    return Math.abs((double) width / height * other.height / other.width - 1) < 0.005;
  }

  /** Pixels of this shape, with even sides as video needs. */
  public Size withShortSide(int side) {
    double scale = side / 2.0 / Math.min(width, height);
    return new Size((int) (2 * Math.rint(width * scale)), (int) (2 * Math.rint(height * scale)));
  }

  @Override
  public String toString() {
    return width + ":" + height;
  }
}
