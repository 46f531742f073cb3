package sketchbook.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The user's cache: compiled sketches, and what was unpacked from jars. It is safe to delete. */
public final class Cache {
  private static Path temporary;

  private Cache() {}

  /** A place in the cache. Its folder exists. */
  public static synchronized Path file(String name) throws IOException {
    Path folder = Folders.named("XDG_CACHE_HOME", ".cache").resolve("sketchbook");
    folder.toFile().mkdirs();
    if (Files.isDirectory(folder) && Files.isWritable(folder)) {
      return folder.resolve(name);
    }
    // Many render nodes have a read-only home. This folder is not deleted, since ffmpeg may outlive
    // us.
    temporary = temporary != null ? temporary : Files.createTempDirectory("sketchbook");
    return temporary.resolve(name);
  }
}
