package sketchbook.support;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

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

  /**
   * A file in the cache, which is made if it is missing or has changed since it was made. A note
   * beside it has its length and time, and the note's own time is that of its last use.
   */
  public static Path made(String name, AtomicFile.Content content) throws IOException {
    Path file = file(name);
    Path note = file(name + ".made");
    if (!note.toFile().setLastModified(System.currentTimeMillis())
        || !Arrays.equals(stamp(file), Files.readAllBytes(note))) {
      AtomicFile.write(file, content);
      AtomicFile.write(note, draft -> Files.write(draft, stamp(file)));
    }
    return file;
  }

  /** Deletes the files of a folder that {@link #made} has not been asked for in a week. */
  public static void deleteUnused(Path folder) {
    long weekAgo = System.currentTimeMillis() - TimeUnit.DAYS.toMillis(7);
    Stream.of(folder.toFile().listFiles())
        .filter(
            file ->
                Math.max(file.lastModified(), new File(file + ".made").lastModified()) < weekAgo)
        .forEach(File::delete);
  }

  private static byte[] stamp(Path path) {
    File file = path.toFile();
    return (file.length() + " " + file.lastModified() + " " + file.canExecute())
        .getBytes(StandardCharsets.UTF_8);
  }
}
