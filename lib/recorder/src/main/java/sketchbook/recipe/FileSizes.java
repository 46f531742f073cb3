package sketchbook.recipe;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sketchbook.BadInputException;
import sketchbook.support.Names;
import sketchbook.support.Numbers;

/** The sizes of files as users write them. A megabyte is a million bytes, as in upload limits. */
public final class FileSizes {
  private static final Pattern SIZE = Pattern.compile("(?i)(.*?[\\d.])\\s*(?:([kmg])(i?)b?|b)");

  private FileSizes() {}

  /** Reads 5MB, 800kB, 1.5GB or 8MiB as bytes, and 'none' as 0. */
  static long parse(String text) {
    Matcher size = SIZE.matcher(text.strip());
    if (text.strip().equalsIgnoreCase("none")) {
      return 0;
    } else if (!size.matches()) {
      throw new BadInputException(
          "A file's size needs its unit, as in 5MB or 800kB, not " + Names.quoted(text) + ".");
    }
    double unit =
        size.group(2) == null
            ? 1
            : Math.pow(
                size.group(3).isEmpty() ? 1000 : 1024,
                1 + "kmg".indexOf(size.group(2).toLowerCase(Locale.ROOT)));
    return Math.max(
        1, Math.round(unit * Numbers.decimal("A file's size", size.group(1), 0.001, 1e6)));
  }

  static String text(long bytes) {
    return bytes == 0
        ? "none"
        : bytes < 1_000_000 ? Numbers.text(bytes / 1e3) + "kB" : Numbers.text(bytes / 1e6) + "MB";
  }

  /**
   * The error for a limit that even the smallest form of a file, of {@code least} bytes, is over.
   */
  public static BadInputException tooSmall(long limit, long least) {
    // The recipe in the file names the limit, so another limit may make it a few bytes longer.
    long enough = new BigDecimal(least + 32).round(new MathContext(2, RoundingMode.UP)).longValue();
    return new BadInputException(
        "It does not fit in "
            + text(limit)
            + ". The least that it can take is --max-file "
            + text(enough)
            + ".");
  }
}
