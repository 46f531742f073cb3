package sketchbook.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Scatters points with no two nearer than a gap, by Bridson's method. */
final class PoissonDiscs {
  private static final int ATTEMPTS = 24;
  private static final int MOST_CELLS = 100_000_000;

  private final Box box;
  private final double gap;

  /** A cell is so small that it holds one point at most. */
  private final double cell;

  private final int columns;
  private final Vec[] grid;

  private PoissonDiscs(Box box, double gap) {
    this.box = box;
    this.gap = gap;
    cell = gap / 1.415;
    if ((box.width() / cell + 5) * (box.height() / cell + 5) > MOST_CELLS) {
      throw new IllegalArgumentException(
          "A gap of "
              + gap
              + " is too small for a region of "
              + box.width()
              + " by "
              + box.height());
    }
    // Two more cells on every side spare each search a check of the bounds.
    columns = (int) (box.width() / cell) + 5;
    grid = new Vec[columns * ((int) (box.height() / cell) + 5)];
  }

  /**
   * The whole box is filled first, so that the points also reach what lies beyond a narrow neck.
   */
  static List<Vec> in(Region region, double gap, Chance chance) {
    List<Vec> all = new PoissonDiscs(region.bounds(), Jts.positive("The gap", gap)).fill(chance);
    PoissonDiscs kept = new PoissonDiscs(region.bounds(), gap);
    List<Vec> points = new ArrayList<>();
    // A part too small to have caught a point gets one, if there is room.
    Stream.concat(
            all.stream().filter(region::contains),
            region.parts().stream()
                .map(part -> Jts.vec(part.shape.getInteriorPoint().getCoordinate())))
        .forEach(
            point -> {
              if (kept.add(point)) {
                points.add(point);
              }
            });
    return points;
  }

  private List<Vec> fill(Chance chance) {
    List<Vec> all = new ArrayList<>(List.of(chance.in(box)));
    add(all.get(0));
    List<Vec> active = new ArrayList<>(all);
    while (!active.isEmpty()) {
      Collections.swap(active, chance.below(active.size()), active.size() - 1);
      Vec from = active.remove(active.size() - 1);
      for (int attempts = 0; attempts < ATTEMPTS; ) {
        Vec step = new Vec(chance.within(2), chance.within(2));
        if (step.dot(step) >= 1 && step.dot(step) <= 4) {
          attempts++;
          Vec point = from.plus(step.times(gap));
          if (box.contains(point) && add(point)) {
            all.add(point);
            active.add(point);
          }
        }
      }
    }
    return all;
  }

  /** Takes a point if it has room, and says whether it had. */
  private boolean add(Vec point) {
    int at =
        ((int) ((point.y() - box.top()) / cell) + 2) * columns
            + (int) ((point.x() - box.left()) / cell)
            + 2;
    for (int row = -2; row <= 2; row++) {
      for (int near = at + row * columns - 2; near <= at + row * columns + 2; near++) {
        if (grid[near] != null && grid[near].distanceTo(point) < gap) {
          return false;
        }
      }
    }
    grid[at] = point;
    return true;
  }
}
