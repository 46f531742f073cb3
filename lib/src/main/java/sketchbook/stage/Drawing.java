package sketchbook.stage;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Everything that is visible on a canvas, as shapes.
 *
 * @param background null if it is transparent
 * @param marks in the order they were drawn
 * @param gaps what was drawn too, and has no form as shapes
 */
public record Drawing(Color background, List<DrawnShape> marks, Set<String> gaps) {
  /** The layer of a sketch that names none. */
  public static final String DEFAULT_LAYER = "drawing";

  /** The marks of each layer. Layers stack in the order of their first mark. */
  public Map<String, List<DrawnShape>> layers() {
    return marks.stream()
        .collect(Collectors.groupingBy(DrawnShape::layer, LinkedHashMap::new, Collectors.toList()));
  }

  /** The same drawing with its canvas moved or scaled. */
  public Drawing placed(AffineTransform placement) {
    return new Drawing(
        background, marks.stream().map(mark -> mark.placed(placement)).toList(), gaps);
  }
}
