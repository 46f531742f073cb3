package sketchbook.format.video;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import sketchbook.ffmpeg.Ffmpeg;
import sketchbook.format.encoding.ClipSettings;
import sketchbook.format.encoding.FrameWriter;
import sketchbook.picture.Picture;
import sketchbook.recipe.FileSizes;
import sketchbook.support.Leftovers;

/**
 * A looping GIF. Its palette must come from the whole clip, so the frames wait on disk, without
 * loss, until the last is in. Meanwhile a rough GIF with a fixed palette is the partial file.
 */
final class GifWriter implements FrameWriter {

  /**
   * Maps frames to 8 reds, 8 greens and 4 blues. ffmpeg's own rgb8 dithers, which is slow and
   * large.
   */
  private static final String ROUGH =
      "color=s=16x16:d=0.04,format=gbrp"
          + ",geq=r='mod(X,8)*255/7':g='mod(Y,8)*255/7':b='(floor(X/8)+2*floor(Y/8))*85'[colours]"
          + ";[0][colours]paletteuse=dither=none:diff_mode=rectangle[rough]";

  private final ClipSettings settings;
  private final double fps;
  private final boolean transparent;
  private final Path partial;
  private final Path frames;
  private final Ffmpeg ffmpeg;
  private int offered;
  private volatile int kept;

  GifWriter(ClipSettings settings) throws IOException {
    this.settings = settings;
    transparent = settings.isTransparent();
    fps = Math.min(settings.fps(), Gif.MAX_FPS);
    partial = settings.file().partial();
    frames = Leftovers.temporaryFile(".nut");
    try {
      ffmpeg =
          new Ffmpeg(
              VideoWriter.rawInput(transparent ? "bgra" : "bgr0", settings.size(), fps),
              "-filter_complex " + ROUGH,
              "-map 0 -f nut -c:v " + (transparent ? "ffv1" : "libx264rgb -qp 0 -preset ultrafast"),
              frames,
              "-map [rough] -flush_packets 1 -f gif",
              partial);
    } catch (IOException e) {
      Files.delete(frames);
      throw e;
    }
  }

  @Override
  public void write(Picture picture, int number) throws IOException {
    if (kept * settings.fps() < ++offered * fps) {
      ffmpeg.feed(picture.pixels());
      kept++;
    }
  }

  @Override
  public void finish() throws IOException {
    ffmpeg.finish();
    settings.file().writeWhole(settings.file().path(), this::encodeWithinLimit);
    partial.toFile().delete();
    Files.delete(frames);
  }

  private void encodeWithinLimit(Path draft) throws IOException {
    List<GifReduction> ways = GifReduction.inOrder(settings.size(), fps);
    long limit = settings.options().maxBytes();
    if (encode(ways.get(0), draft) > limit && limit > 0) {
      fit(ways, limit, draft);
    }
  }

  /** Writes the first way that fits, which it finds by halving. The very first does not. */
  private void fit(List<GifReduction> ways, long limit, Path draft) throws IOException {
    int over = 0;
    int within = ways.size();
    int written = 0;
    while (within - over > 1) {
      written = (over + within) / 2;
      if (encode(ways.get(written), draft) > limit) {
        over = written;
      } else {
        within = written;
      }
    }
    if (within == ways.size()) {
      throw FileSizes.tooSmall(limit, Files.size(draft));
    } else if (written != within) {
      encode(ways.get(within), draft);
    }
    settings
        .notes()
        .accept("To fit, the GIF has " + ways.get(within).loss(settings.size(), fps) + ".");
  }

  /** Returns the file's size. */
  private long encode(GifReduction way, Path to) throws IOException {
    Path palette = Leftovers.temporaryFile(".png");
    String filters = way.filters(settings.size());
    // Delays are hundredths of a second. The last one makes up the clip's length.
    int lastFrame = (kept - 1) / way.step() * way.step();
    long lastDelay =
        Math.max(2, Math.round(offered * 100 / settings.fps()) - Math.round(lastFrame * 100 / fps));
    try {
      Ffmpeg.run(
          "-i",
          frames,
          "-vf " + filters + ",palettegen=" + way.colours(),
          "-c:v png -f image2pipe",
          palette);
      Ffmpeg.run(
          "-i",
          frames,
          "-f png_pipe -i",
          palette,
          "-lavfi [0]"
              + filters
              + "[frames];[frames][1]paletteuse=dither=none"
              // Frames with holes are written whole, since ffmpeg 4 crops them a pixel
              // short.
              + (transparent ? " -gifflags 0" : ":diff_mode=rectangle"),
          "-loop 0 -final_delay " + lastDelay + " -f gif",
          to);
    } finally {
      Files.delete(palette);
    }
    if (transparent) {
      Gif.clearBetweenFrames(to);
    }
    addRecipe(to);
    return Files.size(to);
  }

  @Override
  public Optional<Path> abandon() {
    ffmpeg.stop();
    frames.toFile().delete();
    Optional<Path> left = VideoWriter.kept(partial, kept > 0);
    try {
      if (left.isPresent()) {
        addRecipe(partial);
      }
    } catch (IOException diskFull) {
      // The frames matter more than the recipe.
    }
    return left;
  }

  /** Puts a comment block in front of the GIF's closing byte. */
  private void addRecipe(Path gif) throws IOException {
    byte[] recipe = settings.recipe().apply(0).getBytes(StandardCharsets.US_ASCII);
    try (RandomAccessFile file = new RandomAccessFile(gif.toFile(), "rw")) {
      file.seek(file.length() - 1);
      if (recipe.length == 0 || file.read() != Gif.TRAILER) {
        return;
      }
      file.seek(file.length() - 1);
      file.write(new byte[] {Gif.EXTENSION, (byte) Gif.COMMENT});
      for (int at = 0; at < recipe.length; at += 255) {
        int length = Math.min(255, recipe.length - at);
        file.write(length);
        file.write(recipe, at, length);
      }
      file.write(new byte[] {0, Gif.TRAILER});
    }
  }
}
