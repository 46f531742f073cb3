package sketchbook.render;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import sketchbook.canvas.SketchOutput;
import sketchbook.format.Destination;
import sketchbook.format.encoding.OutputFile;
import sketchbook.format.png.PngEncoder;
import sketchbook.picture.Picture;
import sketchbook.recipe.Size;

/**
 * Counts the files that a sketch saves itself, and writes its pictures with the encoder that
 * exports use.
 */
public final class SketchOutputWriter implements SketchOutput {
  private record Kind(Size size, boolean alpha) {}

  private final IntPredicate wanted;

  /** When each file was last changed before the sketch asked for it, or 0 if it was not there. */
  private final Map<Path, Long> asked = new LinkedHashMap<>();

  private Kind kind;
  private PngEncoder encoder;

  /** {@code wanted} says in which frames the sketch's files are written. */
  public SketchOutputWriter(IntPredicate wanted) {
    this.wanted = wanted;
  }

  @Override
  public boolean areWantedAt(int frame) {
    return wanted.test(frame);
  }

  @Override
  public synchronized void mayBeWritten(Path file) {
    asked.computeIfAbsent(file.normalize(), first -> file.toFile().lastModified());
  }

  /** What to tell the user of the files that were written, if any were. */
  synchronized Optional<String> summary() {
    List<Path> written =
        asked.keySet().stream()
            .filter(
                file ->
                    Files.isRegularFile(file) && file.toFile().lastModified() != asked.get(file))
            .toList();
    return written.stream()
        .findFirst()
        .map(
            first ->
                "The sketch wrote "
                    + (written.size() == 1
                        ? "1 file of its own, "
                        : written.size() + " files of its own, such as ")
                    + first
                    + ". Add --no-own-files to have none.");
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
