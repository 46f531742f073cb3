package sketchbook.geometry;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Predicate;

/**
 * Finds the items near a place, in a time that does not grow with their number. Each item lies on a
 * segment or a point. The order of results is the same on every run.
 *
 * <p>It is a hash of square cells. It is mutable, and for one thread even when only searched.
 */
public final class SpatialIndex<T> {
  private final double cellSize;
  private final Map<Long, List<Entry<T>>> cells = new LinkedHashMap<>();
  private int size;
  private int search;

  private static final class Entry<T> {
    final Segment place;
    final T item;

    /** The last search that visited this, so that an entry in several cells is measured once. */
    int lastSearch;

    Entry(Segment place, T item) {
      this.place = place;
      this.item = item;
    }
  }

  /** Any cell size finds the same items. Near the usual search radius is fastest. */
  public SpatialIndex(double cellSize) {
    if (!(cellSize > 0)) {
      throw new IllegalArgumentException("The cell size must be above 0, not " + cellSize);
    }
    this.cellSize = cellSize;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void add(Vec place, T item) {
    add(new Segment(place, place), item);
  }

  public void add(Segment place, T item) {
    Entry<T> entry = new Entry<>(place, item);
    forCells(place, 0, key -> cells.computeIfAbsent(key, k -> new ArrayList<>(4)).add(entry));
    size++;
  }

  /** Takes out the items within a radius of a segment that pass a test, and returns them. */
  public List<T> remove(Segment place, double radius, Predicate<? super T> test) {
    List<T> removed = new ArrayList<>();
    for (Entry<T> entry : entriesWithin(place, radius)) {
      if (test.test(entry.item)) {
        forCells(entry.place, 0, key -> removeFromCell(key, entry));
        removed.add(entry.item);
        size--;
      }
    }
    return removed;
  }

  private void removeFromCell(long key, Entry<T> entry) {
    List<Entry<T>> cell = cells.get(key);
    cell.remove(entry);
    if (cell.isEmpty()) {
      cells.remove(key);
    }
  }

  /** The items no further than a radius from a point. */
  public List<T> within(Vec place, double radius) {
    return within(new Segment(place, place), radius);
  }

  /** The items no further than a radius from a segment. */
  public List<T> within(Segment place, double radius) {
    List<T> found = new ArrayList<>();
    for (Entry<T> entry : entriesWithin(place, radius)) {
      found.add(entry.item);
    }
    return found;
  }

  /** The item nearest to a point, at any distance. Empty only if the index is. */
  public Optional<T> nearest(Vec place) {
    for (double radius = cellSize / 2; size > 0 && Double.isFinite(radius); radius *= 2) {
      Entry<T> best = null;
      double least = Double.POSITIVE_INFINITY;
      for (Entry<T> entry : entriesWithin(new Segment(place, place), radius)) {
        double distance = entry.place.distanceTo(place);
        if (distance < least) {
          least = distance;
          best = entry;
        }
      }
      if (best != null) {
        return Optional.of(best.item);
      }
    }
    return Optional.empty();
  }

  private List<Entry<T>> entriesWithin(Segment place, double radius) {
    List<Entry<T>> found = new ArrayList<>();
    search++;
    Consumer<List<Entry<T>>> collect =
        cell -> {
          for (Entry<T> entry : cell) {
            if (entry.lastSearch != search && distance(entry.place, place) <= radius) {
              found.add(entry);
            }
            entry.lastSearch = search;
          }
        };
    double across = 2 * radius / cellSize;
    if (across * across > cells.size()) {
      cells.values().forEach(collect);
    } else {
      forCells(place, radius, key -> collect.accept(cells.getOrDefault(key, List.of())));
    }
    return found;
  }

  private static double distance(Segment a, Segment b) {
    if (b.from() == b.to()) {
      return a.distanceTo(b.from());
    }
    return a.from() == a.to() ? b.distanceTo(a.from()) : a.distanceTo(b);
  }

  /** Visits, column by column, every cell that could hold a point within reach of the segment. */
  private void forCells(Segment place, double reach, LongConsumer visit) {
    Vec left = place.from().x() <= place.to().x() ? place.from() : place.to();
    Vec right = left == place.from() ? place.to() : place.from();
    double width = right.x() - left.x();
    double margin = reach + cellSize * 1e-9;
    for (long column = cell(left.x() - margin); column <= cell(right.x() + margin); column++) {
      double enter = width == 0 ? 0 : Ease.linear((column * cellSize - margin - left.x()) / width);
      double leave =
          width == 0 ? 1 : Ease.linear(((column + 1) * cellSize + margin - left.x()) / width);
      double y0 = left.toward(right, enter).y();
      double y1 = left.toward(right, leave).y();
      for (long row = cell(Math.min(y0, y1) - margin);
          row <= cell(Math.max(y0, y1) + margin);
          row++) {
        // An odd multiplier keeps keys distinct, and spreads neighbouring cells over the table.
        visit.accept(((column << 32) + row) * 0x9E3779B97F4A7C15L);
      }
    }
  }

  private long cell(double coordinate) {
    return (int) Math.floor(coordinate / cellSize);
  }
}
