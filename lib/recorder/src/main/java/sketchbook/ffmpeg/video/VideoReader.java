package sketchbook.ffmpeg.video;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import sketchbook.ffmpeg.Ffmpeg;
import sketchbook.ffmpeg.MediaFiles;
import sketchbook.recipe.Size;
import sketchbook.support.Threads;

/**
 * Decodes any picture of a video file. Going forward, one ffmpeg runs on, a picture ahead. Going
 * backward, a stretch is decoded at a time and kept.
 */
public final class VideoReader implements AutoCloseable {
  /** To a picture further on than this, a seek is quicker than decoding all between. */
  private static final int MAX_SKIPPED = 60;

  /**
   * A seek goes this many pictures early, since those just before a key frame need the one before.
   */
  private static final int SEEK_EARLY = 8;

  private static final int KEPT_PIXELS = 24_000_000;

  /** A file's last few packets may hold no picture. More than this missing is damage. */
  private static final int MAY_BE_MISSING = 3;

  private final VideoFile file;
  private final Size size;
  private final ExecutorService thread = Threads.named("video reader", 1);
  private final NavigableMap<Integer, int[]> kept = new TreeMap<>();
  private final Deque<int[]> spare = new ArrayDeque<>();
  private Ffmpeg ffmpeg;

  /** The picture with the number {@code next}, or null at the end. */
  private Future<int[]> coming;

  private int next;

  /** A picture of another shape than {@code size} is scaled to cover it, and cropped. */
  public VideoReader(VideoFile file, Size size) {
    this.file = file;
    this.size = size;
  }

  /** A picture as ARGB. The array is the reader's, and holds until the next call. */
  public int[] picture(int index) {
    if (!kept.containsKey(index)) {
      int first = index;
      if (ffmpeg != null && index < next && index >= kept.firstKey() - MAX_SKIPPED / 4) {
        first =
            Math.max(0, index - Math.min(MAX_SKIPPED, KEPT_PIXELS / size.width() / size.height()));
      }
      if (ffmpeg == null || first < next || first > next + MAX_SKIPPED) {
        start(first);
      }
      decode(first, index);
    }
    return kept.get(index);
  }

  private void decode(int first, int last) {
    int[] latest = kept.isEmpty() ? null : kept.pollLastEntry().getValue();
    spare.addAll(kept.values());
    kept.clear();
    while (next <= last) {
      int[] picture = await();
      if (picture == null && (latest == null || next < file.times().length - MAY_BE_MISSING)) {
        ffmpeg.stop();
        throw VideoFile.unreadable(file.path(), ffmpeg.errors());
      } else if (picture == null) {
        picture = latest.clone();
      } else {
        if (latest != null && !kept.containsValue(latest)) {
          spare.add(latest);
        }
        readAhead();
      }
      latest = picture;
      if (next >= first) {
        kept.put(next, picture);
      }
      next++;
    }
  }

  private void start(int index) {
    stop();
    double[] times = file.times();
    double from = index == 0 ? 0 : Math.max(0, times[index] + times[index - 1]) / 2;
    double early =
        file.seeksExactly() && index > SEEK_EARLY ? Math.max(0, times[index - SEEK_EARLY]) : 0;
    String sides = size.width() + ":" + size.height();
    String fit =
        size.equals(file.size())
            ? ""
            : ",scale=" + sides + ":force_original_aspect_ratio=increase,format=bgra,crop=" + sides;
    String skip =
        early == 0
            ? "trim=start_frame=" + index + ","
            : String.format(Locale.ROOT, "trim=start=%.6f,", from - early);
    String seek = early == 0 ? "" : String.format(Locale.ROOT, "-ss %.6f", early);
    try {
      ffmpeg =
          new Ffmpeg(
              seek,
              file.decoding().decoder(),
              MediaFiles.input(file.path()),
              // With one picture to each second, no version of ffmpeg drops or repeats any.
              "-map 0:V:0 -r 1 -vf",
              skip
                  + "settb=1,setpts=N,"
                  + file.decoding().toSrgb()
                  + ","
                  + VideoFile.upright(file.path())
                  + fit,
              "-s",
              size,
              "-pix_fmt bgra -f rawvideo pipe:1");
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot decode " + file.path(), e);
    }
    next = index;
    readAhead();
  }

  private void readAhead() {
    int[] pixels = spare.isEmpty() ? new int[size.width() * size.height()] : spare.pop();
    InputStream in = ffmpeg.output();
    coming =
        thread.submit(
            () -> {
              ByteBuffer bytes = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
              for (int at = 0; at < pixels.length; at += bytes.capacity() / 4) {
                int count = Math.min(bytes.capacity() / 4, pixels.length - at);
                if (in.readNBytes(bytes.array(), 0, 4 * count) < 4 * count) {
                  return null;
                }
                bytes.asIntBuffer().get(pixels, at, count);
              }
              return pixels;
            });
  }

  private int[] await() {
    try {
      return coming.get();
    } catch (InterruptedException e) {
      throw new CancellationException();
    } catch (ExecutionException e) {
      throw VideoFile.damaged(file.path());
    }
  }

  private void stop() {
    if (ffmpeg != null) {
      ffmpeg.kill();
      ffmpeg = null;
    }
  }

  /** Frees ffmpeg and the pictures. It can still be used, and then starts again. */
  public void rest() {
    stop();
    kept.clear();
    spare.clear();
  }

  @Override
  public void close() {
    rest();
    thread.shutdown();
  }
}
