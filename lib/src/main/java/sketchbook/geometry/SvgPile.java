package sketchbook.geometry;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The outlines and opaque fills of a drawing, in the order in which they are painted. */
final class SvgPile {
  private static final int MOST_POINTS = 2_000_000;

  private final Path file;

  /** The level of each. A shape that is filled and stroked counts once. */
  private final Map<Polyline, Integer> outlines = new LinkedHashMap<>();

  private final List<HiddenLines.Patch> fills = new ArrayList<>();
  private int points;

  SvgPile(Path file) {
    this.file = file;
  }

  void add(Polyline line) {
    count(line.points().size());
    if (line.length() > 0) {
      outlines.put(line, fills.size());
    }
  }

  /** Covers all so far, and so also those of its own edges that run inside it. */
  void cover(Region fill) {
    fills.add(new HiddenLines.Patch(fill, fills.size() + 1, HiddenLines.ALONE));
  }

  void count(int more) {
    points += more;
    if (points > MOST_POINTS) {
      throw new OutlineException(
          file + " is over the limit of expansion: two million points. Simplify the drawing.");
    }
  }

  /** What no later fill covers. */
  List<Polyline> visible() {
    if (outlines.isEmpty()) {
      return List.of();
    }
    HiddenLines cover =
        new HiddenLines(fills, Outlines.bounds(List.copyOf(outlines.keySet())), Outlines.FLATNESS);
    List<Polyline> seen = new ArrayList<>();
    outlines.forEach(
        (line, level) -> {
          List<Polyline> parts = cover.visible(line, level, HiddenLines.ALONE);
          boolean whole =
              parts.stream().mapToDouble(Polyline::length).sum()
                  > line.length() - Math.min(line.length() / 2, 8 * Outlines.FLATNESS);
          seen.addAll(whole ? List.of(line) : parts);
        });
    return seen;
  }
}
