package sketchbook.export.video;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import sketchbook.export.ClipSettings;
import sketchbook.export.Encoding;
import sketchbook.export.FrameWriter;
import sketchbook.recipe.OutputOptions;
import sketchbook.recipe.RecipeReader;

/** The ffmpeg options for each kind of video, and for its qualities from draft to best. */
public enum Codec implements Encoding.Pixels {
  /** On flat colour, the slower presets buy smaller files and next to no fidelity. */
  H264(
      "mp4",
      "libx264",
      "420p",
      List.of("-preset ultrafast -qp 26", "-preset ultrafast -qp 18", "-preset slow -crf 12")),
  VP9(
      "webm",
      "libvpx-vp9 -row-mt 1 -b:v 0",
      "420p",
      List.of(
          "-deadline realtime -cpu-used 8 -crf 34",
          "-deadline realtime -cpu-used 6 -crf 18",
          "-deadline good -cpu-used 2 -crf 12")),
  /** A fixed quantiser spares it a slow search for one that meets a bit rate. */
  PRORES(
      "mov",
      "prores_ks -profile:v 4444 -vendor apl0",
      "444p10le",
      List.of("-q:v 12", "-q:v 4", "-q:v 1"));

  private static final String TAGS =
      " -colorspace bt709 -color_primaries bt709 -color_trc bt709 -color_range tv";
  private static final String CONVERT =
      "-vf scale=out_color_matrix=bt709:out_range=tv:flags=bicubic+accurate_rnd+full_chroma_int"
          + ",setparams=colorspace=bt709:color_primaries=bt709:color_trc=bt709 ";

  private final String container;
  private final String encoder;
  private final String planes;
  private final List<String> qualities;

  Codec(String container, String encoder, String planes, List<String> qualities) {
    this.container = container;
    this.encoder = encoder;
    this.planes = planes;
    this.qualities = qualities;
  }

  @Override
  public boolean keepsAlpha() {
    return !takesYuv();
  }

  @Override
  public FrameWriter open(ClipSettings settings) throws IOException {
    return new VideoWriter(this, settings);
  }

  /** Whether frames arrive as yuv420p. Otherwise they are bgra, and ffmpeg converts them. */
  boolean takesYuv() {
    return this == H264;
  }

  private boolean isMatroska() {
    return this == VP9;
  }

  /** How frames are encoded. */
  String encoder(OutputOptions options) {
    OutputOptions.Quality quality =
        Objects.requireNonNullElse(options.quality(), OutputOptions.Quality.GOOD);
    return (takesYuv() ? "" : CONVERT)
        + String.join(" ", "-c:v", encoder, qualities.get(quality.ordinal()), "-pix_fmt")
        + (options.isTransparent() ? " yuva" : " yuv")
        + planes
        + TAGS;
  }

  /** The container while it grows: in short pieces, so that it plays wherever it is cut off. */
  String growing() {
    return "-flush_packets 1 -f "
        + container
        + (isMatroska()
            ? " -cluster_time_limit 500"
            : " -frag_duration 500000 -movflags empty_moov+delay_moov+use_metadata_tags");
  }

  /**
   * How a finished MP4 or MOV is put in one piece with its index first, as editors and browsers
   * like.
   */
  Optional<String> finishing() {
    return isMatroska()
        ? Optional.empty()
        : Optional.of(
            "-c copy -f " + container + " -movflags faststart+write_colr+use_metadata_tags" + TAGS);
  }

  @Override
  public boolean recognises(String head) {
    return isMatroska() ? head.startsWith("\u001aE\u00df\u00a3") : head.startsWith("ftyp", 4);
  }

  @Override
  public Optional<String> recipe(Path video) throws IOException {
    Ffmpeg reader =
        new Ffmpeg(Ffmpeg.arguments("-f " + container + " -i", video, "-f ffmetadata pipe:1"));
    String text =
        new String(reader.output().readNBytes(3 * RecipeReader.MOST_BYTES), StandardCharsets.UTF_8);
    reader.output().close();
    reader.stop();
    return text.lines()
        .filter(line -> line.regionMatches(true, 0, "comment={", 0, 9))
        .findFirst()
        .map(line -> line.substring("comment=".length()).replaceAll("\\\\(.)", "$1"));
  }

  @Override
  public BufferedImage picture(Path file, int side) throws IOException {
    return Ffmpeg.lastFrame("-sseof -1 -f " + container, file, side);
  }
}
