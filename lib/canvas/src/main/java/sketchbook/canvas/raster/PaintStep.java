package sketchbook.canvas.raster;

/** Something that waits to be painted. */
public interface PaintStep {
  void paint(Painter painter);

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
