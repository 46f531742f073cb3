package sketchbook.format.video;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import sketchbook.ffmpeg.Ffmpeg;
import sketchbook.ffmpeg.StereoMix;
import sketchbook.format.encoding.ClipSettings;
import sketchbook.format.encoding.Encoding;
import sketchbook.format.encoding.FrameWriter;
import sketchbook.options.FileOptions;
import sketchbook.recipe.RecipeReader;

/** The ffmpeg options for each kind of video, and for its qualities from draft to best. */
public enum Codec implements Encoding.Pixels {
  /** On flat colour, the slower presets buy smaller files and next to no fidelity. */
  H264(
      "mp4",
      "libx264 -x264-params chromaloc=1",
      "420p",
      // The coder that ffmpeg 4 would take makes a steady tone waver.
      "aac -aac_coder twoloop -b:a 256k",
      List.of("-preset ultrafast -qp 26", "-preset ultrafast -qp 18", "-preset slow -crf 12")),
  VP9(
      "webm",
      "libvpx-vp9 -row-mt 1 -b:v 0",
      "420p",
      "libopus -b:a 192k",
      List.of(
          "-deadline realtime -cpu-used 8 -crf 34",
          "-deadline realtime -cpu-used 6 -crf 18",
          "-deadline good -cpu-used 2 -crf 12")),
  /** A fixed quantiser spares it a slow search for one that meets a bit rate. */
  PRORES(
      "mov",
      "prores_ks -profile:v 4444 -vendor apl0",
      "444p10le",
      "pcm_s16le",
      List.of("-q:v 12", "-q:v 4", "-q:v 1"));

  /** sRGB has the primaries of BT.709, and a curve of its own. */
  static final String TAGS =
      " -colorspace bt709 -color_primaries bt709 -color_trc iec61966-2-1 -color_range tv";

  private static final String CONVERT =
      "-vf scale=out_color_matrix=bt709:out_range=tv:flags=bicubic+accurate_rnd+full_chroma_int"
          + ",setparams=colorspace=bt709:color_primaries=bt709:color_trc=iec61966-2-1 ";

  private final String container;
  private final String encoder;
  private final String planes;
  private final String sound;
  private final List<String> qualities;

  Codec(String container, String encoder, String planes, String sound, List<String> qualities) {
    this.sound = sound;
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

  boolean isMatroska() {
    return this == VP9;
  }

  /** How frames are encoded. Under --max-file they wait with no loss for a {@link VideoLimit}. */
  String encoder(FileOptions options) {
    String lossless =
        this == H264 ? "-preset ultrafast -qp 0" : "-deadline realtime -cpu-used 8 -lossless 1";
    return (takesYuv() ? "" : CONVERT)
        + encoder(
            options, options.isLimited() ? lossless : qualities.get(options.quality().ordinal()));
  }

  /** How frames that are YUV already are encoded, with some options for their quality. */
  String encoder(FileOptions options, String quality) {
    return String.join(" ", "-c:v", encoder, quality, "-pix_fmt")
        + (options.transparent() ? " yuva" : " yuv")
        + planes
        + TAGS
        + siting();
  }

  /** Colour is averaged over each block of four pixels, so it lies at the block's centre. */
  private String siting() {
    return planes.equals("420p") ? " -chroma_sample_location center" : "";
  }

  @Override
  public boolean hasQualities() {
    return true;
  }

  @Override
  public boolean takesSizeLimit() {
    return this != PRORES;
  }

  @Override
  public boolean keepsSound() {
    return true;
  }

  /**
   * How sound is encoded. It is padded with silence, and ends with the picture. An MP4 is for
   * sharing, so it is always stereo. The others keep mono and 5.1 too, whose speakers players know.
   */
  String sound(int channels) {
    String mix =
        channels == 2 || channels == 1 && this != H264
            ? ""
            : channels == 6 && this != H264
                ? "aformat=channel_layouts=5.1,"
                : StereoMix.filter(channels) + ",";
    return "-af " + mix + "apad -shortest -c:a " + sound + (this == PRORES ? "" : " -ar 48000");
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
   * How a finished video is put in one piece with an index, as editors and browsers like. The times
   * are kept, since the sound's encoder starts early and the picture must start at 0.
   */
  String finishing() {
    return "-copyts -c copy " + finished() + TAGS + siting();
  }

  String finished() {
    return "-f "
        + container
        + (isMatroska() ? "" : " -movflags faststart+write_colr+use_metadata_tags");
  }

  @Override
  public boolean recognises(String head) {
    return isMatroska() ? head.startsWith("\u001aE\u00df\u00a3") : head.startsWith("ftyp", 4);
  }

  @Override
  public Optional<String> recipe(Path video) throws IOException {
    return recipe(container, video);
  }

  static Optional<String> recipe(String container, Path video) throws IOException {
    return Ffmpeg.tags(Ffmpeg.arguments("-f", container, "-i", video), 3 * RecipeReader.MAX_BYTES)
        .filter(line -> line.regionMatches(true, 0, "comment={", 0, 9))
        .findFirst()
        .map(line -> line.substring("comment=".length()));
  }

  @Override
  public BufferedImage picture(Path file, int side) throws IOException {
    return Ffmpeg.lastFrame("-sseof -1 -f " + container, file, side);
  }
}
