package sketchbook.geometry;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sketchbook.Internal;

/**
 * The single-stroke font, which pen-font.txt draws and explains.
 *
 * @hidden
 */
@Internal
public final class PenFont {
  private static final double EM = 100;
  private static final double X_HEIGHT = 48;

  /**
   * How far an arc's handles reach toward its corner. A circle has 0.552, and letters look better
   * fuller.
   */
  private static final double FULLNESS = 0.58;

  private static final Map<String, String> DRAWINGS = read();

  /**
   * A letter at size 1, with its baseline starting at the origin. {@code width} is the way to the
   * next.
   */
  public record Letter(double width, List<Polyline> strokes) {}

  private PenFont() {}

  private static Map<String, String> read() {
    try (InputStream in = PenFont.class.getResourceAsStream("pen-font.txt")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("//"))
          .map(line -> line.split(" +", 2))
          .collect(
              Collectors.toMap(
                  parts -> parts[0].replace("◌", "").replace("␣", " "), parts -> parts[1]));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the pen's font", e);
    }
  }

  /** A letter, if the font has it or can put it together from a plain one and an accent. */
  public static Optional<Letter> letter(int codePoint) {
    String letter = Character.isSpaceChar(codePoint) ? " " : Character.toString(codePoint);
    String parts = Normalizer.normalize(letter, Normalizer.Form.NFD);
    if (DRAWINGS.containsKey(letter)
        && Character.getType(codePoint) != Character.NON_SPACING_MARK) {
      return Optional.of(parse(DRAWINGS.get(letter), Vec.ZERO));
    } else if (parts.length() != 2
        || !DRAWINGS.containsKey(parts.substring(0, 1))
        || !DRAWINGS.containsKey(parts.substring(1))) {
      return Optional.empty();
    }
    Letter plain = parse(DRAWINGS.get(parts.substring(0, 1).replace('i', 'ı')), Vec.ZERO);
    double height = -EM * Outlines.bounds(plain.strokes).top();
    boolean isAbove = parts.charAt(1) != '\u0327';
    Letter accent =
        parse(
            DRAWINGS.get(parts.substring(1)),
            new Vec(
                EM * plain.width / 2,
                isAbove && height > X_HEIGHT + 5 ? height - X_HEIGHT - 2 : 0));
    return Optional.of(
        new Letter(
            plain.width, Stream.concat(plain.strokes.stream(), accent.strokes.stream()).toList()));
  }

  private static Letter parse(String drawing, Vec origin) {
    String[] widthAndRest = (drawing + " ").split(" ", 2);
    List<Polyline> strokes = new ArrayList<>();
    for (String stroke : widthAndRest[1].split(";")) {
      String[] words = stroke.strip().split(" +");
      if (words[0].startsWith("=")) {
        strokes.addAll(
            parse(
                    DRAWINGS.get(words[0].substring(1)),
                    origin.plus(words.length > 1 ? point(words[1]) : Vec.ZERO))
                .strokes);
      } else if (!stroke.isBlank()) {
        strokes.add(
            stroke(words)
                .map(
                    point ->
                        new Vec(point.x() + origin.x(), -point.y() - origin.y()).times(1 / EM)));
      }
    }
    return new Letter(Double.parseDouble(widthAndRest[0]) / EM, strokes);
  }

  private static Vec point(String word) {
    String[] numbers = word.replaceFirst("^[hvo~]", "").split(",");
    return new Vec(Double.parseDouble(numbers[0]), Double.parseDouble(numbers[1]));
  }

  private static Polyline stroke(String[] words) {
    if (words[0].startsWith("o")) {
      // It is left open, so that its round ends still show where it is smaller than a pixel.
      return Polyline.traced(7, turn -> point(words[0]).moved(315 * turn, 1.3));
    }
    List<Vec> points = new ArrayList<>(List.of(point(words[0])));
    for (int i = 1; i < words.length; i++) {
      Vec from = points.get(points.size() - 1);
      char kind = words[i].charAt(0);
      Vec to = point(words[kind == '~' ? ++i : i]);
      Vec corner =
          kind == '~'
              ? point(words[i - 1])
              : kind == 'h'
                  ? new Vec(to.x(), from.y())
                  : kind == 'v' ? new Vec(from.x(), to.y()) : null;
      if (corner != null) {
        Bezier arc =
            new Bezier(from, from.toward(corner, FULLNESS), to.toward(corner, FULLNESS), to);
        int pieces = (int) Math.ceil(2 * Math.sqrt(from.distanceTo(to)));
        IntStream.range(1, pieces).forEach(piece -> points.add(arc.at((double) piece / pieces)));
      }
      points.add(to);
    }
    return new Polyline(points);
  }

  /** Centred lines of text, at the size and the places that {@link TextOutlines} gives. */
  static List<Polyline> strokes(String text) {
    List<Polyline> strokes = new ArrayList<>();
    List<String> rows = TextOutlines.rows(text);
    for (int row = 0; row < rows.size(); row++) {
      List<Letter> letters =
          rows.get(row)
              .codePoints()
              .mapToObj(
                  each ->
                      letter(each)
                          .orElseThrow(
                              () ->
                                  new OutlineException(
                                      String.format(
                                          Locale.ROOT,
                                          "The pen's font has no letter '%s' (U+%04X)."
                                              + " Outlines.ofText has more.",
                                          Character.toString(each),
                                          each))))
              .toList();
      double left = -letters.stream().mapToDouble(Letter::width).sum() / 2;
      for (Letter letter : letters) {
        Vec origin = new Vec(left, row * TextOutlines.LEADING);
        for (Polyline stroke : letter.strokes) {
          addJoined(strokes, stroke.map(point -> point.plus(origin).times(Outlines.SIZE)));
        }
        left += letter.width;
      }
    }
    if (strokes.isEmpty()) {
      throw new OutlineException("The text is blank, so it has no strokes.");
    }
    return List.copyOf(strokes);
  }

  /** A stroke that starts where the last one ended goes on from it, as in a row of underscores. */
  private static void addJoined(List<Polyline> strokes, Polyline next) {
    int last = strokes.size() - 1;
    if (last >= 0 && strokes.get(last).last().distanceTo(next.first()) < 1e-6) {
      strokes.set(
          last,
          strokes.get(last).then(new Polyline(next.points().subList(1, next.points().size()))));
    } else {
      strokes.add(next);
    }
  }
}
