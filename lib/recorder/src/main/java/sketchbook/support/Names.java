package sketchbook.support;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import sketchbook.BadInputException;

/** How names are matched: case, dashes, underscores and spaces don't matter. */
public final class Names {
  private Names() {}

  /** The form in which two spellings of one name are equal. */
  public static String key(String name) {
    StringBuilder key = new StringBuilder();
    for (char c : name.toLowerCase(Locale.ROOT).toCharArray()) {
      if (c != '-' && c != '_' && !Character.isWhitespace(c)) {
        key.append(c);
      }
    }
    return key.toString();
  }

  /** WildIvy as wild-ivy. */
  public static String dashed(String name) {
    return name.replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})|_", "-").toLowerCase(Locale.ROOT);
  }

  /** The option that has this name: spelt exactly so if there is one, and else loosely. */
  public static <T> Optional<T> find(
      String name, Collection<T> options, Function<T, String> nameOf) {
    return options.stream()
        .filter(option -> nameOf.apply(option).equals(name))
        .findFirst()
        .or(
            () ->
                options.stream()
                    .filter(option -> key(nameOf.apply(option)).equals(key(name)))
                    .findFirst());
  }

  /**
   * The option that has a name. An unknown name is an error that says what {@code kind} was wanted.
   */
  public static <T> T choose(
      String kind, String name, Collection<T> options, Function<T, String> nameOf) {
    return find(name, options, nameOf)
        .orElseThrow(() -> unknown(kind, name, options.stream().map(nameOf).toList()));
  }

  /** The error for a name that is none of the known ones. It offers the nearest. */
  public static BadInputException unknown(String kind, String name, List<String> known) {
    String cause = "There is no " + kind + " " + quoted(name) + ". ";
    if (known.isEmpty()) {
      return new BadInputException(cause + "There are none to choose from.");
    }
    String typed = key(shortened(name));
    // Of two that are as near, take the longer: a letter is more often left out than mistyped.
    String nearest =
        Collections.min(
            known,
            Comparator.<String>comparingInt(option -> edits(typed, key(option)))
                .thenComparingInt(option -> -option.length()));
    boolean close = edits(typed, key(nearest)) <= Math.max(2, typed.length() / 3);
    return new BadInputException(
        cause
            + (close
                ? "Did you mean " + quoted(nearest) + "?"
                : "Choose from: " + String.join(", ", known) + "."));
  }

  /**
   * Refuses a name that Windows keeps for a device, whatever its extension. No file can have it
   * there.
   */
  public static void checkNotReserved(String fileName) {
    if (fileName.matches("(?is)(con|prn|aux|nul|(com|lpt)[0-9¹²³]) *(\\..*)?")) {
      throw new BadInputException(
          quoted(fileName)
              + " is reserved on Windows, so it cannot name a file. Choose another name.");
    }
  }

  /** A user's text as a message shows it: in quotes, on one line, and cut short if it is long. */
  public static String quoted(String text) {
    return "'" + shortened(text).replace("\n", "\\n") + "'";
  }

  private static String shortened(String text) {
    return text.length() <= 200 ? text : text.substring(0, 200) + "...";
  }

  /** Levenshtein distance. */
  private static int edits(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j <= b.length(); j++) {
        int swap = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(swap, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }

  public static boolean truth(String what, String text) {
    return switch (key(text)) {
      case "true", "yes", "on", "1" -> true;
      case "false", "no", "off", "0" -> false;
      default ->
          throw new BadInputException(what + " must be true or false, not " + quoted(text) + ".");
    };
  }
}
