package sketchbook.geometry;

import java.util.Arrays;
import java.util.List;

/**
 * A map of how much room there is at each place in a box: the distance to its edge, or to the
 * nearest of the discs put in it. It is a grid, so it is good to about a cell, and asking costs the
 * same however many discs there are. It is mutable.
 */
public final class Clearance {
  private final Box box;
  private final double cell;
  private final double horizon;
  private final int columns;
  private final int rows;
  private final float[] room;

  /**
   * @param cell the side of one cell of the grid
   * @param horizon the largest distance to report. The smaller it is, the quicker a disc is added.
   */
  public Clearance(Box box, double cell, double horizon) {
    this.box = box;
    this.cell = cell;
    this.horizon = horizon;
    columns = (int) (box.width() / cell) + 2;
    rows = (int) (box.height() / cell) + 2;
    room = new float[columns * rows];
    Arrays.fill(room, (float) horizon);
  }

  /** Adds a disc. A radius of 0 is a point. */
  public void occupy(Vec centre, double radius) {
    double x = (centre.x() - box.left()) / cell;
    double y = (centre.y() - box.top()) / cell;
    double reach = (radius + horizon) / cell;
    int lastRow = (int) Math.min(rows - 1, y + reach);
    for (int row = (int) Math.max(0, y - reach); row <= lastRow; row++) {
      double down = (row - y) * (row - y);
      double across = Math.sqrt(Math.max(0, reach * reach - down));
      int lastColumn = (int) Math.min(columns - 1, x + across);
      for (int column = (int) Math.max(0, x - across); column <= lastColumn; column++) {
        float distance = (float) (Math.sqrt((column - x) * (column - x) + down) * cell - radius);
        if (distance < room[row * columns + column]) {
          room[row * columns + column] = distance;
        }
      }
    }
  }

  /** Adds the discs if all have {@code gap} of room around them, and says whether it did. */
  public boolean claim(List<Disc> discs, double gap) {
    if (discs.stream().anyMatch(disc -> at(disc.centre()) < disc.radius() + gap)) {
      return false;
    }
    discs.forEach(disc -> occupy(disc.centre(), disc.radius()));
    return true;
  }

  /** The room at a point. It is negative inside a disc and outside the box. */
  public double at(Vec point) {
    double depth = box.depthOf(point);
    if (depth < 0) {
      return depth;
    }
    int column = (int) ((point.x() - box.left()) / cell + 0.5);
    int row = (int) ((point.y() - box.top()) / cell + 0.5);
    return Math.min(depth, room[row * columns + column]);
  }
}
