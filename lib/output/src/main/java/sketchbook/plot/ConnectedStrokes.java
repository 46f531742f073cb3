package sketchbook.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Segment;
import sketchbook.geometry.SpatialIndex;
import sketchbook.geometry.Vec;

/**
 * Finds the strokes that form one figure, such as the pieces of a stem or of a line drawn with the
 * mouse. They must not hide each other, or each piece would cut off the end of the one before.
 */
final class ConnectedStrokes {
  /** A distance in RGB, with channels from 0 to 255. */
  private static final int SIMILAR_COLOUR = 32;

  private ConnectedStrokes() {}

  /**
   * Groups strokes whose ends meet and that share a layer and a similar colour and width
   * (union-find).
   */
  static List<List<PlotShape>> of(
      List<PlotShape> strokes, PaperContrast contrast, double tolerance) {
    double meanWidth = strokes.stream().mapToDouble(PlotShape::width).average().orElse(0);
    SpatialIndex<Integer> ends = new SpatialIndex<>(meanWidth + 30 * tolerance);
    int[] parent = IntStream.range(0, strokes.size()).toArray();
    for (int i = 0; i < strokes.size(); i++) {
      PlotShape shape = strokes.get(i);
      for (Polyline line : shape.lines()) {
        for (Vec end : line.isClosed() ? List.<Vec>of() : List.of(line.first(), line.last())) {
          // Joined ends leave the index, so that many lines from one point take linear time.
          for (int other :
              ends.remove(
                  new Segment(end, end),
                  2 * tolerance,
                  k -> lookAlike(shape, strokes.get(k), contrast))) {
            parent[root(parent, other)] = root(parent, i);
          }
          ends.add(end, i);
        }
      }
    }
    Map<Integer, List<PlotShape>> groups = new LinkedHashMap<>();
    for (int i = 0; i < strokes.size(); i++) {
      groups.computeIfAbsent(root(parent, i), first -> new ArrayList<>()).add(strokes.get(i));
    }
    return List.copyOf(groups.values());
  }

  private static boolean lookAlike(PlotShape one, PlotShape other, PaperContrast contrast) {
    Color colour = one.drawn().stroke();
    Color otherColour = other.drawn().stroke();
    return one.drawn().layer().equals(other.drawn().layer())
        && one.width() <= 2 * other.width()
        && other.width() <= 2 * one.width()
        && contrast.isPaper(colour) == contrast.isPaper(otherColour)
        && PaperContrast.squaredDistance(colour, otherColour) < SIMILAR_COLOUR * SIMILAR_COLOUR;
  }

  private static int root(int[] parent, int member) {
    int at = member;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
