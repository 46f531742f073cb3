package sketchbook.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import sketchbook.support.Folders;
import sketchbook.support.Leftovers;

/** A temporary folder with a place for every path on the machine. It is made when first needed. */
final class ScratchFolder {
  /** The drives that have been used. Each has the folder of its index. */
  private final List<Path> roots = new ArrayList<>();

  private Path folder;

  synchronized boolean isUsed() {
    return folder != null;
  }

  /** The place in here for an absolute path. Its folder may not exist. */
  synchronized Path placeOf(Path real) {
    try {
      folder = folder != null ? folder : Leftovers.temporaryFolder();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot make a temporary folder", e);
    }
    if (!roots.contains(real.getRoot())) {
      roots.add(real.getRoot());
    }
    return folder
        .resolve(Integer.toString(roots.indexOf(real.getRoot())))
        .resolve(real.getRoot().relativize(real));
  }

  /** The absolute path that a place in here stands for. Any other path stands for itself. */
  synchronized Path realOf(Path any) {
    Path path = any.toAbsolutePath().normalize();
    for (Path root : roots) {
      if (path.startsWith(placeOf(root))) {
        return root.resolve(placeOf(root).relativize(path));
      }
    }
    return path;
  }

  synchronized void delete() {
    if (folder != null) {
      Folders.delete(folder);
    }
  }
}
