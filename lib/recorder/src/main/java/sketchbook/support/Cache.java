package sketchbook.support;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * The user's cache: compiled sketches, decoded sounds, thumbnails and what was unpacked from jars.
 * It is safe to delete. Once a day, what has not been used for a month is deleted, and then the
 * least recently used, until it is within its limit. What was used in the last day always stays.
 */
public final class Cache {
  private static final long MAX_BYTES = 2_000_000_000L;
  private static final long DAY = TimeUnit.DAYS.toMillis(1);
  private static final long MAX_AGE = 30 * DAY;

  private static Path temporary;

  private Cache() {}

  /**
   * A place in the cache, which now counts as used. {@code name} is KIND/ENTRY, and an entry is a
   * file or a folder that is kept or deleted as a whole.
   */
  public static synchronized Path file(String name) throws IOException {
    Path folder = Folders.named("XDG_CACHE_HOME", ".cache").resolve("sketchbook");
    folder.toFile().mkdirs();
    if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
      // Many render nodes have a read-only home. This folder stays, since ffmpeg may outlive us.
      temporary = temporary != null ? temporary : Files.createTempDirectory("sketchbook");
      return temporary.resolve(name);
    }
    Path file = folder.resolve(name);
    long now = System.currentTimeMillis();
    markUsed(file, now);
    Path trimmed = folder.resolve("trimmed");
    if (now - trimmed.toFile().lastModified() > DAY) {
      Files.write(trimmed, new byte[] {0});
      trim(folder, MAX_BYTES, now);
    }
    return file;
  }

  /**
   * A file in the cache, which is made if it is missing or has changed since it was made. A note
   * beside it has its length and time.
   */
  public static Path made(String name, AtomicFile.Content content) throws IOException {
    Path file = file(name);
    Path note = file(name + ".made");
    if (!Files.exists(note) || !Arrays.equals(stamp(file), Files.readAllBytes(note))) {
      AtomicFile.write(file, content);
      AtomicFile.write(note, draft -> Files.write(draft, stamp(file)));
    }
    return file;
  }

  private static byte[] stamp(Path path) {
    File file = path.toFile();
    return (file.length() + " " + file.lastModified() + " " + file.canExecute())
        .getBytes(StandardCharsets.UTF_8);
  }

  /** Listing a folder sets its time of access, so a folder's use is its time of change. */
  private static void markUsed(Path entry, long now) {
    FileTime time = FileTime.fromMillis(now);
    try {
      Files.getFileAttributeView(entry, BasicFileAttributeView.class)
          .setTimes(Files.isDirectory(entry) ? time : null, time, null);
    } catch (IOException notMadeYet) {
      // Making it will set its time.
    }
  }

  private record Entry(Path path, long used, long bytes) {
    static Stream<Entry> of(File file) {
      try (Stream<Path> inside = Files.walk(file.toPath())) {
        BasicFileAttributes times = Files.readAttributes(file.toPath(), BasicFileAttributes.class);
        long used =
            Math.max(
                file.lastModified(), times.isDirectory() ? 0 : times.lastAccessTime().toMillis());
        return Stream.of(
            new Entry(file.toPath(), used, inside.mapToLong(each -> each.toFile().length()).sum()));
      } catch (IOException | UncheckedIOException deletedMeanwhile) {
        return Stream.empty();
      }
    }
  }

  static void trim(Path folder, long maxBytes, long now) {
    List<Entry> newestFirst =
        Folders.list(folder.toFile())
            .filter(
                kind ->
                    !kind.getName().equals(Leftovers.LISTS) && !Files.isSymbolicLink(kind.toPath()))
            .flatMap(Folders::list)
            .flatMap(Entry::of)
            .sorted(Comparator.comparingLong(Entry::used).reversed())
            .toList();
    long bytes = 0;
    for (Entry entry : newestFirst) {
      bytes += entry.bytes;
      if (now - entry.used > (bytes > maxBytes ? DAY : MAX_AGE)) {
        Folders.delete(entry.path);
      }
    }
  }
}
