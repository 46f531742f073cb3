package sketchbook.plot;

import java.awt.Color;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sketchbook.parameter.Colours;
import sketchbook.picture.Drawing;

/**
 * Gives each pen of a plot its number. A list, as --pens takes it, can fix them: "stems,leaves
 * #5a9a55,leaves #c4472f" names one pen for the stems, and two for the leaves with the inks that
 * they are nearest to.
 */
public final class PenNumbers {
  private static final Pattern ENTRY = Pattern.compile("(?s)(.+?)(?: (#\\p{XDigit}{6}))?");
  private static final Pattern ENDS_IN_NUMBER =
      Pattern.compile("(?s)(?!#\\p{XDigit}{6}$).*?(\\d+)");

  /** What one pen draws: a layer, or one of its inks. {@code colour} is null for any. */
  public record Ink(String layer, Color colour) {
    public Ink {
      layer = layer.replace(',', ' ').strip();
    }

    private String colourText() {
      return Colours.text(colour.getRGB());
    }

    /** A sketch that names no layer has a layer for each colour, unless it has just one. */
    private String layerAmong(Collection<String> known) {
      return layer.equals(Drawing.DEFAULT_LAYER)
              && known.stream().anyMatch(name -> name.startsWith("#"))
              && !known.contains(layer)
          ? colourText()
          : layer;
    }
  }

  private PenNumbers() {}

  /** Those whose names end in a number take each other's places, in the order of those numbers. */
  static <T> List<T> inOrder(List<T> items, Function<T, String> nameOf) {
    Function<T, Matcher> number = item -> ENDS_IN_NUMBER.matcher(nameOf.apply(item));
    Iterator<T> sorted =
        items.stream()
            .filter(item -> number.apply(item).matches())
            .sorted(
                Comparator.comparing(item -> new BigInteger(number.apply(item).replaceFirst("$1"))))
            .iterator();
    return items.stream().map(item -> number.apply(item).matches() ? sorted.next() : item).toList();
  }

  /** The list that has a pen for every ink of some plots. */
  public static String listFor(List<List<Ink>> plots) {
    List<String> known =
        plots.stream()
            .flatMap(List::stream)
            .map(Ink::layer)
            .filter(name -> !name.equals(Drawing.DEFAULT_LAYER))
            .toList();
    boolean byColour =
        plots.stream()
            .noneMatch(
                plot ->
                    plot.size() > 1
                        && plot.stream().anyMatch(ink -> ink.layer.equals(Drawing.DEFAULT_LAYER)));
    Map<String, List<Ink>> layers = new LinkedHashMap<>();
    for (List<Ink> plot : plots) {
      plot.stream()
          .collect(
              Collectors.groupingBy(
                  ink -> byColour ? ink.layerAmong(known) : ink.layer,
                  LinkedHashMap::new,
                  Collectors.toList()))
          .forEach(
              (layer, inks) ->
                  layers.merge(layer, inks, (most, now) -> now.size() > most.size() ? now : most));
    }
    return inOrder(List.copyOf(layers.keySet()), name -> name).stream()
        .flatMap(
            layer ->
                layers.get(layer).stream()
                    .map(
                        ink ->
                            layers.get(layer).size() == 1 ? layer : layer + " " + ink.colourText()))
        .collect(Collectors.joining(","));
  }

  /**
   * The number of each ink, from 1. What the list lacks comes after it. {@code list} may be null.
   */
  static int[] of(List<Ink> inks, String list) {
    List<Ink> slots =
        Stream.of(list == null ? new String[0] : list.split(","))
            .map(entry -> ENTRY.matcher(entry.strip()))
            .filter(Matcher::matches)
            .map(
                entry ->
                    new Ink(
                        entry.group(1),
                        entry.group(2) == null ? null : Color.decode(entry.group(2))))
            .toList();
    List<String> known = slots.stream().map(Ink::layer).toList();
    record Match(int ink, int slot, double distance) {}
    List<Match> matches = new ArrayList<>();
    for (int ink = 0; ink < inks.size(); ink++) {
      for (int slot = 0; slot < slots.size(); slot++) {
        Color wanted = slots.get(slot).colour;
        if (known.get(slot).equals(inks.get(ink).layerAmong(known))) {
          matches.add(
              new Match(
                  ink,
                  slot,
                  wanted == null ? 0 : PaperContrast.mismatch(wanted, inks.get(ink).colour)));
        }
      }
    }
    int[] numbers = new int[inks.size()];
    BitSet taken = new BitSet();
    for (Match match :
        matches.stream().sorted(Comparator.comparingDouble(Match::distance)).toList()) {
      if (numbers[match.ink] == 0 && !taken.get(match.slot)) {
        numbers[match.ink] = match.slot + 1;
        taken.set(match.slot);
      }
    }
    int last = slots.size();
    for (int ink = 0; ink < numbers.length; ink++) {
      numbers[ink] = numbers[ink] > 0 ? numbers[ink] : ++last;
    }
    return numbers;
  }
}
