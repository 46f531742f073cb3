package sketchbook.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Why a file could not be read or written, in words. Java gives some reasons only as a class. */
public final class ErrorText {
  private ErrorText() {}

  /** What to tell the user about any failure, with no stack trace. */
  public static String message(Throwable failure) {
    if (failure instanceof UncheckedIOException io) {
      return io.getMessage() + ": " + of(io.getCause()) + ".";
    } else if (failure instanceof OutOfMemoryError) {
      return "Java ran out of memory. Ask for a smaller size, or give it more:"
          + " JAVA_TOOL_OPTIONS=-Xmx8g.";
    }
    return failure.getClass().getName().startsWith("sketchbook.")
        ? failure.getMessage()
        : failure.toString();
  }

  public static String of(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    } else if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (failure instanceof FileAlreadyExistsException inTheWay) {
      return inTheWay.getFile() + " is in the way";
    } else if (failure instanceof FileSystemException named && named.getReason() != null) {
      return named.getReason();
    }
    return failure.getMessage() == null ? failure.toString() : failure.getMessage();
  }
}
