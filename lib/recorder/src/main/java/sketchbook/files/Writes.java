package sketchbook.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import sketchbook.format.encoding.ReplacedFiles;

/**
 * What a run may write. The run that the user asked for writes where Processing would, and what it
 * replaces is kept. Every other run writes to a scratch folder. {@link RunFiles} applies this to
 * each file.
 */
public final class Writes {
  /** For a run that nobody asked for, such as a sheet's or a thumbnail's. */
  public static final Writes SCRATCH = new Writes(null, frame -> false, Map.of());

  private final ReplacedFiles replaced;
  private final IntPredicate isAskedFor;

  /** Where each file that has been written can be read as it was. A new file has no file there. */
  private final Map<Path, Path> before;

  private final ScratchFolder copies = new ScratchFolder();

  /** When each file was last changed before the sketch asked for it, or 0 if it was not there. */
  private final Map<Path, Long> asked = new LinkedHashMap<>();

  private Writes(ReplacedFiles replaced, IntPredicate isAskedFor, Map<Path, Path> before) {
    this.replaced = replaced;
    this.isAskedFor = isAskedFor;
    this.before = before;
  }

  /**
   * For the run that the user asked for. Call {@link #finish} when it has ended.
   *
   * @param isAskedFor says whether a frame is, as those that the studio seeks through are not.
   *     Frame 0 is setup().
   */
  public static Writes inPlace(ReplacedFiles replaced, IntPredicate isAskedFor) {
    return new Writes(replaced, isAskedFor, new ConcurrentHashMap<>());
  }

  /**
   * For another run behind the same pictures. It writes to scratch, and reads each file as the
   * first run found it, so that both draw the same.
   */
  public Writes forRepeat() {
    return new Writes(null, frame -> false, before);
  }

  public boolean areInPlaceAt(int frame) {
    return isAskedFor.test(frame);
  }

  /** Whether the user has said that files may be replaced. */
  public boolean areForced() {
    return replaced != null && replaced.isForced();
  }

  Optional<Path> before(Path file) {
    return Optional.ofNullable(before.get(file));
  }

  /**
   * Comes before a run changes a file in place.
   *
   * @param wasSeen whether the run may depend on what the file holds now
   */
  synchronized void willChange(Path file, Path sketchFolder, boolean wasSeen) throws IOException {
    replaced.keep(file, sketchFolder);
    if (asked.putIfAbsent(file, file.toFile().lastModified()) == null) {
      if (wasSeen && Files.isRegularFile(file)) {
        Files.createDirectories(copies.placeOf(file).getParent());
        before.put(file, Files.copy(file, copies.placeOf(file)));
      } else if (!Files.exists(file)) {
        before.put(file, copies.placeOf(file));
      }
    }
  }

  /** Ends the run's writing, tells of what it replaced, and returns the files that it wrote. */
  public synchronized List<Path> finish(Consumer<String> notes) {
    copies.delete();
    if (replaced != null) {
      replaced.finish().ifPresent(notes);
    }
    return asked.keySet().stream()
        .filter(
            file -> Files.isRegularFile(file) && file.toFile().lastModified() != asked.get(file))
        .toList();
  }
}
