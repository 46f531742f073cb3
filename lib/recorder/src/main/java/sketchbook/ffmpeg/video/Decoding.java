package sketchbook.ffmpeg.video;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import sketchbook.ffmpeg.Ffmpeg;
import sketchbook.ffmpeg.MediaFiles;
import sketchbook.recipe.Size;

/**
 * What ffmpeg must be told to decode a file as players show it.
 *
 * @param decoder the options before the input, if ffmpeg's own choice would not do
 * @param toSrgb the filters that bring its colours to those of a screen
 */
public record Decoding(String decoder, String toSrgb) {
  // Matroska's elements, each up to its value of one byte.
  private static final String MATRIX = "\u0055\u00b1\u0081";
  private static final String TRANSFER = "\u0055\u00ba\u0081";
  private static final String ALPHA_MODE = "\u0053\u00c0\u0081";

  private static final int UNSPECIFIED = 2;

  /** {@code stored} is the size before any rotation. */
  static Decoding of(Path file, Size stored) {
    if (MediaFiles.isStill(file)) {
      return new Decoding("", "null");
    }
    String head = head(file);
    // Only libvpx reads the alpha of VP8 and VP9.
    String decoder =
        value(head, ALPHA_MODE) != 1
            ? ""
            : head.contains("V_VP9")
                ? "-c:v libvpx-vp9"
                : head.contains("V_VP8") ? "-c:v libvpx" : "";
    // With no tag, ffmpeg takes any size for BT.601, and players take HD for BT.709.
    boolean isUntaggedHd =
        value(head, MATRIX) == UNSPECIFIED && (stored.width() >= 1280 || stored.height() > 576);
    return new Decoding(
        decoder,
        ToneMap.filters(value(head, TRANSFER))
            .orElse(isUntaggedHd ? "scale=in_color_matrix=bt709,format=bgra" : "null"));
  }

  /** There may be no ffprobe, so a stream's tags are read from the start of a copy in Matroska. */
  private static String head(Path file) {
    Ffmpeg ffmpeg =
        VideoFile.start(file, "-map 0:V:0 -map_metadata:g -1 -c copy -frames:v 1 -f matroska");
    try {
      return new String(ffmpeg.output().readNBytes(1024), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw VideoFile.damaged(file);
    } finally {
      ffmpeg.kill();
    }
  }

  private static int value(String head, String element) {
    int at = head.indexOf(element) + element.length();
    return head.contains(element) && at < head.length() ? head.charAt(at) : UNSPECIFIED;
  }
}
