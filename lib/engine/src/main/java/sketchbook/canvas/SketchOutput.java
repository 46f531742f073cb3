package sketchbook.canvas;

import java.nio.file.Path;
import java.util.Locale;
import processing.core.PConstants;
import processing.core.PImage;
import sketchbook.picture.Picture;

/** What becomes of the files that a sketch saves itself. */
public interface SketchOutput {
  /** For a run whose files are not wanted, such as a thumbnail's. */
  SketchOutput NONE =
      new SketchOutput() {
        @Override
        public boolean areWantedAt(int frame) {
          return false;
        }

        @Override
        public void writePng(Picture picture, boolean alpha, Path file) {}
      };

  /** Frame 0 is setup(). */
  boolean areWantedAt(int frame);

  /** The sketch has asked for the place of a file while its files are wanted. */
  default void mayBeWritten(Path file) {}

  void writePng(Picture picture, boolean alpha, Path file);

  /**
   * Writes a picture in the format of its name. Those that we have no writer for are Processing's.
   */
  default void write(Picture picture, boolean alpha, Path file) {
    if (file.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
      writePng(picture, alpha, file);
      return;
    }
    PImage image =
        new PImage(
            picture.size().width(),
            picture.size().height(),
            alpha ? PConstants.ARGB : PConstants.RGB);
    System.arraycopy(picture.pixels(), 0, image.pixels, 0, image.pixels.length);
    image.save(file.toString());
  }
}
