package sketchbook.ffmpeg.video;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import sketchbook.BadInputException;
import sketchbook.ffmpeg.Ffmpeg;
import sketchbook.ffmpeg.MediaFiles;
import sketchbook.recipe.Size;
import sketchbook.support.Fingerprint;
import sketchbook.support.Recent;

/**
 * What is in a video file or a still image. Times are in seconds.
 *
 * @param size as it is shown, after any rotation
 * @param times when each picture is due, in order. A phone's are not evenly spaced.
 */
public record VideoFile(
    Path path, Size size, double[] times, double duration, boolean hasSound, Decoding decoding) {
  /** Some formats round their times to a millisecond. */
  private static final double ROUNDING = 0.0006;

  /** The flag of a packet that an edit list leaves out. */
  private static final int DISCARDED = 4;

  private static final Pattern DAMAGE =
      Pattern.compile("(?i)partial file|prematurely|invalid data|corrupt");

  private static final Pattern OTHER_KIND =
      Pattern.compile(
          "\\[[^]]*] Format not on whitelist|Decoder \\(codec \\w+\\) not found|no decoder found"
              + " for: \\w+");

  /** Exif's tag 0x112 with its value, in either byte order. */
  private static final Pattern ORIENTATION =
      Pattern.compile(
          "(?s)Exif.*?(\\x01\\x12\\x00\\x03\\x00{3}\\x01\\x00|\\x12\\x01\\x03\\x00\\x01\\x00{3})[\\x01-\\x08]");

  private static final List<String> TURNS =
      List.of(
          "null",
          "hflip",
          "hflip,vflip",
          "vflip",
          "transpose=0",
          "transpose=1",
          "transpose=3",
          "transpose=2");

  private static final Recent<String, VideoFile> KNOWN = new Recent<>();

  public static VideoFile of(Path file) {
    return KNOWN.get(Fingerprint.stamp(file), stamp -> probe(file));
  }

  private static VideoFile probe(Path file) {
    // Without -xerror, the ffmpeg for Windows passes over a file that ends inside its last picture.
    Listing packets = new Listing(file, "-xerror -map 0:V:0 -c copy");
    Listing first =
        new Listing(file, "-map 0:V:0 -map 0:a:0? -frames:v 1 -t 60 -vf " + upright(file));
    double[] times = packets.times.build().sorted().toArray();
    if (times.length == 0 || first.size == null) {
      throw damaged(file);
    }
    double usual = times.length > 1 ? times[times.length - 1] - times[times.length - 2] : 0;
    double end =
        packets.end > times[times.length - 1] ? packets.end : times[times.length - 1] + usual;
    return new VideoFile(
        file,
        first.size,
        times,
        Math.max(end, 0.001),
        first.hasSound,
        Decoding.of(file, packets.size != null ? packets.size : first.size));
  }

  static Ffmpeg start(Path file, String options) {
    try {
      return new Ffmpeg(MediaFiles.input(file), options, "pipe:1");
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot start ffmpeg", e);
    }
  }

  /** The error for a file that ffmpeg has refused with some words. */
  static BadInputException unreadable(Path file, String errors) {
    Matcher kind = OTHER_KIND.matcher(errors);
    return !kind.find()
        ? damaged(file)
        : new BadInputException(
            file
                + " is of a kind that cannot be read here ("
                + kind.group().replaceAll(" @ \\w+|[\\[\\]]", "")
                + "). Save it as an H.264 MP4, or name a fuller ffmpeg in SKETCHBOOK_FFMPEG.");
  }

  /** The filter that turns a photo as its Exif data says. ffmpeg turns videos by itself. */
  static String upright(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      String head =
          new String(
              in.readNBytes(MediaFiles.isStill(file) ? 1 << 16 : 0), StandardCharsets.ISO_8859_1);
      Matcher found = ORIENTATION.matcher(head);
      return TURNS.get(found.find() ? head.charAt(found.end() - 1) - 1 : 0);
    } catch (IOException e) {
      throw damaged(file);
    }
  }

  /** In other containers, such as AVI, ffmpeg may land some pictures off. */
  boolean seeksExactly() {
    return path.toString().matches("(?is).*\\.(mp4|m4v|mov|3gp|mkv|webm)");
  }

  static BadInputException damaged(Path file) {
    return new BadInputException(
        file + " is damaged, or holds no video or image that can be read.");
  }

  /** What ffmpeg's framecrc format says: some header lines, and then a line for each packet. */
  private static final class Listing {
    final DoubleStream.Builder times = DoubleStream.builder();
    double unit;
    double end;
    Size size;
    boolean hasSound;

    Listing(Path file, String options) {
      Ffmpeg ffmpeg = start(file, options + " -f framecrc");
      try {
        try (BufferedReader lines =
            new BufferedReader(
                new InputStreamReader(ffmpeg.output(), StandardCharsets.ISO_8859_1))) {
          lines.lines().forEach(this::read);
        }
        ffmpeg.finish(false);
        if (DAMAGE.matcher(ffmpeg.errors()).find()) {
          throw damaged(file);
        }
      } catch (IOException e) {
        throw unreadable(file, ffmpeg.errors());
      }
    }

    private void read(String line) {
      String[] words = line.split("[\\s,/]+");
      if (line.startsWith("#tb 0:")) {
        unit = Double.parseDouble(words[2]) / Double.parseDouble(words[3]);
      } else if (line.startsWith("#dimensions 0:")) {
        size = words[2].startsWith("0") ? null : Size.parse(words[2]);
      } else if (line.startsWith("0,") && !isDiscarded(words)) {
        // An AVI has only the times at which its packets are decoded.
        long due =
            Long.parseLong(words[2]) == Long.MIN_VALUE
                ? Long.parseLong(words[1])
                : Long.parseLong(words[2]);
        times.add(due * unit);
        end = Math.max(end, (due + Long.parseLong(words[3])) * unit);
      }
      hasSound |= line.startsWith("#media_type 1: audio");
    }

    private static boolean isDiscarded(String[] words) {
      return words.length > 6
          && words[6].startsWith("F=")
          && (Integer.decode(words[6].substring(2)) & DISCARDED) != 0;
    }
  }

  /** The picture that is due at a time, counted from 0. */
  public int indexAt(double seconds) {
    int found = Arrays.binarySearch(times, seconds + ROUNDING);
    return Math.max(0, found >= 0 ? found : -found - 2);
  }

  /** Pictures a second, on average. */
  public float rate() {
    return (float) (times.length / (duration - Math.min(times[0], duration / 2)));
  }
}
