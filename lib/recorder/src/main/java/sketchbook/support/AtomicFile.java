package sketchbook.support;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;

/** Replaces a file in one step, so that another process sees the old content or the new. */
public final class AtomicFile {
  private static final int RETRY_MILLIS = 20;
  private static final int TIMEOUT_MILLIS = 2000;

  private AtomicFile() {}

  /** Makes the content of a file. */
  public interface Content {
    void writeTo(Path file) throws IOException;
  }

  /** Gives a finished draft its name. */
  public interface Renaming {
    void rename(Path draft) throws IOException;
  }

  /** The content may also make a folder, if there is none of that name yet. */
  public static void write(Path file, Content content) throws IOException {
    Files.createDirectories(file.getParent());
    write(Leftovers.draft(file, UUID.randomUUID()), content, draft -> replace(draft, file));
  }

  /** Writes a draft, and has it renamed. If either fails, no draft is left. */
  public static void write(Path draft, Content content, Renaming renaming) throws IOException {
    try {
      content.writeTo(draft);
      renaming.rename(draft);
    } finally {
      Folders.delete(draft);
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
}
