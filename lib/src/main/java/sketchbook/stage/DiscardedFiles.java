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
import sketchbook.support.Cache;
import sketchbook.support.Fingerprint;

/** A temporary folder for what a sketch writes while its files are not wanted. */
final class DiscardedFiles {
  private final Map<Path, Path> standIns = new ConcurrentHashMap<>();
  private Path folder;

  /** The length of each stand-in when files came to be wanted again, or null while they are not. */
  private Map<Path, Long> unwantedLengths;

  /** The file that stands in for one. It has the same name, since that may choose a format. */
  synchronized Path of(Path file) {
    try {
      folder = folder != null ? folder : Files.createTempDirectory("sketchbook");
      if (file.startsWith(folder)) {
        return file;
      }
      Path real = file.normalize();
      Path parent = folder.resolve(new Fingerprint().add("" + real.getParent()).toString());
      Path standIn = Files.createDirectories(parent).resolve("" + real.getFileName());
      standIns.put(real, standIn);
      return standIn;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot make a temporary folder", e);
    }
  }

  /** What was written in place of a file, so that the sketch can read it back. */
  Optional<Path> written(Path file) {
    return Optional.ofNullable(standIns.get(file.normalize()))
        .filter(
            standIn ->
                standIn.toFile().lastModified() >= Math.max(1, file.toFile().lastModified()));
  }

  synchronized void wanted(boolean now) {
    if (!now) {
      unwantedLengths = null;
    } else if (unwantedLengths == null) {
      unwantedLengths =
          standIns.values().stream()
              .collect(Collectors.toMap(file -> file, file -> file.toFile().length()));
    }
  }

  /**
   * A writer that was opened during a seek may be written to for real later. That must not be lost.
   */
  synchronized void publish() {
    standIns.forEach(
        (real, standIn) -> {
          long length = standIn.toFile().length();
          try {
            if (unwantedLengths != null
                && length != Objects.requireNonNullElse(unwantedLengths.put(standIn, length), 0L)) {
              Files.createDirectories(real.getParent());
              Files.copy(standIn, real, StandardCopyOption.REPLACE_EXISTING);
            }
          } catch (IOException e) {
            throw new UncheckedIOException("Cannot write " + real, e);
          }
        });
  }

  synchronized void delete() {
    if (folder != null) {
      Cache.delete(folder);
    }
  }
}
