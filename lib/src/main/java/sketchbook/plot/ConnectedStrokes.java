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
 * Finds the strokes that are one figure, such as the pieces of a stem or of a line drawn with the
 * mouse. Those must not hide each other, or each would bite the end off the last.
 */
final class ConnectedStrokes {
  /** Of 255 for each channel. */
  private static final int LIKE_COLOUR = 32;

  private ConnectedStrokes() {}

  /** Groups strokes of one layer and a like colour and width, whose ends meet. */
  static List<List<Mark>> of(List<Mark> strokes, Tones tones, double tolerance) {
    double usual = strokes.stream().mapToDouble(Mark::width).average().orElse(0);
    SpatialIndex<Integer> ends = new SpatialIndex<>(usual + 30 * tolerance);
    int[] elder = IntStream.range(0, strokes.size()).toArray();
    for (int i = 0; i < strokes.size(); i++) {
      Mark mark = strokes.get(i);
      for (Polyline line : mark.lines()) {
        for (Vec end : line.isClosed() ? List.<Vec>of() : List.of(line.first(), line.last())) {
          // Those that it joins leave the index, so a thousand lines from one point cost no more.
          for (int other :
              ends.remove(
                  new Segment(end, end), 2 * tolerance, k -> areKin(mark, strokes.get(k), tones))) {
            elder[eldest(elder, other)] = eldest(elder, i);
          }
          ends.add(end, i);
        }
      }
    }
    Map<Integer, List<Mark>> families = new LinkedHashMap<>();
    for (int i = 0; i < strokes.size(); i++) {
      families.computeIfAbsent(eldest(elder, i), first -> new ArrayList<>()).add(strokes.get(i));
    }
    return List.copyOf(families.values());
  }

  private static boolean areKin(Mark one, Mark other, Tones tones) {
    Color colour = one.drawn().stroke();
    Color others = other.drawn().stroke();
    return one.drawn().layer().equals(other.drawn().layer())
        && one.width() <= 2 * other.width()
        && other.width() <= 2 * one.width()
        && tones.isPaper(colour) == tones.isPaper(others)
        && Tones.squaredDistance(colour, others) < LIKE_COLOUR * LIKE_COLOUR;
  }

  private static int eldest(int[] elder, int member) {
    int at = member;
    while (elder[at] != at) {
      elder[at] = elder[elder[at]];
      at = elder[at];
    }
    return at;
  }
}
