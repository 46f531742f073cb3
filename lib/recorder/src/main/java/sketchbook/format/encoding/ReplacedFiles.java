package sketchbook.format.encoding;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import sketchbook.recipe.Times;
import sketchbook.support.AtomicFile;
import sketchbook.support.Fingerprint;

/**
 * Keeps the files that one command replaces or deletes, in replaced/DATE-TIME/ of a sketch's
 * folder. Each is copied before it changes, so that a kill at any moment leaves its bytes there.
 */
public final class ReplacedFiles {
  public static final String FOLDER = "replaced";

  /** Stands for the stamp of a file that the sketch is still writing. */
  private static final String IN_USE = "";

  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("yyyy-MM-dd-HHmmss", Locale.ROOT);

  private final boolean isForced;

  /** How this command left each file that it has written. Those need no keeping. */
  private final Map<Path, String> stamps = new HashMap<>();

  private final List<Path> inUse = new ArrayList<>();

  /** The files that have been kept since {@link #finish}, by their copies. */
  private final Map<Path, Path> kept = new LinkedHashMap<>();

  private final Set<Path> untold = new LinkedHashSet<>();
  private String time;

  /** With {@code isForced} it keeps nothing. */
  public ReplacedFiles(boolean isForced) {
    this.isForced = isForced;
  }

  public boolean isForced() {
    return isForced;
  }

  /** Comes before a file is written over or deleted, or may be. If it fails, that must not be. */
  public synchronized void keep(Path file, Path sketchFolder) {
    String left = stamps.get(file);
    if (!IN_USE.equals(left)) {
      if (!isForced
          && file.toFile().length() > 0
          && Files.isRegularFile(file)
          && !Fingerprint.stamp(file).equals(left)) {
        Path copy = copy(file, sketchFolder);
        kept.put(copy, file);
        untold.add(copy);
      }
      stamps.put(file, IN_USE);
      inUse.add(file);
    }
  }

  /** Copies a file into the folder, whoever wrote it, and returns the copy. */
  public synchronized Path copy(Path file, Path sketchFolder) {
    time = time != null ? time : LocalDateTime.now(Times.LOCAL_ZONE).format(TIME);
    Path place =
        sketchFolder
            .resolve(FOLDER)
            .resolve(time)
            .resolve(
                file.startsWith(sketchFolder) ? sketchFolder.relativize(file) : file.getFileName());
    Path copy = OutputFile.free(place);
    try {
      AtomicFile.write(copy, draft -> Files.copy(file, draft, StandardCopyOption.COPY_ATTRIBUTES));
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot keep " + file + " in " + sketchFolder.resolve(FOLDER), e);
    }
    return copy;
  }

  /** Whether a file still has all the bytes of its copy, as it has if it was only added to. */
  private boolean isNeedless(Path copy) {
    try {
      long first = Files.mismatch(copy, kept.get(copy));
      return first < 0 || first == Files.size(copy);
    } catch (IOException deleted) {
      return false;
    }
  }

  /**
   * Says that the sketch is at rest, so that any later change to its files is the user's and must
   * be kept. Returns a note on what has been replaced since the last one.
   */
  public synchronized Optional<String> pause() {
    inUse.forEach(file -> stamps.put(file, Fingerprint.stamp(file)));
    inUse.clear();
    List<Path> gone = untold.stream().filter(copy -> !isNeedless(copy)).toList();
    untold.clear();
    return gone.stream()
        .findFirst()
        .map(
            copy ->
                (gone.size() == 1
                        ? "The earlier " + kept.get(copy).getFileName() + " is kept as "
                        : gone.size() + " files were replaced or deleted. They are kept, such as ")
                    + copy
                    + ".");
  }

  /** As {@link #pause}, once the sketch has ended. It drops the copies that are not needed. */
  public synchronized Optional<String> finish() {
    untold.addAll(kept.keySet());
    Optional<String> note = pause();
    for (Path copy : kept.keySet().stream().filter(this::isNeedless).toList()) {
      stamps.remove(kept.get(copy));
      Path place = copy;
      // A folder is deleted only if it is empty.
      while (place.toFile().delete() && !place.endsWith(FOLDER)) {
        place = place.getParent();
      }
    }
    kept.clear();
    return note;
  }
}
