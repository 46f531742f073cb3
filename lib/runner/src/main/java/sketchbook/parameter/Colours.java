package sketchbook.parameter;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sketchbook.BadInputException;
import sketchbook.Palette;
import sketchbook.support.Names;

/** Colours and palettes as text. */
public final class Colours {
  private Colours() {}

  /** Reads #rgb, #rrggbb or #rrggbbaa. The # may be left out, since shells dislike it. */
  public static int colour(String what, String text) {
    String hex = text.strip().replaceFirst("^#", "");
    if (!hex.matches("\\p{XDigit}{3}|\\p{XDigit}{6}|\\p{XDigit}{8}")) {
      throw new BadInputException(
          what + " must be a colour such as #ff8800, not " + Names.quoted(text) + ".");
    }
    hex = hex.length() == 3 ? hex.replaceAll(".", "$0$0") : hex;
    return Integer.rotateRight(HexFormat.fromHexDigits(hex.length() == 6 ? hex + "ff" : hex), 8);
  }

  public static String text(int colour) {
    String hex = HexFormat.of().toHexDigits(Integer.rotateLeft(colour, 8));
    return "#" + (hex.endsWith("ff") ? hex.substring(0, 6) : hex);
  }

  /** Reads a palette's name, or its paper and inks with commas between. */
  public static Palette palette(String what, String text) {
    if (!text.contains(",")) {
      return Names.choose("palette", text, Palette.named().entrySet(), Map.Entry::getKey)
          .getValue();
    }
    return paletteOf(Stream.of(text.split(",", -1)).map(part -> colour(what, part)).toList());
  }

  public static String text(Palette palette) {
    for (Map.Entry<String, Palette> named : Palette.named().entrySet()) {
      if (named.getValue().equals(palette)) {
        return named.getKey();
      }
    }
    return coloursOf(palette).stream().map(colour -> text(colour)).collect(Collectors.joining(","));
  }

  /** The paper and then the inks. */
  public static List<Integer> coloursOf(Palette palette) {
    return Stream.concat(Stream.of(palette.paper()), palette.inks().stream()).toList();
  }

  /** The names of {@link #coloursOf} a palette: paper, ink0, ink1 and so on. */
  public static List<String> partsOf(Palette palette) {
    return IntStream.rangeClosed(0, palette.inks().size())
        .mapToObj(i -> i == 0 ? "paper" : "ink" + (i - 1))
        .toList();
  }

  public static Palette with(Palette palette, String part, int colour) {
    List<String> parts = partsOf(palette);
    List<Integer> colours = new ArrayList<>(coloursOf(palette));
    colours.set(parts.indexOf(Names.choose("palette colour", part, parts, name -> name)), colour);
    return paletteOf(colours);
  }

  private static Palette paletteOf(List<Integer> colours) {
    return new Palette(colours.get(0), colours.subList(1, colours.size()));
  }
}
