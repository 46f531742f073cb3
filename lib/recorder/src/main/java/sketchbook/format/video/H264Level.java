package sketchbook.format.video;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import sketchbook.ffmpeg.Ffmpeg;

/**
 * Gives an MP4 the level that its stream keeps to. At a fixed quality, x264 chooses one by the size
 * and the rate alone, however many bits the picture then takes.
 */
final class H264Level {
  /**
   * A level times ten, its most kilobits a second, and the kilobits that its decoders can buffer.
   */
  private record Level(int number, int rate, int buffer) {}

  /** From table A-1 of H.264. The High profile allows a quarter more. */
  private static final List<Level> LEVELS =
      List.of(
          new Level(10, 64, 175),
          new Level(11, 192, 500),
          new Level(12, 384, 1000),
          new Level(13, 768, 2000),
          new Level(20, 2000, 2000),
          new Level(21, 4000, 4000),
          new Level(22, 4000, 4000),
          new Level(30, 10_000, 10_000),
          new Level(31, 14_000, 14_000),
          new Level(32, 20_000, 20_000),
          new Level(40, 20_000, 25_000),
          new Level(41, 50_000, 62_500),
          new Level(42, 50_000, 62_500),
          new Level(50, 135_000, 135_000),
          new Level(51, 240_000, 240_000),
          new Level(52, 240_000, 240_000),
          new Level(60, 240_000, 240_000),
          new Level(61, 480_000, 480_000),
          new Level(62, 800_000, 800_000));

  private static final int HIGH_PROFILE = 100;

  /** Older phones and televisions stop here. */
  private static final int COMMON = 42;

  private H264Level() {}

  /** The options by which a copy of a file gets a true level. There are none if it has one. */
  static String correction(Path mp4, double fps, int frames, Consumer<String> notes)
      throws IOException {
    String head;
    try (InputStream in = Files.newInputStream(mp4)) {
      head = new String(in.readNBytes(4096), StandardCharsets.ISO_8859_1);
    }
    // After this box's name come its version, the profile, some flags and the level.
    int box = head.indexOf("avcC");
    double kilobit = head.charAt(box + 5) == HIGH_PROFILE ? 1250 : 1000;
    List<Level> allowed =
        LEVELS.stream().filter(level -> level.number >= head.charAt(box + 7)).toList();
    double bits = 8.0 * Files.size(mp4);
    if (bits / kilobit <= Math.min(allowed.get(0).buffer, allowed.get(0).rate * frames / fps)) {
      return "";
    }
    double[] sizes =
        LongStream.of(frameBytes(mp4)).mapToDouble(bytes -> 8 * bytes / kilobit).toArray();
    Optional<Level> enough =
        allowed.stream().filter(level -> keepsTo(level, sizes, fps)).findFirst();
    Level level = enough.orElse(LEVELS.get(LEVELS.size() - 1));
    if (level == allowed.get(0) && enough.isPresent()) {
      return "";
    } else if (level.number > COMMON) {
      notes.accept(
          "At "
              + Math.round(bits / frames * fps / 1e6)
              + " Mb/s this MP4 "
              + (enough.isPresent() ? "needs" : "is beyond")
              + " H.264 level "
              + level.number / 10.0
              + ", which some players lack. --max-file makes it smaller.");
    }
    return "-bsf:v h264_metadata=level=" + level.number;
  }

  private static long[] frameBytes(Path mp4) throws IOException {
    Ffmpeg ffmpeg = new Ffmpeg("-i", mp4, "-map 0:v -c copy -f framecrc pipe:1");
    String table = new String(ffmpeg.output().readAllBytes(), StandardCharsets.US_ASCII);
    ffmpeg.finish();
    return table
        .lines()
        .filter(line -> !line.startsWith("#"))
        .mapToLong(line -> Long.parseLong(line.split(",")[4].strip()))
        .toArray();
  }

  /** Whether the mean rate is within the level's, and a decoder's buffer never runs dry. */
  private static boolean keepsTo(Level level, double[] kilobits, double fps) {
    double buffered = level.buffer;
    for (double frame : kilobits) {
      if (frame > buffered) {
        return false;
      }
      buffered = Math.min(level.buffer, buffered - frame + level.rate / fps);
    }
    return DoubleStream.of(kilobits).average().orElse(0) * fps <= level.rate;
  }
}
