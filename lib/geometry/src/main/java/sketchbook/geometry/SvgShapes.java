package sketchbook.geometry;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The outlines and opaque fills of a drawing, in the order in which they are painted. */
final class SvgShapes {
  private static final int MAX_POINTS = 2_000_000;

  private final Path file;

  /** Each outline, with the number of fills under it. A filled and stroked shape counts once. */
  private final Map<Polyline, Integer> outlines = new LinkedHashMap<>();

  private final List<HiddenLines.Occluder> fills = new ArrayList<>();
  private int points;

  SvgShapes(Path file) {
    this.file = file;
  }

  void add(Polyline line) {
    countPoints(line.points().size());
    if (line.length() > 0) {
      outlines.put(line, fills.size());
    }
  }

  /** Adds a fill that hides all earlier outlines, including any of its own that run inside it. */
  void addFill(FilledArea fill) {
    fills.add(new HiddenLines.Occluder(fill, fills.size() + 1, HiddenLines.NO_GROUP));
  }

  void countPoints(int more) {
    points += more;
    if (points > MAX_POINTS) {
      throw new OutlineException(
          file + " is over the limit of expansion: two million points. Simplify the drawing.");
    }
  }

  /** The parts of the outlines that no later fill covers. */
  List<Polyline> visible() {
    if (outlines.isEmpty()) {
      return List.of();
    }
    HiddenLines hiddenLines =
        new HiddenLines(fills, Outlines.bounds(List.copyOf(outlines.keySet())), Outlines.FLATNESS);
    List<Polyline> visible = new ArrayList<>();
    outlines.forEach(
        (line, level) -> {
          List<Polyline> parts = hiddenLines.visible(List.of(line), level, HiddenLines.NO_GROUP);
          boolean whole =
              parts.stream().mapToDouble(Polyline::length).sum()
                  > line.length() - Math.min(line.length() / 2, 8 * Outlines.FLATNESS);
          visible.addAll(whole ? List.of(line) : parts);
        });
    return visible;
  }
}
