package sketchbook.book;

import java.awt.image.BufferedImage;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import sketchbook.BadInputException;
import sketchbook.history.Bookmarks;
import sketchbook.history.StoredRecipe;
import sketchbook.source.SketchSource;
import sketchbook.source.text.SourceFiles;
import sketchbook.support.AtomicFile;
import sketchbook.support.Cache;
import sketchbook.support.ErrorText;
import sketchbook.support.Fingerprint;
import sketchbook.support.JavaCommand;
import sketchbook.support.Threads;

/** Gets thumbnails from the cache, or from a {@link ThumbnailWorker}. It draws one at a time. */
public final class Thumbnails implements AutoCloseable {
  private static final int TIMEOUT_SECONDS = 15;

  /** A failure may pass with no change to the sketch, as when a library is installed. */
  private static final long FAILURE_MILLIS = 3_600_000;

  private final ExecutorService reader = Threads.named("thumbnail's answer", 1);
  private volatile Process worker;
  private volatile boolean closed;

  private final boolean followsStudio;

  /** With {@code followsStudio}, a sketch is shown where the studio left it. */
  public Thumbnails(boolean followsStudio) {
    this.followsStudio = followsStudio;
  }

  private Optional<Path> bookmark(SketchSource sketch) {
    return Optional.of(Bookmarks.file(sketch)).filter(file -> followsStudio && Files.exists(file));
  }

  private Path file(SketchSource sketch, String ending) throws IOException {
    return Cache.file(
        "tiles/"
            + new Fingerprint().add(bookmark(sketch).orElse(sketch.file()).toString())
            + ending);
  }

  /** The choices and the frame that a sketch's thumbnail shows, if it has one. */
  public Optional<StoredRecipe> shown(SketchSource sketch) {
    try {
      return cached(sketch).isEmpty()
          ? Optional.empty()
          : Optional.of(StoredRecipe.read(file(sketch, ".png"), note -> {}));
    } catch (IOException | BadInputException noPicture) {
      return Optional.empty();
    }
  }

  private String stamp(SketchSource sketch) {
    return new Fingerprint()
            .add(sketch.stamp())
            .add(
                SourceFiles.stamp(
                    Stream.concat(sketch.defaultPreset().stream(), bookmark(sketch).stream())))
        + "\n";
  }

  /** The one that was drawn before, if the sketch has not changed since. Any thread may ask. */
  public Optional<Thumbnail> cached(SketchSource sketch) {
    try {
      Path note = file(sketch, ".txt");
      String text = Files.readString(note);
      String stamp = stamp(sketch);
      Path picture = file(sketch, ".png");
      boolean holds =
          text.startsWith(stamp)
              && (Files.exists(picture)
                  || System.currentTimeMillis() - note.toFile().lastModified() < FAILURE_MILLIS
                      && !text.equals(stamp));
      return holds ? Optional.of(read(picture, text.substring(stamp.length()))) : Optional.empty();
    } catch (IOException | UncheckedIOException | BadInputException none) {
      return Optional.empty();
    }
  }

  private static Thumbnail read(Path picture, String reason) throws IOException {
    if (!Files.exists(picture)) {
      return new Thumbnail(null, reason);
    }
    BufferedImage read = ImageIO.read(picture.toFile());
    if (read == null) {
      throw new IOException(picture + " is damaged");
    }
    // Java2D scales this type much faster than the one that ImageIO gives.
    BufferedImage image =
        new BufferedImage(read.getWidth(), read.getHeight(), BufferedImage.TYPE_INT_RGB);
    image.createGraphics().drawImage(read, 0, 0, null);
    return new Thumbnail(image, reason);
  }

  public synchronized Thumbnail of(SketchSource sketch) {
    return cached(sketch).orElseGet(() -> draw(sketch));
  }

  private Thumbnail draw(SketchSource sketch) {
    try {
      String stamp = stamp(sketch);
      Path picture = file(sketch, ".png");
      Files.deleteIfExists(picture);
      String reason = ask(sketch, picture);
      if (closed) {
        throw new CancellationException();
      }
      AtomicFile.write(file(sketch, ".txt"), draft -> Files.writeString(draft, stamp + reason));
      return read(picture, reason);
    } catch (IOException | UncheckedIOException | BadInputException e) {
      return new Thumbnail(null, ErrorText.message(e));
    }
  }

  private String ask(SketchSource sketch, Path picture) throws IOException {
    Process process = worker != null && worker.isAlive() ? worker : start();
    DataOutputStream out = new DataOutputStream(process.getOutputStream());
    out.writeUTF(sketch.file().toString());
    out.writeUTF(picture.toString());
    out.writeBoolean(followsStudio);
    out.flush();
    try {
      String reason =
          reader
              .submit(() -> new DataInputStream(process.getInputStream()).readUTF())
              .get(TIMEOUT_SECONDS, TimeUnit.SECONDS);
      if (reason.contains("memory")) {
        stop();
      }
      return reason;
    } catch (TimeoutException e) {
      stop();
      return "It hangs: there was no picture after " + TIMEOUT_SECONDS + " s.";
    } catch (ExecutionException e) {
      stop();
      return "It ended the program that ran it.";
    } catch (InterruptedException e) {
      stop();
      throw new CancellationException();
    }
  }

  private Process start() throws IOException {
    worker =
        new ProcessBuilder(
                JavaCommand.of(
                    ThumbnailWorker.class,
                    List.of(
                        "-Xmx1500m",
                        "-XX:+UseSerialGC",
                        "-Xlog:disable",
                        "-Dfile.encoding=UTF-8",
                        "-Djava.awt.headless=true")))
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    return worker;
  }

  private void stop() {
    Process process = worker;
    worker = null;
    if (process != null) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  @Override
  public void close() {
    closed = true;
    stop();
    reader.shutdown();
  }
}
