package sketchbook.stage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import sketchbook.support.Fingerprint;
import sketchbook.support.Folders;
import sketchbook.support.Leftovers;

/** A temporary folder for what a sketch writes while its files are not wanted. */
final class DiscardedFiles {
  private final Map<Path, Path> copies = new ConcurrentHashMap<>();
  private Path folder;

  /** Each copy's length when files became wanted again, or null while they are not wanted. */
  private Map<Path, Long> unwantedLengths;

  /** The temporary file to write in place of one. It has the same name, for its extension. */
  synchronized Path of(Path file) {
    try {
      folder = folder != null ? folder : Leftovers.temporaryFolder();
      if (file.startsWith(folder)) {
        return file;
      }
      Path real = file.normalize();
      Path parent = folder.resolve(new Fingerprint().add("" + real.getParent()).toString());
      Path copy = Files.createDirectories(parent).resolve("" + real.getFileName());
      copies.put(real, copy);
      return copy;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot make a temporary folder", e);
    }
  }

  /** What was written in place of a file, so that the sketch can read it back. */
  Optional<Path> written(Path file) {
    return Optional.ofNullable(copies.get(file.normalize()))
        .filter(copy -> copy.toFile().lastModified() >= Math.max(1, file.toFile().lastModified()));
  }

  synchronized void wanted(boolean now) {
    if (!now) {
      unwantedLengths = null;
    } else if (unwantedLengths == null) {
      unwantedLengths =
          copies.values().stream()
              .collect(Collectors.toMap(file -> file, file -> file.toFile().length()));
    }
  }

  /** A writer that was opened during a seek may be written to later. This keeps that text. */
  synchronized void copyBackLaterWrites() {
    copies.forEach(
        (real, copy) -> {
          long length = copy.toFile().length();
          try {
            if (unwantedLengths != null
                && length != Objects.requireNonNullElse(unwantedLengths.put(copy, length), 0L)) {
              Files.createDirectories(real.getParent());
              Files.copy(copy, real, StandardCopyOption.REPLACE_EXISTING);
            }
          } catch (IOException e) {
            throw new UncheckedIOException("Cannot write " + real, e);
          }
        });
  }

  synchronized void delete() {
    if (folder != null) {
      Folders.delete(folder);
    }
  }
}
