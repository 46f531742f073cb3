package sketchbook.ffmpeg;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import sketchbook.support.Leftovers;
import sketchbook.support.Threads;

/** One run of ffmpeg: the bundled one, or the one that SKETCHBOOK_FFMPEG names. */
public final class Ffmpeg {

  private static final int MAX_ERROR_BYTES = 2000;

  /** Larger writes make Java allocate and copy a native buffer of their size. */
  private static final int BYTES_A_WRITE = 1 << 16;

  /** How long {@link #stop} lets ffmpeg close its file before killing it. */
  private static final int TIMEOUT_SECONDS = 20;

  private final Process process;
  private final Thread errorReader;
  private final boolean bundled;
  private volatile String errorText = "";

  /** Starts it, with some {@link #arguments}. They go to it through no shell. */
  public Ffmpeg(Object... parts) throws IOException {
    List<String> command =
        new ArrayList<>(List.of(FfmpegBinary.find(), "-v", "error", "-nostdin", "-y"));
    command.addAll(arguments(parts));
    bundled = command.get(0).contains(FfmpegBinary.UNPACKED);
    process = new ProcessBuilder(command).start();
    errorReader = Threads.start("ffmpeg's errors", this::readErrors);
  }

  /** Runs it to its end. */
  public static void run(Object... parts) throws IOException {
    new Ffmpeg(parts).finish();
  }

  /** Builds an argument list. Text is split at spaces. Paths and items of lists stay whole. */
  public static List<String> arguments(Object... parts) {
    List<String> arguments = new ArrayList<>();
    for (Object part : parts) {
      if (part instanceof List<?> ready) {
        ready.forEach(argument -> arguments.add(argument.toString()));
      } else if (part instanceof Path file) {
        // The prefix keeps a name from being read as an option or a protocol.
        arguments.add("file:" + file.toAbsolutePath());
      } else if (!part.toString().isEmpty()) {
        arguments.addAll(List.of(part.toString().strip().split(" +")));
      }
    }
    return arguments;
  }

  /**
   * A temporary file for "-f ffmetadata", since a recipe may be longer than a command line can be.
   */
  public static Path commentFile(String comment) throws IOException {
    return Files.writeString(
        Leftovers.temporaryFile(".txt"),
        ";FFMETADATA1\ncomment=" + comment.replaceAll("[=;#\\\\]", "\\\\$0") + "\n");
  }

  /** The lines, each KEY=VALUE, of an input's tags. Only so many bytes of them are read. */
  public static Stream<String> tags(List<String> input, int maxBytes) throws IOException {
    Ffmpeg ffmpeg = new Ffmpeg(input, "-f ffmetadata pipe:1");
    String text = new String(ffmpeg.output().readNBytes(maxBytes), StandardCharsets.UTF_8);
    ffmpeg.kill();
    return text.lines().map(line -> line.replaceAll("\\\\(.)", "$1"));
  }

  /** The last frame of a video, scaled to fit {@code side}. The options are for the input. */
  public static BufferedImage lastFrame(String options, Path video, int side) throws IOException {
    String scale = "scale=" + side + ":" + side + ":force_original_aspect_ratio=decrease";
    return lastPicture(options, "-i", video, "-an -vf", scale);
  }

  /** The last picture that some arguments make. They name no output. */
  public static BufferedImage lastPicture(Object... parts) throws IOException {
    Path still = Leftovers.temporaryFile(".bmp");
    try {
      run(arguments(parts), "-pix_fmt bgr24 -update 1", still);
      return ImageIO.read(still.toFile());
    } finally {
      Files.delete(still);
    }
  }

  private void readErrors() {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try (InputStream errors = process.getErrorStream()) {
      // A longer read asks how much is waiting, which can fail on Windows and lose what it had
      // read.
      for (int next = errors.read(); next >= 0; next = errors.read()) {
        if (text.size() < MAX_ERROR_BYTES) {
          text.write(next);
        }
      }
    } catch (IOException closed) {
      // The process is gone, and its exit status will tell.
    }
    errorText = text.toString(StandardCharsets.UTF_8).strip();
  }

  /** Sends bytes to its standard input. */
  public void feed(byte[] bytes, int length) throws IOException {
    try {
      OutputStream in = process.getOutputStream();
      for (int at = 0; at < length; at += BYTES_A_WRITE) {
        in.write(bytes, at, Math.min(BYTES_A_WRITE, length - at));
      }
      in.flush();
    } catch (IOException brokenPipe) {
      stop();
      throw failure();
    }
  }

  /** Sends ARGB pixels, which ffmpeg knows by their order in memory: bgra. */
  public void feed(int[] pixels) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(BYTES_A_WRITE).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = 0; at < pixels.length; at += BYTES_A_WRITE / 4) {
      int count = Math.min(BYTES_A_WRITE / 4, pixels.length - at);
      buffer.asIntBuffer().put(pixels, at, count);
      feed(buffer.array(), count * 4);
    }
  }

  public boolean isBundled() {
    return bundled;
  }

  public InputStream output() {
    return process.getInputStream();
  }

  /** Waits for the end. Any error text fails it, since a full disk can still exit with 0. */
  public void finish() throws IOException {
    finish(true);
  }

  /** Unless {@code strict}, only the exit status counts, and error text is ignored. */
  public void finish(boolean strict) throws IOException {
    try {
      end(Long.MAX_VALUE);
    } catch (InterruptedException e) {
      stop();
      throw new CancellationException();
    }
    if (process.exitValue() != 0 || strict && !errorText.isEmpty()) {
      throw failure();
    }
  }

  /** What it has complained of, once it has ended. */
  public String errors() {
    return errorText;
  }

  /** Ends one that only reads. */
  public void kill() {
    process.destroyForcibly();
    stop();
  }

  /** Lets it close its file, and kills it if it will not. */
  public void stop() {
    try {
      end(TIMEOUT_SECONDS);
    } catch (InterruptedException e) {
      process.destroyForcibly();
      Thread.currentThread().interrupt();
    }
  }

  private void end(long seconds) throws InterruptedException {
    // Closing waits for a write in progress, which a hung ffmpeg never lets finish.
    Threads.start(
        "ffmpeg's input",
        () -> {
          try {
            process.getOutputStream().close();
          } catch (IOException alreadyGone) {
            // Its exit status will tell.
          }
        });
    if (!process.waitFor(seconds, TimeUnit.SECONDS)) {
      process.destroyForcibly().waitFor();
    }
    errorReader.join(1000);
  }

  /** Ctrl-C reaches ffmpeg too, and often before Java has begun to shut down. That is no fault. */
  private boolean endedByCtrlC() {
    if (process.isAlive() || process.exitValue() != 255 && process.exitValue() != 130) {
      return false;
    }
    try {
      Thread.sleep(500);
      // Removing a hook that was never added does nothing, but throws during a shutdown.
      Runtime.getRuntime().removeShutdownHook(errorReader);
      return false;
    } catch (IllegalStateException | InterruptedException shuttingDown) {
      return true;
    }
  }

  private IOException failure() {
    if (endedByCtrlC()) {
      throw new CancellationException();
    }
    String status = process.isAlive() ? "was stopped" : "exited with status " + process.exitValue();
    return new IOException(
        "ffmpeg " + errorText.lines().findFirst().map(line -> "says: " + line).orElse(status));
  }
}
