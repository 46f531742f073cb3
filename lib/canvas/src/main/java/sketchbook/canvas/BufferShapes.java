package sketchbook.canvas;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import sketchbook.picture.Drawing;
import sketchbook.picture.DrawnShape;
import sketchbook.picture.Shading;

/**
 * The shapes of a buffer as image() put them on another canvas. They are placed only when a file
 * needs them, since most frames are painted over.
 *
 * @param entries the buffer's own list, which only grows. The first {@code count} were there at the
 *     time.
 * @param size how many shapes those come to
 * @param part the buffer's pixels that were drawn
 * @param clip the canvas's, or null
 * @param tint null for none
 */
public record BufferShapes(
    List<DrawingRecorder.Entry> entries,
    int count,
    long size,
    AffineTransform place,
    Rectangle part,
    Shape clip,
    Integer tint,
    String layer)
    implements DrawingRecorder.Entry {
  /** Whether this draws all that an earlier one did, in the same place. */
  boolean repeats(BufferShapes earlier) {
    return entries == earlier.entries
        && place.equals(earlier.place)
        && part.equals(earlier.part)
        && clip == earlier.clip;
  }

  @Override
  public void addTo(List<DrawnShape> all, Set<String> rasterOnly) {
    List<DrawnShape> own = new ArrayList<>();
    entries.subList(0, count).forEach(entry -> entry.addTo(own, rasterOnly));
    Shape window = DrawnShape.bothClips(place.createTransformedShape(part), clip);
    Map<Shape, Shape> clips = new IdentityHashMap<>();
    for (DrawnShape drawn : own) {
      Rectangle2D reach = drawn.paintedBounds();
      if (reach.intersects(part)) {
        DrawnShape placed = tinted(drawn.placed(place));
        Shape cut =
            drawn.clip() != null
                ? clips.computeIfAbsent(
                    drawn.clip(), inner -> DrawnShape.bothClips(placed.clip(), window))
                : part.contains(reach) ? clip : window;
        String name = drawn.layer().equals(Drawing.DEFAULT_LAYER) ? layer : drawn.layer();
        all.add(
            new DrawnShape(
                placed.shape(),
                placed.transform(),
                placed.fill(),
                placed.stroke(),
                placed.pen(),
                true,
                cut,
                name,
                placed.effects()));
      }
    }
  }

  /** The part of the buffer that was drawn, in one colour. */
  public DrawnShape filledWith(Color colour) {
    return tinted(DrawnShape.filled(part, place, colour, clip, layer));
  }

  private DrawnShape tinted(DrawnShape drawn) {
    if (tint == null) {
      return drawn;
    }
    return drawn.effects().fill() instanceof Shading.Image image
        ? drawn.with(
            new Shading.Image(image.bitmap(), image.place(), tinted(image.tint()), image.smooth()))
        : drawn.withColours(tinted(drawn.fill()), tinted(drawn.stroke()));
  }

  private Color tinted(Color colour) {
    Color by = new Color(tint, true);
    return colour == null
        ? null
        : new Color(
            colour.getRed() * by.getRed() / 255,
            colour.getGreen() * by.getGreen() / 255,
            colour.getBlue() * by.getBlue() / 255,
            colour.getAlpha() * by.getAlpha() / 255);
  }
}
