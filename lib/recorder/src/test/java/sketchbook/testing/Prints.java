package sketchbook.testing;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicReference;

/**
 * Collects what a sketch prints, on any thread. It can print only to Java's own two streams, so
 * those are wrapped once. Tests run side by side in processes, each of which has one collector at
 * most.
 */
public final class Prints implements AutoCloseable {
  private static final AtomicReference<Prints> OPEN = new AtomicReference<>();

  static {
    System.setOut(routed(System.out));
    System.setErr(routed(System.err));
  }

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final PrintStream stream = new PrintStream(bytes, true, StandardCharsets.UTF_8);

  public Prints() {
    if (!OPEN.compareAndSet(null, this)) {
      throw new IllegalStateException("Another test in this process is collecting prints");
    }
  }

  private static PrintStream routed(PrintStream otherwise) {
    OutputStream route =
        new OutputStream() {
          @Override
          public void write(int one) {
            write(new byte[] {(byte) one}, 0, 1);
          }

          @Override
          public void write(byte[] some, int start, int length) {
            Prints open = OPEN.get();
            (open == null ? otherwise : open.stream).write(some, start, length);
          }
        };
    return new PrintStream(route, true, StandardCharsets.UTF_8);
  }

  /** For notes, which then stand among the prints in their order. */
  public PrintStream stream() {
    return stream;
  }

  public String text() {
    return bytes.toString(StandardCharsets.UTF_8);
  }

  @Override
  public void close() {
    OPEN.set(null);
  }
}
