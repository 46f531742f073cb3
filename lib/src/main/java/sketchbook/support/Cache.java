package sketchbook.support;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** The user's cache: compiled sketches, and what was unpacked from jars. It is safe to delete. */
public final class Cache {
  private static final int RETRY_MILLIS = 20;
  private static final int TIMEOUT_MILLIS = 2000;

  private Cache() {}

  /** Makes the content of a file. */
  public interface Content {
    void writeTo(Path file) throws IOException;
  }

  /** A place in the cache. Its folder exists. */
  public static Path file(String name) throws IOException {
    String chosen = System.getenv("XDG_CACHE_HOME");
    Path home =
        chosen != null && !chosen.isBlank()
            ? Path.of(chosen)
            : Path.of(System.getProperty("user.home"), ".cache");
    try {
      Path folder = Files.createDirectories(home.resolve("sketchbook"));
      if (Files.isWritable(folder)) {
        return folder.resolve(name);
      }
    } catch (IOException readOnlyHome) {
      // As on many render nodes: use a folder that lasts for this run.
    }
    return Passing.FOLDER.resolve(name);
  }

  /** Replaces a file in one step, so that another process sees the old content or the new. */
  public static void put(Path file, Content content) throws IOException {
    Path draft = Files.createDirectories(file.getParent()).resolve(".draft-" + UUID.randomUUID());
    try {
      content.writeTo(draft);
      replace(draft, file);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /**
   * Renames a draft over a file. Windows refuses while another process has that open, so this waits
   * a little for it. If the file already has the draft's content, the draft is just deleted.
   */
  public static void replace(Path draft, Path file) throws IOException {
    for (int waited = 0; ; waited += RETRY_MILLIS) {
      try {
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        return;
      } catch (FileSystemException refused) {
        if (hasSameContent(draft, file)) {
          Files.delete(draft);
          return;
        } else if (waited >= TIMEOUT_MILLIS || !Files.isRegularFile(file) || !Files.exists(draft)) {
          throw refused;
        }
        LockSupport.parkNanos(RETRY_MILLIS * 1_000_000L);
      }
    }
  }

  private static boolean hasSameContent(Path draft, Path file) {
    try {
      return Files.mismatch(draft, file) < 0;
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** Made on first use. It is left to the system, since ffmpeg may outlive the JVM. */
  private static final class Passing {
    static final Path FOLDER = make();

    private static Path make() {
      try {
        return Files.createTempDirectory("sketchbook");
      } catch (IOException e) {
        throw new UncheckedIOException(
            "No folder can be written for the cache. Set XDG_CACHE_HOME", e);
      }
    }
  }

  /** Deletes a file, or a folder and all in it, as far as it can. It follows no link. */
  public static void delete(Path path) {
    File[] inside = Files.isSymbolicLink(path) ? null : path.toFile().listFiles();
    Stream.of(inside == null ? new File[0] : inside).forEach(each -> delete(each.toPath()));
    path.toFile().delete();
  }
}
