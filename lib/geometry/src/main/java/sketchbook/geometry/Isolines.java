package sketchbook.geometry;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The lines along which a function has one value, as the contours of a map are. */
public final class Isolines {
  private static final double MOST_SAMPLES = 1e9;

  private final ToDoubleFunction<Vec> field;
  private final Box box;
  private final double level;
  private final int columns;
  private final int rows;

  /** Each piece of line, by the side of the grid on which it starts. */
  private final Map<Long, Piece> pieces = new LinkedHashMap<>();

  /** {@code next} is the side on which it ends. */
  private record Piece(Vec from, Vec to, long next) {}

  private Isolines(ToDoubleFunction<Vec> field, Box box, double step, double level) {
    this.field = field;
    this.box = box;
    this.level = level;
    if (Jts.finite("The box's size", (box.width() / step + 1) * (box.height() / step + 1))
        > MOST_SAMPLES) {
      throw new IllegalArgumentException(
          "A step of " + step + " would take over a billion samples");
    }
    columns = (int) Math.ceil(box.width() / step - 1e-9);
    rows = (int) Math.ceil(box.height() / step - 1e-9);
  }

  /**
   * The whole lines on which a field equals a level. Each is closed, or runs from one edge of the
   * box to another, with the higher values on its right.
   *
   * @param step the most that samples lie apart. What is smaller than this may be missed.
   * @throws IllegalArgumentException if the field is NaN at a sample
   */
  public static List<Polyline> of(ToDoubleFunction<Vec> field, Box box, double step, double level) {
    return new Isolines(field, box, Jts.positive("The step", step), Jts.finite("The level", level))
        .trace();
  }

  private Vec place(double column, double row) {
    return box.at(column / columns, row / rows);
  }

  /** How far above the level the field is. */
  private double sample(double column, double row) {
    double value = field.applyAsDouble(place(column, row));
    if (Double.isNaN(value)) {
      throw new IllegalArgumentException("The field is NaN at " + place(column, row));
    }
    return Math.max(-1e300, Math.min(1e300, value - level));
  }

  private List<Polyline> trace() {
    double[] above = null;
    for (int row = 0; row <= rows && rows > 0 && columns > 0; row++) {
      double[] below = new double[columns + 1];
      for (int column = 0; column <= columns; column++) {
        below[column] = sample(column, row);
      }
      for (int column = 0; above != null && column < columns; column++) {
        boolean high = above[column] >= 0;
        if (above[column + 1] >= 0 != high
            || below[column] >= 0 != high
            || below[column + 1] >= 0 != high) {
          cross(
              column,
              row - 1,
              new double[] {above[column], above[column + 1], below[column + 1], below[column]});
        }
      }
      above = below;
    }
    Set<Long> starts = new LinkedHashSet<>(pieces.keySet());
    pieces.values().forEach(piece -> starts.remove(piece.next));
    // The lines that start at the box's edge go first, so that all that is left is loops.
    return Stream.concat(starts.stream(), List.copyOf(pieces.keySet()).stream())
        .map(this::follow)
        .filter(points -> points.size() > 1)
        .map(Polyline::new)
        .toList();
  }

  /**
   * Adds the pieces in one square. Its corners and its sides count clockwise, from the top left and
   * the top.
   */
  private void cross(int column, int row, double[] corners) {
    Vec[] places = {
      place(column, row), place(column + 1, row), place(column + 1, row + 1), place(column, row + 1)
    };
    long top = 2 * ((long) row * (columns + 1) + column);
    long[] sides = {top, top + 3, top + 2 * (columns + 1L), top + 1};
    boolean isSaddle = corners[0] >= 0 == corners[2] >= 0 && corners[1] >= 0 == corners[3] >= 0;
    // Where the middle is high, the lines turn round the low corners.
    int turn = !isSaddle || sample(column + 0.5, row + 0.5) >= 0 ? 1 : 3;
    for (int side = 0; side < 4; side++) {
      if (corners[side] >= 0 && corners[(side + 1) % 4] < 0) {
        int end = (side + turn) % 4;
        while (corners[end] >= 0 || corners[(end + 1) % 4] < 0) {
          end = (end + 1) % 4;
        }
        pieces.put(
            sides[side],
            new Piece(
                between(places, corners, side, (side + 1) % 4),
                between(places, corners, (end + 1) % 4, end),
                sides[end]));
      }
    }
  }

  /** Always from the high corner, so that both squares at a side find the very same point. */
  private static Vec between(Vec[] places, double[] values, int high, int low) {
    return places[high].toward(places[low], values[high] / (values[high] - values[low]));
  }

  private List<Vec> follow(long side) {
    List<Vec> points = new ArrayList<>();
    for (Piece piece = pieces.remove(side); piece != null; piece = pieces.remove(piece.next)) {
      if (points.isEmpty()) {
        points.add(piece.from);
      }
      if (!piece.to.equals(piece.from)) {
        points.add(piece.to);
      }
    }
    return points;
  }
}
