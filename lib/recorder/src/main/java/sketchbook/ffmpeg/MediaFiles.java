package sketchbook.ffmpeg;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import sketchbook.support.Fingerprint;
import sketchbook.support.Recent;

/** Has ffmpeg read a sound or video file, and open nothing but that. */
public final class MediaFiles {
  /** Self-contained formats only. A playlist could make ffmpeg open any file that it names. */
  private static final String FORMATS =
      "wav,w64,mp3,flac,ogg,mov,aac,aiff,au,caf,matroska,avi,mpeg,flv,asf,gif";

  private static final Pattern STILL = Pattern.compile("(?is).*\\.(png|jpe?g|bmp|tiff?|webp|tga)");
  private static final Recent<String, String> FINGERPRINTS = new Recent<>();

  private MediaFiles() {}

  public static boolean isStill(Path file) {
    return STILL.matcher(file.toString()).matches();
  }

  /** The arguments by which ffmpeg reads a file. */
  public static List<String> input(Path file) {
    return Ffmpeg.arguments(
        "-protocol_whitelist file",
        isStill(file)
            ? "-noautorotate -f image2 -pattern_type none"
            : "-format_whitelist " + FORMATS,
        "-i",
        file);
  }

  /** Of a file's contents. It is remembered, since every seek opens a sketch's files again. */
  static String fingerprint(Path file) {
    return FINGERPRINTS.get(Fingerprint.stamp(file), stamp -> Fingerprint.of(file));
  }

  /** A file's title, artist and so on, by ffmpeg's names in lower case. */
  public static Map<String, String> tags(Path file) {
    try {
      return Ffmpeg.tags(input(file), 1 << 16)
          .map(line -> line.split("=", 2))
          .filter(pair -> pair.length == 2)
          .collect(
              Collectors.toMap(
                  pair -> pair[0].toLowerCase(Locale.ROOT), pair -> pair[1], (a, b) -> a));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + file, e);
    }
  }
}
