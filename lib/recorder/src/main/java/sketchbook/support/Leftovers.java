package sketchbook.support;

import java.io.File;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Temporary files and drafts, which a process that is killed cannot delete. Each process lists its
 * own in a file that it keeps locked, and a later one deletes those of any list that is not locked.
 */
public final class Leftovers {
  /** The folder of the lists, in the cache. */
  static final String LISTS = "running";

  private static final String PREFIX = "sketchbook";

  /** Null before the first file, and where no list can be kept. */
  private static FileChannel list;

  private static boolean started;

  private Leftovers() {}

  /** A new, empty file in the temporary folder. */
  public static Path temporaryFile(String ending) throws IOException {
    return listed(Files.createTempFile(PREFIX, ending));
  }

  public static Path temporaryFolder() throws IOException {
    return listed(Files.createTempDirectory(PREFIX));
  }

  /**
   * The hidden name under which a file is written. {@code id} tells it from others in its folder.
   */
  public static Path draft(Path file, Object id) {
    return listed(file.resolveSibling("." + id + ".draft"));
  }

  private static synchronized Path listed(Path file) {
    // An interrupt would close the channel, and so give up the lock.
    boolean interrupted = Thread.interrupted();
    try {
      if (!started) {
        started = true;
        start(Files.createDirectories(Cache.file(LISTS)));
      }
      if (list != null) {
        list.write(StandardCharsets.UTF_8.encode(file.toAbsolutePath() + "\0"));
      }
    } catch (IOException noList) {
      // Only a process that is killed would have needed it.
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return file;
  }

  private static void start(Path folder) throws IOException {
    Folders.list(folder.toFile()).forEach(other -> deleteIfOver(other.toPath()));
    Path own = folder.resolve(UUID.randomUUID().toString());
    list = FileChannel.open(own, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    own.toFile().deleteOnExit();
    list.lock();
  }

  private static void deleteIfOver(Path other) {
    try (FileChannel channel =
        FileChannel.open(other, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
      if (channel.tryLock() != null) {
        Stream.of(
                new String(Channels.newInputStream(channel).readAllBytes(), StandardCharsets.UTF_8)
                    .split("\0"))
            .map(File::new)
            .filter(file -> file.getName().matches(PREFIX + "\\d+(\\.\\w+)?|\\..+\\.draft"))
            .forEach(file -> Folders.delete(file.toPath()));
        Files.delete(other);
      }
    } catch (IOException | InvalidPathException inUseOrGone) {
      // A later run tries again.
    }
  }
}
