package sketchbook.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * For a test that opens a window. It is skipped unless it was asked for, since it takes the mouse
 * and the keyboard. Tests run in several processes, so they take turns by a lock on a file.
 */
public final class NeedsDesktop implements BeforeEachCallback, AfterEachCallback {
  private FileChannel turn;

  public static boolean mayOpenWindows() {
    return System.getenv("CI") != null || Boolean.getBoolean("desktop");
  }

  /** Does the part of a test that opens a window, while no other test has one. */
  public static <T> T alone(Callable<T> work) throws Exception {
    FileChannel held = awaitTurn();
    try (held) {
      return work.call();
    }
  }

  private static FileChannel awaitTurn() throws IOException {
    String display = Objects.requireNonNullElse(System.getenv("DISPLAY"), "");
    String name = "sketchbook-desktop-" + System.getProperty("user.name") + display;
    FileChannel file =
        FileChannel.open(
            Path.of(System.getProperty("java.io.tmpdir"), name.replaceAll("\\W", "-") + ".lock"),
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE);
    file.lock();
    return file;
  }

  @Override
  public void beforeEach(ExtensionContext context) throws IOException {
    assumeTrue(mayOpenWindows(), "It takes over the mouse and keyboard. Run it with -Ddesktop");
    turn = awaitTurn();
  }

  @Override
  public void afterEach(ExtensionContext context) throws IOException {
    if (turn != null) {
      turn.close();
    }
  }
}
