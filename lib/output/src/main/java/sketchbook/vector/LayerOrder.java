package sketchbook.vector;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import sketchbook.picture.Drawing;
import sketchbook.picture.DrawnShape;
import sketchbook.picture.Picture;
import sketchbook.recipe.Size;

/** Brings the shapes of each layer together, as far as that leaves the picture as it is. */
public final class LayerOrder {
  /** The side in pixels of the picture on which it is seen whether two shapes overlap. */
  private static final int SIDE = 800;

  private LayerOrder() {}

  /** Each shape joins the lowest part of its layer that lies under nothing that it overlaps. */
  public static Drawing gathered(Drawing drawing, Size canvas) {
    if (drawing.layerParts().size() == drawing.layers().size()) {
      return drawing;
    }
    List<List<DrawnShape>> parts = new ArrayList<>();
    int[] topPart = new int[SIDE * SIDE];
    Picture scratch = new Picture(new Size(SIDE, SIDE));
    AffineTransform fit =
        AffineTransform.getScaleInstance(
            (double) SIDE / canvas.width(), (double) SIDE / canvas.height());
    for (DrawnShape drawn : drawing.shapes()) {
      int[] painted = pixelsOf(drawn.placed(fit), scratch);
      int part = IntStream.of(painted).map(at -> topPart[at]).max().orElse(0);
      while (part < parts.size() && !parts.get(part).get(0).layer().equals(drawn.layer())) {
        part++;
      }
      if (part == parts.size()) {
        parts.add(new ArrayList<>());
      }
      parts.get(part).add(drawn);
      for (int at : painted) {
        topPart[at] = part;
      }
    }
    return new Drawing(
        drawing.background(), parts.stream().flatMap(List::stream).toList(), drawing.rasterOnly());
  }

  /** The indices of the pixels that a shape reaches. The picture is clear before and after. */
  private static int[] pixelsOf(DrawnShape drawn, Picture scratch) {
    Graphics2D graphics = scratch.image().createGraphics();
    graphics.setClip(drawn.clip());
    drawn
        .withColours(
            drawn.fill() == null ? null : Color.BLACK, drawn.stroke() == null ? null : Color.BLACK)
        .paint(graphics);
    Rectangle box = drawn.paintedBounds().createIntersection(scratch.bounds()).getBounds();
    int[] pixels = scratch.pixels();
    IntStream.Builder painted = IntStream.builder();
    for (int row = box.y; row < box.y + box.height; row++) {
      for (int at = row * SIDE + box.x, end = at + box.width; at < end; at++) {
        if (pixels[at] != 0) {
          pixels[at] = 0;
          painted.add(at);
        }
      }
    }
    return painted.build().toArray();
  }
}
