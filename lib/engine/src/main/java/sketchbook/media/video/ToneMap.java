package sketchbook.media.video;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import sketchbook.ffmpeg.Ffmpeg;
import sketchbook.ffmpeg.MediaFiles;

/**
 * Brings HLG and PQ, as phones record them, to sRGB. It uses only filters that every ffmpeg has:
 * zscale is missing from some.
 */
final class ToneMap {
  /** Matroska's element for the transfer curve, up to its value. */
  private static final String TRANSFER = "\u0055\u00ba\u0081";

  // From a signal x to light, as a share of 1000 nits. The constants are those of BT.2100.
  private static final String HLG =
      "pow(if(lte(x,0.5),x*x/3,(exp((x-0.55991073)/0.17883277)+0.28466892)/12),1.2)";
  private static final String PQ =
      "st(1,pow(x,1/78.84375));10*pow(max(ld(1)-0.8359375,0)/(18.8515625-18.6875*ld(1)),1/0.15930176)";

  /** From the primaries of BT.2020 to those of sRGB. */
  private static final String PRIMARIES =
      "colorchannelmixer=1.6605:-0.5876:-0.0729:0:-0.1246:1.1329:-0.0083:0:-0.0182:-0.1006:1.1188";

  /**
   * The reference white of 203 nits becomes nearly white. Above 85% of that, light is compressed so
   * that highlights keep some detail.
   */
  private static final String TO_SCREEN =
      "st(1,x*1000/203);st(1,if(lte(ld(1),0.85),ld(1),1-0.0225/(ld(1)-0.7)));"
          + "if(lte(ld(1),0.0031308),12.92*ld(1),1.055*pow(ld(1),1/2.4)-0.055)";

  private ToneMap() {}

  /**
   * The filters for a file. There may be no ffprobe, so its curve is read from the head of a copy
   * in Matroska.
   */
  static String filters(Path file) {
    if (MediaFiles.isStill(file)) {
      return "null";
    }
    Ffmpeg ffmpeg =
        VideoFile.start(file, "-map 0:V:0 -map_metadata -1 -c copy -frames:v 1 -f matroska");
    try {
      String head = new String(ffmpeg.output().readNBytes(1024), StandardCharsets.ISO_8859_1);
      String toLight =
          head.contains(TRANSFER + (char) 18)
              ? HLG
              : head.contains(TRANSFER + (char) 16) ? PQ : null;
      return toLight == null
          ? "null"
          : String.join(
              ",",
              "scale=in_color_matrix=bt2020:flags=accurate_rnd+full_chroma_int",
              "format=gbrp16le",
              onEachChannel(toLight),
              PRIMARIES,
              onEachChannel(TO_SCREEN));
    } catch (IOException e) {
      throw VideoFile.damaged(file);
    } finally {
      ffmpeg.kill();
    }
  }

  private static String onEachChannel(String curve) {
    return "lutrgb=r=%1$s:g=%1$s:b=%1$s"
        .formatted("'maxval*(" + curve.replaceAll("\\bx\\b", "(val/maxval)") + ")'");
  }
}
