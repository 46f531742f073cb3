package sketchbook.catalog;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import sketchbook.BadInputException;
import sketchbook.format.encoding.ReplacedFiles;
import sketchbook.source.SketchSource;
import sketchbook.source.text.SourceFiles;

/** Finds the sketches in a folder, at any depth. */
public final class SketchFolders {
  /** What builds, libraries and earlier runs leave holds no sketch of the user's. */
  private static final Set<String> SKIPPED =
      Set.of("libraries", "target", "node_modules", ReplacedFiles.FOLDER);

  private SketchFolders() {}

  /** In the order of their paths. Hidden folders and links to folders are left out. */
  public static List<SketchSource> under(Path folder, Path... leftOut) {
    if (!Files.isDirectory(folder)) {
      throw new BadInputException("There is no folder " + folder + ".");
    }
    List<SketchSource> found = new ArrayList<>();
    add(folder.toAbsolutePath().normalize(), List.of(leftOut), found);
    return found;
  }

  private static void add(Path folder, List<Path> leftOut, List<SketchSource> found) {
    List<SketchSource> here = List.of();
    try {
      here = SketchSource.in(folder);
    } catch (BadInputException | UncheckedIOException unreadable) {
      // One bad folder must not hide the others.
    }
    found.addAll(here);
    for (Path entry : SourceFiles.entries(folder)) {
      String name = entry.getFileName().toString();
      boolean isSketchs = !here.isEmpty() && (name.equals("data") || name.equals("code"));
      if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
          && !name.startsWith(".")
          && !SKIPPED.contains(name)
          && !leftOut.contains(entry)
          && !isSketchs) {
        add(entry, leftOut, found);
      }
    }
  }

  /** A sketch's path from a folder above it, such as 2025/03/rings. */
  public static String label(SketchSource sketch, Path folder) {
    Path own = sketch.ownsFolder() ? sketch.folder() : sketch.file();
    String label = SourceFiles.slashed(folder.toAbsolutePath().normalize().relativize(own));
    return label.isEmpty() ? sketch.name() : label;
  }
}
