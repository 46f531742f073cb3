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
import sketchbook.parameter.Colours;
import sketchbook.picture.Drawing;

/**
 * One pen of a plot, and what it draws. Each named layer is a pen. Where the sketch names none,
 * each colour is.
 */
record Pen(String layer, String name, Color colour, List<ShapeLines> shapes) {
  /** With more colours than this the sketch is shading, so they do not each get a pen. */
  private static final int MAX_COLOUR_PENS = 12;

  private static final int MAX_PENS_PER_LAYER = 4;

  /** Another pen is added only if it lowers the mean squared colour error by this much. */
  private static final double MIN_GAIN_PER_PEN = 100;

  /** Sorts lines into pens. Each pen takes the commonest colour of its lines. */
  static List<Pen> of(List<ShapeLines> shapes) {
    Predicate<ShapeLines> unnamed = shape -> shape.layer().equals(Drawing.DEFAULT_LAYER);
    long colours = shapes.stream().filter(unnamed).map(ShapeLines::colour).distinct().count();
    boolean byColour = colours > 1 && colours <= MAX_COLOUR_PENS;
    Function<ShapeLines, String> penName =
        shape ->
            byColour && unnamed.test(shape) ? Colours.text(shape.colour().getRGB()) : shape.layer();
    return PenNumbers.inOrder(List.copyOf(grouped(shapes, penName).entrySet()), Map.Entry::getKey)
        .stream()
        .map(
            pen ->
                new Pen(
                    pen.getKey(), pen.getKey(), commonestColour(pen.getValue()), pen.getValue()))
        .toList();
  }

  private static Color commonestColour(List<ShapeLines> shapes) {
    Comparator<List<ShapeLines>> bySize = Comparator.comparingInt(List::size);
    return Collections.max(grouped(shapes, ShapeLines::colour).values(), bySize).get(0).colour();
  }

  /** If its commonest colour would not show on the paper, it takes its strongest. */
  Pen showingOn(PaperContrast contrast) {
    return !contrast.isFaint(colour)
        ? this
        : new Pen(
            layer,
            name,
            shapes.stream()
                .map(ShapeLines::colour)
                .max(Comparator.comparingDouble(contrast::of))
                .orElseThrow(),
            shapes);
  }

  /**
   * Splits this into a few pens that match its colours, such as two greens and a red for leaves and
   * flowers. The pen that draws the most keeps the name.
   */
  List<Pen> splitByColour(PaperContrast contrast) {
    Map<Color, Double> lengths = new LinkedHashMap<>();
    shapes.forEach(shape -> lengths.merge(quantized(shape.colour()), shape.length(), Double::sum));
    double total = lengths.values().stream().mapToDouble(Double::doubleValue).sum();
    double strongest = lengths.keySet().stream().mapToDouble(contrast::of).max().orElse(0);
    // Faint colours get no pen of their own: sparse hatching with a stronger pen gives them.
    List<Color> candidates =
        lengths.keySet().stream().filter(each -> contrast.of(each) >= 0.3 * strongest).toList();
    List<Color> chosen = new ArrayList<>();
    for (double error = Double.POSITIVE_INFINITY; chosen.size() < MAX_PENS_PER_LAYER; ) {
      Color best = null;
      double least = error - MIN_GAIN_PER_PEN * total;
      for (Color next : candidates) {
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
    List<List<ShapeLines>> groups =
        new ArrayList<>(
            grouped(shapes, shape -> nearest(chosen, quantized(shape.colour()))).values());
    groups.sort(Comparator.comparingDouble(group -> -length(group)));
    List<Pen> pens = new ArrayList<>();
    for (List<ShapeLines> group : groups) {
      Color ink = penColour(group, contrast);
      pens.add(
          new Pen(
              layer, pens.isEmpty() ? name : name + " " + Colours.text(ink.getRGB()), ink, group));
    }
    return pens;
  }

  /** Rounds to one of 4,096 colours, so that choosing pens is quick however many there are. */
  private static Color quantized(Color colour) {
    return new Color(colour.getRGB() & 0xF0F0F0 | 0x080808);
  }

  private static Color nearest(List<Color> pens, Color wanted) {
    return Collections.min(
        pens, Comparator.comparingDouble(pen -> PaperContrast.mismatch(pen, wanted)));
  }

  private static double length(List<ShapeLines> shapes) {
    return shapes.stream().mapToDouble(ShapeLines::length).sum();
  }

  private static double error(Map<Color, Double> lengths, List<Color> chosen, Color next) {
    double error = 0;
    for (Map.Entry<Color, Double> used : lengths.entrySet()) {
      double nearest = PaperContrast.mismatch(next, used.getKey());
      for (Color pen : chosen) {
        nearest = Math.min(nearest, PaperContrast.mismatch(pen, used.getKey()));
      }
      error += nearest * used.getValue();
    }
    return error;
  }

  /**
   * The colour at the 80th percentile of contrast, by length of line. A strong pen is best, because
   * sparse hatching can make it look lighter but nothing can make it darker.
   */
  private static Color penColour(List<ShapeLines> shapes, PaperContrast contrast) {
    List<ShapeLines> faintFirst =
        shapes.stream()
            .sorted(Comparator.comparingDouble(shape -> contrast.of(shape.colour())))
            .toList();
    double left = 0.8 * length(shapes) - faintFirst.get(0).length();
    int at = 0;
    while (left > 0 && at + 1 < faintFirst.size()) {
      left -= faintFirst.get(++at).length();
    }
    return faintFirst.get(at).colour();
  }

  private static <K> Map<K, List<ShapeLines>> grouped(
      List<ShapeLines> shapes, Function<ShapeLines, K> key) {
    return shapes.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  List<Polyline> lines() {
    return shapes.stream().flatMap(shape -> shape.lines().stream()).toList();
  }
}
