package sketchbook.export.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import sketchbook.geometry.Polyline;
import sketchbook.stage.Drawing;
import sketchbook.text.Colours;

/**
 * One pen of a plot, and what it draws. Each named layer is a pen. Where the sketch names none,
 * each colour is.
 */
record Pen(String name, Color colour, List<Ink> inks) {
  /** More colours than this are shading, not pens. */
  private static final int MOST_COLOUR_PENS = 12;

  /** Colours within this many degrees of each other, seen from the paper's, share a pen. */
  private static final double ONE_HUE = 17;

  private static final int MOST_HUES = 4;

  /** Each in its commonest colour. */
  static List<Pen> of(List<Ink> inks) {
    Predicate<Ink> unnamed = ink -> ink.layer().equals(Drawing.DEFAULT_LAYER);
    long colours = inks.stream().filter(unnamed).map(Ink::colour).distinct().count();
    boolean byColour = colours > 1 && colours <= MOST_COLOUR_PENS;
    List<Pen> pens = new ArrayList<>();
    grouped(
            inks,
            ink ->
                byColour && unnamed.test(ink) ? Colours.text(ink.colour().getRGB()) : ink.layer())
        .forEach(
            (name, own) ->
                pens.add(
                    new Pen(
                        name,
                        Collections.max(
                                grouped(own, Ink::colour).values(),
                                Comparator.comparingInt(List::size))
                            .get(0)
                            .colour(),
                        own)));
    return pens;
  }

  /**
   * This as a pen for each of its hues, such as one for leaves and one for flowers. The busiest
   * keeps the name. Each is as strong as the strong tones that it draws, since hatching makes the
   * weak ones.
   */
  List<Pen> byHue(Tones tones) {
    Map<Color, Double> lengths = new LinkedHashMap<>();
    inks.forEach(ink -> lengths.merge(ink.colour(), ink.length(), Double::sum));
    List<Color> hues = new ArrayList<>();
    for (Color next :
        lengths.keySet().stream()
            .sorted(Comparator.comparingDouble(each -> -lengths.get(each) * tones.of(each)))
            .toList()) {
      if (hues.size() < MOST_HUES
          && hues.stream().allMatch(hue -> tones.apart(hue, next) > ONE_HUE)) {
        hues.add(next);
      }
    }
    Map<Color, List<Ink>> shares =
        grouped(
            inks,
            ink ->
                Collections.min(
                    hues, Comparator.comparingDouble(hue -> tones.apart(hue, ink.colour()))));
    List<Pen> pens = new ArrayList<>();
    for (Color hue : hues) {
      Color strong = strong(shares.get(hue), tones);
      pens.add(
          new Pen(
              pens.isEmpty() ? name : name + " " + Colours.text(strong.getRGB()),
              strong,
              shares.get(hue)));
    }
    return pens;
  }

  /** The colour that is as strong as four fifths of some lines, or stronger. */
  private static Color strong(List<Ink> inks, Tones tones) {
    List<Ink> rising =
        inks.stream().sorted(Comparator.comparingDouble(ink -> tones.of(ink.colour()))).toList();
    double left = 0.8 * inks.stream().mapToDouble(Ink::length).sum();
    int at = 0;
    for (left -= rising.get(0).length();
        left > 0 && at + 1 < rising.size();
        left -= rising.get(at).length()) {
      at++;
    }
    return rising.get(at).colour();
  }

  private static <K> Map<K, List<Ink>> grouped(List<Ink> inks, Function<Ink, K> key) {
    return inks.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  List<Polyline> lines() {
    return inks.stream().flatMap(ink -> ink.lines().stream()).toList();
  }
}
