package sketchbook.geometry;

import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.text.Bidi;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Sets centred lines of text as outlines.
 *
 * @param fonts each letter is in the first of these that has it
 */
record TextOutlines(List<Font> fonts, double tracking) {
  /** From one line of text to the next, as a share of the size. */
  static final double LEADING = 1.05;

  /** Outlines that merging shortens by less than this differ only by rounding. */
  private static final double SLIGHT = 1e-3;

  private static final float SIZE = (float) Outlines.SIZE;
  private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

  /** A font, and then as few installed ones as have the letters that it lacks. */
  static List<Font> fontsFor(String text, Font first, Consumer<String> notes) {
    List<Font> fonts = new ArrayList<>(List.of(first));
    List<Integer> missing =
        new ArrayList<>(String.join("", rows(text)).codePoints().distinct().boxed().toList());
    missing.removeIf(first::canDisplay);
    while (!missing.isEmpty()) {
      // Skip Java's logical fonts, which map to different real fonts on every system.
      Optional<Font> best =
          Stream.of(
                  GraphicsEnvironment.getLocalGraphicsEnvironment()
                      .getAvailableFontFamilyNames(Locale.ROOT))
              .filter(family -> !family.matches("Dialog|DialogInput|Monospaced|SansSerif|Serif"))
              .map(family -> new Font(family, Font.PLAIN, 1))
              .max(
                  Comparator.comparingLong(
                      font -> missing.stream().filter(font::canDisplay).count()));
      if (best.isEmpty() || !missing.removeIf(best.get()::canDisplay)) {
        break;
      }
      fonts.add(best.get());
      notes.accept(
          first.getFamily(Locale.ROOT)
              + " lacks some of the letters, so they are set in "
              + best.get().getFamily(Locale.ROOT)
              + ". Another machine may choose another font.");
    }
    return fonts;
  }

  static List<String> rows(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .replace('\t', ' ')
        .lines()
        .map(String::strip)
        .toList();
  }

  List<Polyline> outlines(String text) {
    List<List<Polyline>> letters = new ArrayList<>();
    List<String> rows = rows(text);
    for (int row = 0; row < rows.size(); row++) {
      List<GlyphVector> runs = runs(rows.get(row));
      double left = -runs.stream().mapToDouble(this::width).sum() / 2;
      for (GlyphVector glyphs : runs) {
        for (int i = 0; i < glyphs.getNumGlyphs(); i++) {
          Shape glyph =
              glyphs.getGlyphOutline(
                  i,
                  (float) (i * letterSpacing(glyphs) + left),
                  (float) (row * Outlines.SIZE * LEADING));
          letters.add(Outlines.of(glyph, Outlines.FLATNESS));
        }
        left += width(glyphs);
      }
    }
    letters.removeIf(List::isEmpty);
    if (letters.isEmpty()) {
      throw new OutlineException("The text is blank, so it has no outlines.");
    }
    return merged(letters);
  }

  /**
   * The edges of what some letters paint, in their order. Where nothing overlaps, those are the
   * font's own outlines, with its own starts and directions.
   */
  private static List<Polyline> merged(List<List<Polyline>> letters) {
    List<Polyline> outlines = letters.stream().flatMap(List::stream).toList();
    // Each letter is filled alone, since fonts differ in which way their outlines run.
    List<Geometry> fills = letters.stream().map(letter -> Jts.filled(letter, false)).toList();
    Region ink = new Region(OverlayNGRobust.union(fills));
    double length = outlines.stream().mapToDouble(Polyline::length).sum();
    // A font of single strokes paints nothing, so it has nothing to merge.
    if (length - ink.shape.getLength() < SLIGHT || ink.area() < length * Outlines.FLATNESS) {
      return new ArrayList<>(outlines);
    }
    Map<Vec, Integer> order = new HashMap<>();
    outlines.forEach(
        line -> line.points().forEach(point -> order.putIfAbsent(point, order.size())));
    Map<Integer, List<Polyline>> parts = new TreeMap<>();
    for (Region part : ink.parts()) {
      List<Polyline> edges = part.outlines();
      int first =
          edges.get(0).points().stream()
              .mapToInt(point -> order.getOrDefault(point, order.size()))
              .min()
              .orElseThrow();
      parts.computeIfAbsent(first, none -> new ArrayList<>()).addAll(edges);
    }
    return parts.values().stream().flatMap(List::stream).collect(Collectors.toList());
  }

  /** Right-to-left scripts such as Arabic join their letters, so they get no extra spacing. */
  private double letterSpacing(GlyphVector glyphs) {
    return (glyphs.getLayoutFlags() & GlyphVector.FLAG_RUN_RTL) == 0 ? tracking * Outlines.SIZE : 0;
  }

  private double width(GlyphVector glyphs) {
    return glyphs.getLogicalBounds().getWidth() + letterSpacing(glyphs) * glyphs.getNumGlyphs();
  }

  /** The parts of a line that have one font and one direction, from left to right. */
  private List<GlyphVector> runs(String line) {
    Bidi directions = new Bidi(line, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
    List<GlyphVector> runs = new ArrayList<>();
    byte[] levels = new byte[line.length()];
    for (int from = 0, to = 0; from < line.length(); from = to) {
      Font font = fontOf(line.codePointAt(from));
      int level = directions.getLevelAt(from);
      while (to < line.length()
          && fontOf(line.codePointAt(to)) == font
          && directions.getLevelAt(to) == level) {
        to = line.offsetByCodePoints(to, 1);
      }
      char[] letters = line.substring(from, to).toCharArray();
      Font sized = font.deriveFont(SIZE);
      levels[runs.size()] = (byte) level;
      runs.add(
          font != Outlines.font() && Font.textRequiresLayout(letters, 0, letters.length)
              ? sized.layoutGlyphVector(
                  EXACT, letters, 0, letters.length, level & Font.LAYOUT_RIGHT_TO_LEFT)
              : sized.createGlyphVector(EXACT, letters));
    }
    GlyphVector[] visualOrder = runs.toArray(GlyphVector[]::new);
    if (directions.isMixed() || directions.isRightToLeft()) {
      Bidi.reorderVisually(levels, 0, visualOrder, 0, visualOrder.length);
    }
    return List.of(visualOrder);
  }

  private Font fontOf(int letter) {
    for (Font font : fonts) {
      if (font.canDisplay(letter)) {
        return font;
      }
    }
    String message =
        "No font has the letter '%s' (U+%04X). Install one that has it, or draw it in an SVG file.";
    throw new OutlineException(
        String.format(Locale.ROOT, message, Character.toString(letter), letter));
  }
}
