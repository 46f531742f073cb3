package sketchbook.export;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import sketchbook.recipe.RecipeReader;
import sketchbook.stage.Picture;

/**
 * A looping GIF. Its palette must come from the whole clip, so the frames wait on disk, without
 * loss, until the last is in. Meanwhile a rough GIF with a fixed palette is the partial file.
 */
final class GifSink implements Sink {
  /** Browsers slow down any frame that is shorter than 20 ms. */
  static final int MOST_FPS = 50;

  /**
   * Maps frames to 8 reds, 8 greens and 4 blues. ffmpeg's own rgb8 dithers, which is slow and
   * large.
   */
  private static final String ROUGH =
      "color=s=16x16:d=0.04,format=gbrp"
          + ",geq=r='mod(X,8)*255/7':g='mod(Y,8)*255/7':b='(floor(X/8)+2*floor(Y/8))*85'[colours]"
          + ";[0][colours]paletteuse=dither=none:diff_mode=rectangle[rough]";

  private static final int EXTENSION = 0x21;
  private static final int COMMENT = 0xFE;
  private static final int IMAGE = 0x2C;
  private static final int TRAILER = 0x3B;

  private final Take take;
  private final double fps;
  private final Path partial;
  private final Path frames;
  private final Ffmpeg ffmpeg;
  private int offered;
  private volatile int kept;

  GifSink(Take take) throws IOException {
    this.take = take;
    fps = Math.min(take.fps(), MOST_FPS);
    partial = take.destination().partial();
    frames = Files.createTempFile("sketchbook", ".nut");
    try {
      ffmpeg =
          new Ffmpeg(
              Ffmpeg.arguments(
                  VideoSink.rawInput("bgr0", take.size(), fps),
                  "-filter_complex " + ROUGH,
                  "-map 0 -c:v libx264rgb -qp 0 -preset ultrafast -f nut",
                  frames,
                  "-map [rough] -flush_packets 1 -f gif",
                  partial));
    } catch (IOException e) {
      Files.delete(frames);
      throw e;
    }
  }

  @Override
  public void write(Picture picture, int number) throws IOException {
    if (kept * take.fps() < ++offered * fps) {
      ffmpeg.feed(picture.pixels());
      kept++;
    }
  }

  @Override
  public void finish() throws IOException {
    ffmpeg.finish();
    Path palette = Files.createTempFile("sketchbook", ".png");
    Path draft = Destination.draft(take.destination().path());
    // Delays are hundredths of a second. The last one makes up the clip's length.
    long lastDelay =
        Math.max(2, Math.round(offered * 100 / take.fps()) - Math.round((kept - 1) * 100 / fps));
    try {
      new Ffmpeg(Ffmpeg.arguments("-i", frames, "-vf palettegen -c:v png -f image2pipe", palette))
          .finish();
      new Ffmpeg(
              Ffmpeg.arguments(
                  "-i",
                  frames,
                  "-f png_pipe -i",
                  palette,
                  "-lavfi paletteuse=dither=none:diff_mode=rectangle -loop 0 -final_delay "
                      + lastDelay
                      + " -f gif",
                  draft))
          .finish();
      addRecipe(draft);
      take.destination().publish(draft, take.destination().path());
      Files.delete(partial);
      Files.delete(frames);
    } finally {
      Files.delete(palette);
      Files.deleteIfExists(draft);
    }
  }

  @Override
  public Optional<Path> abandon() {
    ffmpeg.stop();
    frames.toFile().delete();
    Optional<Path> left = VideoSink.kept(partial, kept > 0);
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
    byte[] recipe = take.recipe().apply(0).getBytes(StandardCharsets.US_ASCII);
    try (RandomAccessFile file = new RandomAccessFile(gif.toFile(), "rw")) {
      file.seek(file.length() - 1);
      if (recipe.length == 0 || file.read() != TRAILER) {
        return;
      }
      file.seek(file.length() - 1);
      file.write(new byte[] {EXTENSION, (byte) COMMENT});
      for (int at = 0; at < recipe.length; at += 255) {
        int length = Math.min(255, recipe.length - at);
        file.write(length);
        file.write(recipe, at, length);
      }
      file.write(new byte[] {0, TRAILER});
    }
  }

  /** The recipe in a GIF, if it has one. */
  static Optional<String> recipe(DataInputStream in) throws IOException {
    in.skipNBytes(10);
    in.skipNBytes(2 + paletteBytes(in.readUnsignedByte()));
    for (int block = in.readUnsignedByte(); block != TRAILER; block = in.readUnsignedByte()) {
      boolean comment = block == EXTENSION && in.readUnsignedByte() == COMMENT;
      if (block == IMAGE) {
        in.skipNBytes(8);
        in.skipNBytes(1 + paletteBytes(in.readUnsignedByte()));
      }
      StringBuilder text = new StringBuilder();
      for (int length = in.readUnsignedByte(); length > 0; length = in.readUnsignedByte()) {
        byte[] bytes = in.readNBytes(length);
        if (comment && text.length() <= RecipeReader.MOST_BYTES) {
          text.append(new String(bytes, StandardCharsets.ISO_8859_1));
        }
      }
      if (text.indexOf("{") == 0) {
        return Optional.of(text.toString());
      }
    }
    return Optional.empty();
  }

  private static int paletteBytes(int flags) {
    return (flags & 0x80) == 0 ? 0 : 3 << (flags & 7) + 1;
  }
}
