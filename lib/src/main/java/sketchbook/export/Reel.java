package sketchbook.export;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import sketchbook.recipe.Size;
import sketchbook.stage.Stage;

/**
 * Carries frames from the thread that draws to the one that encodes, so that both work at once. A
 * few images go round and round: drawing waits for a free one, and memory never grows.
 */
final class Reel implements AutoCloseable {
  /** One being drawn, one being encoded, and one to even out the two. */
  private static final int MOST_IMAGES = 3;

  private final Sink sink;
  private final Size size;
  private final Consumer<String> notes;
  private final ExecutorService encoder;
  private final BlockingQueue<BufferedImage> spare = new LinkedBlockingQueue<>();
  private final AtomicReference<Throwable> failure = new AtomicReference<>();
  private final Thread onShutdown = new Thread(this::close);
  private int unmade;
  private volatile boolean ended;

  Reel(Sink sink, Size size, Consumer<String> notes) {
    this.sink = sink;
    this.size = size;
    this.notes = notes;
    long fitInMemory = Runtime.getRuntime().maxMemory() / 4 / (4L * size.width() * size.height());
    unmade = (int) Math.max(1, Math.min(MOST_IMAGES, fitInMemory));
    encoder =
        Executors.newSingleThreadExecutor(
            work -> {
              Thread thread = new Thread(work, "encoder");
              thread.setDaemon(true);
              return thread;
            });
    Runtime.getRuntime().addShutdownHook(onShutdown);
  }

  /** Has {@code painter} fill a free image, and sends that on as a numbered frame. */
  void add(int number, Consumer<BufferedImage> painter) {
    BufferedImage image = borrow();
    painter.accept(image);
    synchronized (this) {
      rethrow();
      encoder.execute(() -> encode(image, number));
    }
  }

  private BufferedImage borrow() {
    if (spare.isEmpty() && unmade > 0) {
      unmade--;
      return Stage.newImage(size);
    }
    try {
      return spare.take();
    } catch (InterruptedException e) {
      throw new CancellationException();
    }
  }

  private void encode(BufferedImage image, int number) {
    try {
      if (failure.get() == null) {
        sink.write(Stage.pixels(image), number);
      }
    } catch (IOException | RuntimeException | Error e) {
      failure.compareAndSet(null, e);
    } finally {
      spare.add(image);
    }
  }

  private void rethrow() {
    Throwable thrown = failure.get();
    if (ended) {
      throw new CancellationException();
    } else if (thrown instanceof IOException io) {
      throw new UncheckedIOException("The encoder stopped", io);
    } else if (thrown instanceof Error error) {
      throw error;
    } else if (thrown != null) {
      throw (RuntimeException) thrown;
    }
  }

  /** Waits for the last frame, and completes the output. */
  synchronized void finish() {
    drain(Long.MAX_VALUE);
    rethrow();
    try {
      sink.finish();
    } catch (IOException e) {
      throw new UncheckedIOException("The encoder stopped", e);
    }
    ended = true;
  }

  /** Unless the reel was finished, keeps the frames so far. Ctrl-C comes here too. */
  @Override
  public synchronized void close() {
    if (!ended) {
      ended = true;
      boolean interrupted = Thread.interrupted();
      drain(Ffmpeg.PATIENCE_SECONDS);
      sink.abandon().ifPresent(kept -> notes.accept("What was recorded so far is in " + kept));
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
    try {
      Runtime.getRuntime().removeShutdownHook(onShutdown);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, or has run.
    }
  }

  private void drain(long seconds) {
    encoder.shutdown();
    try {
      encoder.awaitTermination(seconds, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      failure.compareAndSet(null, new CancellationException());
    }
  }
}
