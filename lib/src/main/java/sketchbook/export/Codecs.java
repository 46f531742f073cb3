package sketchbook.export;

import java.util.Objects;
import sketchbook.recipe.Finish;
import sketchbook.recipe.Names;

/** The ffmpeg options for each video format and quality. */
final class Codecs {
  private static final String TAGS =
      " -colorspace bt709 -color_primaries bt709 -color_trc bt709 -color_range tv";
  private static final String CONVERT =
      "-vf scale=out_color_matrix=bt709:out_range=tv:flags=bicubic+accurate_rnd+full_chroma_int"
          + ",setparams=colorspace=bt709:color_primaries=bt709:color_trc=bt709";

  private Codecs() {}

  /** How frames are encoded. MP4's arrive as yuv420p, and the others' as bgra. */
  static String encoder(Format format, Finish finish) {
    Finish.Quality quality = Objects.requireNonNullElse(finish.quality(), Finish.Quality.GOOD);
    String planes = (finish.isTransparent() ? " -pix_fmt yuva" : " -pix_fmt yuv");

    return switch (format) {
      case MP4 -> "-c:v libx264 " + x264(quality) + " -pix_fmt yuv420p" + TAGS;
      case WEBM ->
          CONVERT + " -c:v libvpx-vp9 -row-mt 1 -b:v 0 " + vp9(quality) + planes + "420p" + TAGS;
      default ->
          CONVERT
              + " -c:v prores_ks -profile:v 4444 -vendor apl0 "
              + prores(quality)
              + planes
              + "444p10le"
              + TAGS;
    };
  }

  /** On flat colour, the slower presets buy smaller files and next to no fidelity. */
  private static String x264(Finish.Quality quality) {
    return switch (quality) {
      case DRAFT -> "-preset ultrafast -qp 26";
      case GOOD -> "-preset ultrafast -qp 18";
      case BEST -> "-preset slow -crf 12";
    };
  }

  private static String vp9(Finish.Quality quality) {
    return switch (quality) {
      case DRAFT -> "-deadline realtime -cpu-used 8 -crf 34";
      case GOOD -> "-deadline realtime -cpu-used 6 -crf 18";
      case BEST -> "-deadline good -cpu-used 2 -crf 12";
    };
  }

  /** A fixed quantiser spares ProRes its slow search for one that meets a bit rate. */
  private static String prores(Finish.Quality quality) {
    return switch (quality) {
      case DRAFT -> "-q:v 12";
      case GOOD -> "-q:v 4";
      case BEST -> "-q:v 1";
    };
  }

  /** The container while it grows: in short pieces, so that it plays wherever it is cut off. */
  static String growing(Format format) {
    return "-flush_packets 1 -f "
        + Names.key(format.name())
        + (format == Format.WEBM
            ? " -cluster_time_limit 500"
            : " -frag_duration 500000 -movflags empty_moov+delay_moov+use_metadata_tags");
  }

  /** The finished MP4 or MOV: in one piece, with its index first, as editors and browsers like. */
  static String finished(Format format) {
    return "-c copy -f "
        + Names.key(format.name())
        + " -movflags faststart+write_colr+use_metadata_tags"
        + TAGS;
  }
}
