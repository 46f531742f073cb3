package sketchbook.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import sketchbook.Internal;
import sketchbook.format.Format;
import sketchbook.format.encoding.ClipSettings;
import sketchbook.format.encoding.FrameWriter;
import sketchbook.picture.Picture;
import sketchbook.picture.PicturePool;
import sketchbook.support.Threads;

/**
 * Passes frames from the sketch's thread to those that rasterise, and then to the one that encodes.
 * The pictures come from a small pool, so memory does not grow.
 */
@Internal
public final class FramePipeline implements AutoCloseable {

  private final FrameWriter writer;

  private final Consumer<String> notes;
  private final ExecutorService painters = Threads.painters("painter");
  private final ExecutorService encoder = Threads.named("encoder", 1);
  private final PicturePool pictures;
  private final AtomicReference<Throwable> failure = new AtomicReference<>();
  private Runnable cancelOnExit;
  private boolean hasFrames;

  /** A sketch in its own window goes on drawing while Java ends. */
  private boolean dropsLateFrames;

  private volatile boolean ended;

  /** Starts recording. */
  public FramePipeline(Format format, ClipSettings settings) {
    format.check(settings.size());
    settings.file().prepare();
    try {
      writer = format.pixels().open(settings);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot start ffmpeg", e);
    }
    notes = settings.notes();
    pictures = new PicturePool(settings.size());
    cancelOnExit = Threads.onExit("keep the recording", this::close);
  }

  /** Has some work done if Java ends first, in place of {@link #close}. */
  synchronized void atExit(Runnable work) {
    cancelOnExit.run();
    cancelOnExit = Threads.onExit("finish the recording", work);
    dropsLateFrames = true;
  }

  /**
   * Sends on a numbered frame. {@code start} gets a free picture, and returns the work that
   * completes it.
   */
  public void add(int number, Function<Picture, Runnable> start) {
    Picture picture = pictures.borrow();
    Runnable rest = start.apply(picture);
    synchronized (this) {
      if (ended && dropsLateFrames) {
        pictures.giveBack(picture);
        return;
      }
      rethrow();
      hasFrames = true;
      Future<?> painted = painters.submit(rest);
      encoder.execute(() -> encode(picture, painted, number));
    }
  }

  private void encode(Picture picture, Future<?> painted, int number) {
    try {
      painted.get();
      if (failure.get() == null) {
        writer.write(picture, number);
      }
    } catch (ExecutionException e) {
      failure.compareAndSet(null, e.getCause());
    } catch (InterruptedException e) {
      failure.compareAndSet(null, new CancellationException());
    } catch (IOException | RuntimeException | Error e) {
      failure.compareAndSet(null, e);
    } finally {
      pictures.giveBack(picture);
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
  public synchronized void finish() {
    drain(Long.MAX_VALUE);
    rethrow();
    try {
      writer.finish();
    } catch (IOException e) {
      throw new UncheckedIOException("The encoder stopped", e);
    }
    ended = true;
  }

  /** Finishes, unless it has ended or has had no frame. */
  public synchronized void finishIfAny() {
    if (hasFrames && !ended) {
      finish();
    }
  }

  /** Unless the pipeline was finished, keeps the frames so far, and says where they are. */
  public synchronized Optional<Path> stop() {
    Optional<Path> kept = Optional.empty();
    if (!ended) {
      ended = true;
      boolean interrupted = Thread.interrupted();
      drain(FrameWriter.TIMEOUT_SECONDS);
      kept = writer.abandon();
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
    cancelOnExit.run();
    return kept;
  }

  /** Stops, with a note of what was kept. Ctrl-C comes here too. */
  @Override
  public synchronized void close() {
    stop().ifPresent(kept -> notes.accept("What was recorded so far is in " + kept));
  }

  private void drain(long seconds) {
    painters.shutdown();
    encoder.shutdown();
    try {
      encoder.awaitTermination(seconds, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      failure.compareAndSet(null, new CancellationException());
    }
  }
}
