package sketchbook.picture;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Everything that is visible on a canvas, as shapes.
 *
 * @param background null if it is transparent
 * @param shapes in the order they were drawn
 * @param rasterOnly what was drawn but is not among the shapes
 */
public record Drawing(Color background, List<DrawnShape> shapes, RasterOnly rasterOnly) {
  /** The layer of a sketch that names none. */
  public static final String DEFAULT_LAYER = "drawing";

  /** The shapes of each layer, in the order of the layers' first shapes. */
  public Map<String, List<DrawnShape>> layers() {
    return shapes.stream()
        .collect(Collectors.groupingBy(DrawnShape::layer, LinkedHashMap::new, Collectors.toList()));
  }

  /** The shapes in their order, as runs of one layer. A layer may come in several such parts. */
  public List<Map.Entry<String, List<DrawnShape>>> layerParts() {
    List<Map.Entry<String, List<DrawnShape>>> parts = new ArrayList<>();
    for (DrawnShape drawn : shapes) {
      if (parts.isEmpty() || !parts.get(parts.size() - 1).getKey().equals(drawn.layer())) {
        parts.add(Map.entry(drawn.layer(), new ArrayList<>()));
      }
      parts.get(parts.size() - 1).getValue().add(drawn);
    }
    return parts;
  }

  /** What a plot of it leaves out. */
  public RasterOnly unplottable() {
    return shapes.stream().anyMatch(DrawnShape::isImage) ? rasterOnly.withImages() : rasterOnly;
  }

  /** This drawing with its canvas moved or scaled. */
  public Drawing placed(AffineTransform placement) {
    return new Drawing(
        background, shapes.stream().map(drawn -> drawn.placed(placement)).toList(), rasterOnly);
  }

  /** With nothing drawn outside a box. */
  public Drawing within(Rectangle2D box) {
    return new Drawing(
        background,
        shapes.stream()
            .map(drawn -> box.contains(drawn.paintedBounds()) ? drawn : drawn.within(box))
            .toList(),
        rasterOnly);
  }

  /**
   * The canvas as one image, with those shapes on top that can be drawn again without changing it.
   *
   * @param scaledUp whether the canvas has more pixels than the sketch asked for
   */
  public Drawing over(Picture canvas, boolean transparent, boolean scaledUp) {
    List<DrawnShape> all = new ArrayList<>(List.of(DrawnShape.of(canvas, transparent, scaledUp)));
    if (rasterOnly.place() != RasterOnly.Place.OVER) {
      all.addAll(TopmostShapes.of(shapes, canvas, scaledUp ? 1 : 0));
    }
    return new Drawing(background, all, rasterOnly.heldByImage());
  }
}
