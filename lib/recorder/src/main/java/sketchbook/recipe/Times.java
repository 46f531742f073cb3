package sketchbook.recipe;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import sketchbook.BadInputException;
import sketchbook.support.Names;
import sketchbook.support.Numbers;

/** Reads dates and durations as users write them. */
public final class Times {
  /** The user's own time zone. A sketch that reads the date makes UTC the default. */
  public static final ZoneId LOCAL_ZONE = ZoneId.systemDefault();

  private Times() {}

  static LocalDateTime dateTime(String text) {
    try {
      return LocalDateTime.parse(text.strip().replace(' ', 'T'));
    } catch (DateTimeParseException e) {
      throw new BadInputException(
          "The clock is written as 2025-03-21T14:30:00, not " + Names.quoted(text) + ".");
    }
  }

  /** Reads 500ms, 10s, 2min or 1h. With no unit it is in seconds. */
  static double seconds(String text) {
    String lower = text.strip().toLowerCase(Locale.ROOT);
    String number = lower.replaceFirst("(ms|s|min|m|h)$", "");
    double unit =
        switch (lower.substring(number.length())) {
          case "ms" -> 0.001;
          case "min", "m" -> 60;
          case "h" -> 3600;
          default -> 1;
        };
    return Numbers.decimal("A duration", number, 0.001, Double.POSITIVE_INFINITY) * unit;
  }

  /** Reads a duration, or 'none' as 0. */
  static double secondsOrNone(String text) {
    return text.strip().matches("(?i)none|0s?") ? 0 : seconds(text);
  }
}
