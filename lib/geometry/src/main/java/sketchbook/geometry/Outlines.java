package sketchbook.geometry;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The outlines of text, drawings and shapes, as polylines. */
public final class Outlines {
  /** The height of a line of text, and the long side of a drawing, before they are fitted. */
  static final double SIZE = 1000;

  /** How far, at that size, a polyline may stray from its curve. */
  static final double FLATNESS = 0.25;

  private static Font font;

  private Outlines() {}

  /** Processing's own sans serif, at size 1. Text in it is the same on every machine. */
  public static synchronized Font font() {
    if (font == null) {
      try (InputStream in =
          Outlines.class.getResourceAsStream("/font/ProcessingSansPro-Regular.ttf")) {
        font = Font.createFont(Font.TRUETYPE_FONT, in);
      } catch (IOException | FontFormatException e) {
        throw new IllegalStateException("Cannot load Processing's font", e);
      }
    }
    return font;
  }

  /**
   * The outlines of centred lines of text, set at size 1000. Letters or strokes that overlap are
   * merged.
   *
   * @param tracking extra room between letters, as a share of the size
   * @throws OutlineException if the text is blank, or {@link #font} lacks one of its letters
   */
  public static List<Polyline> ofText(String text, double tracking) {
    return new TextOutlines(List.of(font()), tracking).outlines(text);
  }

  /**
   * The outlines of some text in any font, placed as by {@link #ofText(String, double)}. Letters
   * that it lacks come from installed ones.
   *
   * @param font null for {@link #font}
   * @param notes is told of each fallback font that was used
   */
  public static List<Polyline> ofText(
      String text, double tracking, Font font, Consumer<String> notes) {
    return new TextOutlines(
            TextOutlines.fontsFor(text, font == null ? font() : font, notes), tracking)
        .outlines(text);
  }

  /**
   * Text in single strokes, as a pen would write it, placed as by {@link #ofText(String, double)}.
   * The font has printable ASCII and the letters of Western Europe.
   *
   * @throws OutlineException if the text is blank, or has another letter
   */
  public static List<Polyline> ofPenText(String text) {
    return PenFont.strokes(text);
  }

  /**
   * The outlines of what an SVG file shows, with its page's long side at 1000. Nothing outside the
   * file is loaded.
   *
   * @throws OutlineException if it cannot be read, is past a limit, or shows no outlines
   */
  public static List<Polyline> ofSvg(Path file) {
    return SvgTracer.outlines(SvgFile.read(file), file);
  }

  /** The outlines of a shape, no further from its curves than a tolerance. */
  public static List<Polyline> of(Shape shape, double tolerance) {
    List<List<Vec>> runs = new ArrayList<>();
    List<Vec> run = new ArrayList<>();
    double[] xy = new double[6];
    for (PathIterator path = shape.getPathIterator(null, tolerance); !path.isDone(); path.next()) {
      int type = path.currentSegment(xy);
      if (type == PathIterator.SEG_CLOSE) {
        if (run.size() > 1 && !run.get(run.size() - 1).equals(run.get(0))) {
          run.add(run.get(0));
        }
      } else if (Double.isFinite(xy[0] + xy[1])) {
        if (type == PathIterator.SEG_MOVETO || runs.isEmpty()) {
          run = new ArrayList<>();
          runs.add(run);
        }
        run.add(new Vec(xy[0], xy[1]));
      }
    }
    return runs.stream().filter(points -> points.size() > 1).map(Polyline::new).toList();
  }

  /** The box around some outlines, of which there must be at least one. */
  public static Box bounds(List<Polyline> outlines) {
    return Box.around(outlines.stream().flatMap(line -> line.points().stream()).toList());
  }

  /** About how far apart some outlines run: the area of their box divided by their length. */
  public static double spacing(List<Polyline> outlines) {
    Box box = bounds(outlines);
    double side = box.width() + box.height();
    // The box around one straight line has no area, so set a minimum.
    double area = Math.max(box.width() * box.height(), side * side / 12);
    return area / outlines.stream().mapToDouble(Polyline::length).sum();
  }

  /** Outlines scaled equally in x and y, and centred, to just fit a box. */
  public static List<Polyline> fitted(List<Polyline> outlines, Box box) {
    Box from = bounds(outlines);
    double fit = Math.min(box.width() / from.width(), box.height() / from.height());
    double scale = Double.isFinite(fit) ? fit : 1;
    return outlines.stream()
        .map(line -> line.map(point -> point.minus(from.centre()).times(scale).plus(box.centre())))
        .toList();
  }
}
