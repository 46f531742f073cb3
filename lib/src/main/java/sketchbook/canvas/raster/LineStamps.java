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
 * The coverage of points and short lines. Java2D snaps both ends to pixels first, so for one pen it
 * depends only on how many pixels they are apart.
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
  private Table table;
  private int held;

  LineStamps(Rasteriser rasteriser) {
    this.rasteriser = rasteriser;
  }

  /** Adds a line whose ends Java2D would snap, unless it has no stamp. Says whether it did. */
  public boolean add(
      Line2D line,
      AffineTransform place,
      BasicStroke stroke,
      int colour,
      int mode,
      Supplier<Stamps> to) {
    boolean asPath = stroke.getEndCap() == BasicStroke.CAP_ROUND;
    double a = place.getScaleX();
    double b = place.getShearY();
    boolean keepsAngles = a == place.getScaleY() && b == -place.getShearX();
    double scale = b == 0 ? Math.abs(a) : Math.sqrt(a * a + b * b);
    if (!keepsAngles
        || !asPath && (a != 1 || b != 0)
        || !choose(stroke, scale, mode != PConstants.BLEND)) {
      return false;
    }
    double bias = asPath ? 0 : FLAT_END_BIAS;
    double x = Math.floor(line.getX1() * a - line.getY1() * b + place.getTranslateX() + bias);
    double y = Math.floor(line.getX1() * b + line.getY1() * a + place.getTranslateY() + bias);
    double across =
        Math.floor(line.getX2() * a - line.getY2() * b + place.getTranslateX() + bias) - x;
    double down =
        Math.floor(line.getX2() * b + line.getY2() * a + place.getTranslateY() + bias) - y;
    double longest = Math.max(Math.abs(across), Math.abs(down));
    int reach = (int) (longest + stroke.getLineWidth() * scale) + 3;
    Rectangle bounds = rasteriser.bounds;
    if (!(longest <= LONGEST
        && x >= reach
        && y >= reach
        && x < bounds.width - reach
        && y < bounds.height - reach)) {
      return false;
    }
    int slot = ((int) down + LONGEST) * SIDE + (int) across + LONGEST;
    int origin = (int) y * bounds.width + (int) x;
    if (table.stamps[slot] == null) {
      table.stamps[slot] = coverage(line, place, stroke, origin);
    }
    to.get().add(table.stamps[slot], origin, colour, reach);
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
    if (table.stamps == null
        && ++table.lines >= LINES_BEFORE_STAMPS
        && stroke.getDashArray() == null
        && stroke.getLineWidth() * scale <= LONGEST
        && scale > 0) {
      table.stamps = new int[SIDE * SIDE][];
    }
    return table.stamps != null;
  }
}
