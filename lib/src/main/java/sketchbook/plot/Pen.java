package sketchbook.plot;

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
import sketchbook.picture.Drawing;
import sketchbook.support.Colours;

/**
 * One pen of a plot, and what it draws. Each named layer is a pen. Where the sketch names none,
 * each colour is.
 */
record Pen(String name, Color colour, List<Ink> inks) {
  /** More colours than this are shading, not pens. */
  private static final int MOST_COLOUR_PENS = 12;

  private static final int MOST_PENS_A_LAYER = 4;

  /** Another pen must bring the colours of a layer's lines this much nearer, as a mean square. */
  private static final double WORTH_A_PEN = 100;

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
   * This as a few pens that match its colours, such as two greens and a red for leaves and flowers.
   * The busiest keeps the name.
   */
  List<Pen> split(Tones tones) {
    Map<Color, Double> lengths = new LinkedHashMap<>();
    inks.forEach(ink -> lengths.merge(coarse(ink.colour()), ink.length(), Double::sum));
    double total = lengths.values().stream().mapToDouble(Double::doubleValue).sum();
    double strongest = lengths.keySet().stream().mapToDouble(tones::of).max().orElse(0);
    // A faint colour is a few lines of a strong pen, and no pen of its own.
    List<Color> choice =
        lengths.keySet().stream().filter(each -> tones.of(each) >= 0.3 * strongest).toList();
    List<Color> chosen = new ArrayList<>();
    for (double error = Double.POSITIVE_INFINITY; chosen.size() < MOST_PENS_A_LAYER; ) {
      Color best = null;
      double least = error - WORTH_A_PEN * total;
      for (Color next : choice) {
        double left = error(lengths, chosen, next);
        best = left < least ? next : best;
        least = Math.min(least, left);
      }
      if (best == null) {
        break;
      }
      chosen.add(best);
      error = least;
    }
    List<List<Ink>> shares =
        new ArrayList<>(
            grouped(
                    inks,
                    ink ->
                        Collections.min(
                            chosen,
                            Comparator.comparingDouble(
                                pen -> Tones.mismatch(pen, coarse(ink.colour())))))
                .values());
    shares.sort(
        Comparator.comparingDouble(share -> -share.stream().mapToDouble(Ink::length).sum()));
    List<Pen> pens = new ArrayList<>();
    for (List<Ink> share : shares) {
      Color strong = strong(share, tones);
      pens.add(
          new Pen(
              pens.isEmpty() ? name : name + " " + Colours.text(strong.getRGB()), strong, share));
    }
    return pens;
  }

  /** One of 4,096 colours, so that the choice is quick however many there are. */
  private static Color coarse(Color colour) {
    return new Color(colour.getRGB() & 0xF0F0F0 | 0x080808);
  }

  private static double error(Map<Color, Double> lengths, List<Color> chosen, Color next) {
    double error = 0;
    for (Map.Entry<Color, Double> used : lengths.entrySet()) {
      double nearest = Tones.mismatch(next, used.getKey());
      for (Color pen : chosen) {
        nearest = Math.min(nearest, Tones.mismatch(pen, used.getKey()));
      }
      error += nearest * used.getValue();
    }
    return error;
  }

  /** The colour that is as strong as four fifths of some lines, or stronger. Hatching thins it. */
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
