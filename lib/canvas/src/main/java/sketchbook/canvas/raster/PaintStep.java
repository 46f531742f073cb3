package sketchbook.canvas.raster;

import sketchbook.picture.DrawnShape;

/** Something that waits to be painted. */
public interface PaintStep {
  void paint(Painter painter);

  /** The step for a shape in plain colours that the {@link Rasteriser} has none for. */
  static PaintStep byJava2D(DrawnShape shape) {
    return painter -> {
      shape.paint(painter.graphics());
      painter.picture().touch(shape.paintedBounds());
    };
  }

  /**
   * Whether it paints only the painter's band of rows. If not, it must be given the whole picture.
   */
  default boolean keepsToBand() {
    return false;
  }

  /**
   * What painting it in bands gains, as a number of small shapes. It is negative if work would be
   * done twice.
   */
  default int gainInBands(int pictureHeight) {
    return 0;
  }
}
