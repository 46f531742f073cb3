package sketchbook.stage;

import java.lang.reflect.UndeclaredThrowableException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sketchbook.BadInputException;
import sketchbook.compile.CompiledSketch;
import sketchbook.geometry.OutlineException;
import sketchbook.source.text.SourceLine;
import sketchbook.support.ErrorText;

/**
 * A sketch's own code failed. The message has the frame, and the trace cut to the sketch's lines.
 */
public final class SketchException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int MAX_LINES = 8;
  private static final Pattern NOT_THE_SKETCH =
      Pattern.compile(
          "(java|javax|jdk|sun|processing|picocli|sketchbook|ddf\\.minim|com\\.hamoid)\\..*");

  /** Let go of when memory runs out, so that there is room to report that and to end the run. */
  private static volatile byte[] spareMemory;

  private final int status;

  private SketchException(String message, Throwable cause, int status) {
    super(message, cause);
    this.status = status;
  }

  static void keepMemoryToReport() {
    if (spareMemory == null) {
      spareMemory =
          new byte
              [(int) Math.min(1 << 25, Math.max(1 << 20, Runtime.getRuntime().maxMemory() / 2048))];
    }
  }

  static void freeMemoryFor(Throwable thrown) {
    if (thrown instanceof OutOfMemoryError || thrown.getCause() instanceof OutOfMemoryError) {
      spareMemory = null;
    }
  }

  /** The exit status for a command that it ends. */
  public int status() {
    return status;
  }

  SketchException with(String advice) {
    return new SketchException(getMessage() + "\n" + advice, getCause(), status);
  }

  /** For a sketch that has called System.exit() with a status other than 0. */
  static SketchException ofExit(int status, CompiledSketch program, String when) {
    return new SketchException(
        program.source().name() + " called System.exit(" + status + ") " + when + ".",
        null,
        status);
  }

  /** For an edition, once each failure has been told. */
  public static SketchException ofPrints(int failures, int size) {
    return new SketchException(failures + " of " + size + " prints failed.", null, 1);
  }

  /** Whether a line of a stack trace is the artist's, and not ours, Processing's or Java's. */
  public static boolean isInSketch(StackTraceElement line) {
    return !NOT_THE_SKETCH.matcher(line.getClassName()).matches();
  }

  /** The line of the artist's code that a thread is running, if it is in any. */
  public static Optional<SourceLine> lineOf(Thread thread, CompiledSketch program) {
    return Stream.of(thread.getStackTrace())
        .filter(SketchException::isInSketch)
        .findFirst()
        .map(program::origin);
  }

  /** What to throw for something that came out of a sketch. Bad input stays bad input. */
  static RuntimeException of(Throwable thrown, CompiledSketch program, String when) {
    Throwable cause = thrown;
    while ((cause instanceof UndeclaredThrowableException
            || cause instanceof ExceptionInInitializerError)
        && cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (cause instanceof BadInputException || cause instanceof CancellationException) {
      return (RuntimeException) cause;
    } else if (cause instanceof OutlineException) {
      return new BadInputException(cause.getMessage());
    } else if (cause instanceof NoClassDefFoundError
        && cause.getCause() instanceof ClassNotFoundException missing) {
      return new BadInputException(program.lacks(missing.getMessage()));
    }
    String lines =
        Stream.of(cause.getStackTrace())
            .takeWhile(line -> !line.getClassName().equals(SketchRun.class.getName()))
            .filter(SketchException::isInSketch)
            .limit(MAX_LINES)
            .map(
                line ->
                    "\n    at "
                        + line.getClassName()
                        + "."
                        + line.getMethodName()
                        + "("
                        + program.origin(line)
                        + ")")
            .collect(Collectors.joining());
    return new SketchException(
        program.source().name()
            + " failed "
            + when
            + ": "
            + (cause instanceof OutOfMemoryError ? ErrorText.message(cause) : cause)
            + lines,
        cause,
        1);
  }
}
