package sketchbook.stage;

import java.nio.file.Path;
import java.util.Locale;
import processing.core.PConstants;
import processing.core.PImage;
import sketchbook.format.Destination;
import sketchbook.format.encoding.OutputFile;
import sketchbook.format.png.PngEncoder;
import sketchbook.picture.Picture;
import sketchbook.recipe.Size;

/** Writes the pictures that a sketch saves itself. PNGs get the encoder that exports use. */
final class SavedPictures {
  private record Kind(Size size, boolean alpha) {}

  private Kind kind;
  private PngEncoder encoder;

  synchronized void write(Picture picture, boolean alpha, Path file) {
    Size size = picture.size();
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
      PImage image =
          new PImage(size.width(), size.height(), alpha ? PConstants.ARGB : PConstants.RGB);
      System.arraycopy(picture.pixels(), 0, image.pixels, 0, image.pixels.length);
      image.save(file.toString());
      return;
    }
    if (!new Kind(size, alpha).equals(kind)) {
      kind = new Kind(size, alpha);
      encoder = new PngEncoder(size, alpha, 0);
    }
    new Destination(file, OutputFile.Existing.REPLACE)
        .write(file, out -> encoder.write(picture, "", out));
  }
}
