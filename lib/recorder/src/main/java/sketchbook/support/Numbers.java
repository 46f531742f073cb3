package sketchbook.support;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import sketchbook.BadInputException;

/** Numbers as users type them and as recipes hold them, in every locale alike. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  private Numbers() {}

  /** Reads a finite number within bounds. {@code what} names it in the error. */
  public static double decimal(String what, String text, double min, double max) {
    String digits = text.strip();
    if (!DECIMAL.matcher(digits).matches()) {
      String cure = digits.contains(",") ? " Write decimals with a point, and no commas." : "";
      throw new BadInputException(
          what + " must be a number, not " + Names.quoted(text) + "." + cure);
    }
    double value = Double.parseDouble(digits);
    if (!Double.isFinite(value) || value < min || value > max) {
      throw new BadInputException(
          what + " must be " + range(min, max) + ", not " + Names.quoted(text) + ".");
    }
    return value;
  }

  /** Reads a whole number within bounds. */
  public static int whole(String what, String text, double min, double max) {
    decimal(what, text, min, max);
    double value = decimal(what, text, Integer.MIN_VALUE, Integer.MAX_VALUE);
    if (value != Math.rint(value)) {
      throw new BadInputException(
          what + " must be a whole number, not " + Names.quoted(text) + ".");
    }
    return (int) value;
  }

  /** Reads a seed, which is any {@code long}. */
  public static long seed(String text) {
    try {
      return Long.parseLong(text.strip().replaceFirst("\\.0*$", ""));
    } catch (NumberFormatException e) {
      throw new BadInputException(
          "A seed is a whole number of up to 18 digits, not " + Names.quoted(text) + ".");
    }
  }

  /** Splits A..B. A single number is both ends. */
  public static String[] rangeEnds(String option, String text) {
    String[] ends = text.split("\\.\\.", -1);
    if (ends.length > 2) {
      throw new BadInputException(
          option + " takes a range such as 1..24, not " + Names.quoted(text) + ".");
    }
    return new String[] {ends[0], ends[ends.length - 1]};
  }

  /** Bounds in words. Either may be infinite. */
  public static String range(double min, double max) {
    if (Double.isFinite(min)) {
      return Double.isFinite(max) ? text(min) + " to " + text(max) : text(min) + " or more";
    }
    return Double.isFinite(max) ? text(max) + " or less" : "any finite number";
  }

  /** The shortest plain digits that read back as this number. */
  public static String text(Number number) {
    return Double.isFinite(number.doubleValue())
        ? new BigDecimal(number.toString()).stripTrailingZeros().toPlainString()
        : number.toString();
  }
}
