package sketchbook.export;

import java.nio.file.Path;
import java.util.function.IntPredicate;
import sketchbook.Internal;
import sketchbook.canvas.OwnFiles;
import sketchbook.format.Destination;
import sketchbook.format.encoding.OutputFile;
import sketchbook.format.png.PngEncoder;
import sketchbook.picture.Picture;
import sketchbook.recipe.Size;

/** Writes the pictures that a sketch saves itself, with the encoder that exports use. */
@Internal
public final class SketchFiles implements OwnFiles {
  private record Kind(Size size, boolean alpha) {}

  private final IntPredicate wanted;
  private Kind kind;
  private PngEncoder encoder;

  /** {@code wanted} says in which frames the sketch's files are written. */
  public SketchFiles(IntPredicate wanted) {
    this.wanted = wanted;
  }

  @Override
  public boolean areWantedAt(int frame) {
    return wanted.test(frame);
  }

  @Override
  public synchronized void writePng(Picture picture, boolean alpha, Path file) {
    if (!new Kind(picture.size(), alpha).equals(kind)) {
      kind = new Kind(picture.size(), alpha);
      encoder = new PngEncoder(picture.size(), alpha, 0);
    }
    new Destination(file, OutputFile.Existing.REPLACE)
        .write(file, out -> encoder.write(picture, "", out));
  }
}
