package sketchbook.stage;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Everything that is visible on a canvas, as shapes.
 *
 * @param background null if it is transparent
 * @param shapes in the order they were drawn
 * @param gaps what was drawn too, and has no form as shapes
 */
public record Drawing(Color background, List<DrawnShape> shapes, Set<String> gaps) {
  /** The layer of a sketch that names none. */
  public static final String DEFAULT_LAYER = "drawing";

  /** The shapes of each layer. Layers stack in the order of their first shape. */
  public Map<String, List<DrawnShape>> layers() {
    return shapes.stream()
        .collect(Collectors.groupingBy(DrawnShape::layer, LinkedHashMap::new, Collectors.toList()));
  }

  /** What to tell the user if a file of some name cannot hold all of this. */
  public Optional<String> gapNote(String file) {
    return gaps.isEmpty()
        ? Optional.empty()
        : Optional.of(
            file
                + " leaves out what has no vector form: "
                + String.join(", ", gaps)
                + ". A PNG has it all.");
  }

  /** With the seams between the faces of its meshes closed. */
  public Drawing sealed() {
    return new Drawing(background, shapes.stream().map(DrawnShape::sealed).toList(), gaps);
  }

  /** The same drawing with its canvas moved or scaled. */
  public Drawing placed(AffineTransform placement) {
    return new Drawing(
        background, shapes.stream().map(drawn -> drawn.placed(placement)).toList(), gaps);
  }
}
