package sketchbook.history;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import sketchbook.BadInputException;
import sketchbook.format.Destination;
import sketchbook.format.Format;
import sketchbook.format.encoding.OutputFile;
import sketchbook.picture.Page;
import sketchbook.picture.Picture;
import sketchbook.picture.Resampling;
import sketchbook.recipe.Recipe;
import sketchbook.recipe.Size;
import sketchbook.source.SketchSource;

/** An export on disk, with its recipe and a small picture of it. */
public record PastExport(Path file, Recipe recipe, BufferedImage picture) {
  /** The files that may be a sketch's exports, the newest first. A sequence is its last frame. */
  public static List<Path> filesOf(SketchSource sketch, Path exportsFolder) {
    List<String> names = SketchPlace.namesOf(sketch);
    File[] inFolder =
        exportsFolder
            .toFile()
            .listFiles(
                (folder, name) -> names.stream().anyMatch(each -> name.startsWith(each + "-")));
    return Stream.concat(
            History.exportsOf(sketch).stream().flatMap(PastExport::lastFile),
            Stream.of(inFolder == null ? new File[0] : inFolder).map(File::toPath))
        .filter(Files::isRegularFile)
        .distinct()
        .map(file -> Map.entry(file, file.toFile().lastModified()))
        .sorted(Map.Entry.<Path, Long>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }

  private static Stream<Path> lastFile(Path export) {
    try {
      Destination destination = new Destination(export, OutputFile.Existing.REFUSE);
      return destination.isSequence()
          ? destination.framesOnDisk().stream()
              .max(Integer::compare)
              .map(destination::frame)
              .stream()
          : Stream.of(export);
    } catch (BadInputException damagedEntry) {
      return Stream.empty();
    }
  }

  /**
   * Reads a file, unless it is no export of that sketch. The picture fits in a square with this
   * side.
   */
  public static Optional<PastExport> read(Path file, SketchSource sketch, int side) {
    try {
      Recipe recipe = StoredRecipe.read(file, note -> {}).recipe();
      return recipe.sketch() != null && SketchPlace.namesOf(sketch).contains(recipe.sketch())
          ? Optional.of(withPicture(file, recipe, side))
          : Optional.empty();
    } catch (IOException | RuntimeException unreadable) {
      return Optional.empty();
    }
  }

  /** Reads an export's picture, to fit in a square with this side. */
  public static PastExport withPicture(Path file, Recipe recipe, int side) throws IOException {
    BufferedImage large = Format.of(file).encoding().picture(file, 4 * side);
    Picture picture = new Picture(new Size(large.getWidth(), large.getHeight()));
    picture.image().createGraphics().drawImage(large, 0, 0, null);
    return new PastExport(
        file,
        recipe,
        Resampling.resized(picture, Page.within(picture.size(), new Size(side, side)).pixels())
            .image());
  }
}
