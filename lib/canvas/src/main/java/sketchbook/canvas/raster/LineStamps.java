package sketchbook.canvas.raster;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import processing.core.PConstants;
import sketchbook.picture.DrawnShape;

/**
 * Puts points and lines in a {@link LineRun}. Java2D snaps both ends to pixels unless strokes are
 * exact, so for one pen a short line's coverage depends only on how many pixels they are apart.
 * That is kept as a stamp.
 */
public final class LineStamps {
  /** The most pixels that the ends may be apart along an axis, and the widest pen. */
  private static final int LONGEST = 40;

  private static final int SIDE = 2 * LONGEST + 1;

  /**
   * A pen gets stamps once it has drawn this many lines. A sketch may give every line another
   * weight.
   */
  private static final int LINES_BEFORE_STAMPS = 16;

  private static final int MAX_PENS = 256;

  /** Java2D adds this before it snaps a line with flat ends. */
  private static final double FLAT_END_BIAS = 0.5 - 0.499;

  /** A pen, how much the transform enlarges it, and whether it draws in a blend mode. */
  private record Pen(BasicStroke stroke, double scale, boolean inMode) {}

  private static final class Table {
    Pen pen;
    int lines;
    int[][] stamps;
  }

  private final Rasteriser rasteriser;
  private final Map<Pen, Table> tables = new HashMap<>();
  private final double[] ends = new double[4];
  private Table table;
  private int held;

  LineStamps(Rasteriser rasteriser) {
    this.rasteriser = rasteriser;
  }

  /**
   * Adds a line to a run, and says whether it did. Java2D is left with lines at the picture's edge,
   * dashed or stretched ones, and those with flat ends that have no stamp.
   */
  public boolean add(
      Line2D line,
      AffineTransform place,
      BasicStroke stroke,
      boolean exact,
      int colour,
      int mode,
      Supplier<LineRun> to) {
    boolean round = stroke.getEndCap() == BasicStroke.CAP_ROUND;
    double a = place.getScaleX();
    double b = place.getShearY();
    double scale = b == 0 ? Math.abs(a) : Math.sqrt(a * a + b * b);
    boolean keepsAngles = a == place.getScaleY() && b == -place.getShearX() && scale > 0;
    if (!keepsAngles || stroke.getDashArray() != null || !round && (exact || a != 1 || b != 0)) {
      return false;
    }
    double weight = stroke.getLineWidth() * scale;
    double bias = round ? 0 : FLAT_END_BIAS;
    ends[0] = line.getX1() * a - line.getY1() * b + place.getTranslateX() + bias;
    ends[1] = line.getX1() * b + line.getY1() * a + place.getTranslateY() + bias;
    ends[2] = line.getX2() * a - line.getY2() * b + place.getTranslateX() + bias;
    ends[3] = line.getX2() * b + line.getY2() * a + place.getTranslateY() + bias;
    Rectangle bounds = rasteriser.bounds;
    for (int i = 0; i < 4; i++) {
      ends[i] = exact ? ends[i] : Math.floor(ends[i]) + 0.5;
      if (!(ends[i] > weight + 3
          && ends[i] < (i % 2 == 0 ? bounds.width : bounds.height) - weight - 3)) {
        return false;
      }
    }
    int across = (int) (ends[2] - ends[0]);
    int down = (int) (ends[3] - ends[1]);
    int longest = Math.max(Math.abs(across), Math.abs(down));
    if (!exact
        && longest <= LONGEST
        && weight <= LONGEST
        && choose(stroke, scale, mode != PConstants.BLEND)) {
      int slot = (down + LONGEST) * SIDE + across + LONGEST;
      int origin = (int) ends[1] * bounds.width + (int) ends[0];
      if (table.stamps[slot] == null) {
        table.stamps[slot] = coverage(line, place, stroke, origin);
      }
      to.get().addStamp(table.stamps[slot], origin, colour, (int) (longest + weight) + 3);
    } else if (round && weight > Coverage.THINNEST) {
      to.get().addRound(ends, weight / 2, colour);
    } else {
      return false;
    }
    return true;
  }

  private int[] coverage(Shape line, AffineTransform place, BasicStroke stroke, int origin) {
    Coverage coverage = rasteriser.borrowCoverage();
    int[] spans =
        coverage.paint(
            new DrawnShape(line, place, null, Color.WHITE, stroke, false, null, ""),
            stroke,
            table.pen.inMode,
            null,
            origin);
    rasteriser.giveBack(coverage);
    held += spans.length;
    return spans;
  }

  /** Makes a pen's table the present one, and says whether it has stamps. */
  private boolean choose(BasicStroke stroke, double scale, boolean inMode) {
    if (table == null
        || table.pen.inMode != inMode
        || table.pen.stroke != stroke && !table.pen.stroke.equals(stroke)
        || table.pen.scale != scale
        || held > SpanCache.MOST) {
      if (tables.size() >= MAX_PENS || held > SpanCache.MOST) {
        tables.clear();
        held = 0;
      }
      Pen pen = new Pen(stroke, scale, inMode);
      table = tables.computeIfAbsent(pen, first -> new Table());
      table.pen = pen;
    }
    if (table.stamps == null && ++table.lines >= LINES_BEFORE_STAMPS) {
      table.stamps = new int[SIDE * SIDE][];
    }
    return table.stamps != null;
  }
}
