package sketchbook.format.video;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import sketchbook.ffmpeg.Ffmpeg;
import sketchbook.format.encoding.ClipSettings;
import sketchbook.options.FileOptions;
import sketchbook.recipe.FileSizes;
import sketchbook.support.Folders;
import sketchbook.support.Leftovers;

/**
 * Encodes a video that has no loss again, in two passes, at the highest bit rate that fits a limit.
 */
final class VideoLimit {
  private static final int MOST_ATTEMPTS = 5;

  /** A file that takes this share of the limit is not worth another attempt. */
  private static final double FULL = 0.92;

  private static final int LEAST_SOUND_BITS = 24_000;
  private static final int MOST_SOUND_BITS = 192_000;

  private final Codec codec;
  private final FileOptions options;
  private final Path whole;
  private final double seconds;
  private final long limit;

  /** The arguments by which ffmpeg reads the sound. There are none for silence. */
  private final List<String> soundInput;

  private final int channels;

  /** {@code whole} has the picture with no loss, and the recipe. */
  VideoLimit(Codec codec, ClipSettings clip, Path whole, double seconds) {
    this.codec = codec;
    options = clip.options();
    soundInput = clip.soundInput();
    channels =
        clip.sound() != null && clip.played().get().isEmpty() ? clip.sound().pcm().channels() : 2;
    this.whole = whole;
    this.seconds = seconds;
    limit = options.maxBytes();
  }

  /**
   * Writes the best file that fits. An encoder misses its rate by a little, so this may try a few.
   */
  void writeTo(Path file) throws IOException {
    Path scratch = Leftovers.temporaryFolder();
    try {
      double all = 0.97 * 8 * limit / seconds;
      int sound =
          soundInput.isEmpty()
              ? 0
              : (int) Math.max(LEAST_SOUND_BITS, Math.min(MOST_SOUND_BITS, all / 6));
      double bits = all - sound;
      Path trial = scratch.resolve("trial");
      long best = 0;
      for (int attempt = 0; attempt < MOST_ATTEMPTS && bits >= 1000; attempt++) {
        if (attempt == 0) {
          encode(atRate(bits, 1, scratch), sound, trial);
        }
        long size = secondPass(bits, sound, trial);
        if (size > limit) {
          bits *= Math.pow(0.98, attempt + 1) * limit / size;
          continue;
        }
        // A simple picture has no use for more bits.
        boolean grew = size > 1.05 * best && size > 0.5 * limit;
        if (size > best) {
          Files.move(trial, file, StandardCopyOption.REPLACE_EXISTING);
          best = size;
        }
        if (!grew || size >= FULL * limit) {
          break;
        }
        bits *= 0.98 * limit / size;
      }
      if (best == 0) {
        encode(
            Ffmpeg.arguments(effort(), codec == Codec.H264 ? "-qp 51" : "-crf 63"),
            LEAST_SOUND_BITS,
            file);
        if (Files.size(file) > limit) {
          throw FileSizes.tooSmall(limit, Files.size(file));
        }
      }
    } finally {
      Folders.delete(scratch);
    }
  }

  /** The file's size, or 0 if x264 finds that the rate is below its least. */
  private long secondPass(double bits, int sound, Path trial) throws IOException {
    try {
      encode(atRate(bits, 2, trial.getParent()), sound, trial);
      return Files.size(trial);
    } catch (IOException e) {
      if (!e.getMessage().contains("bitrate is too low")) {
        throw e;
      }
      return 0;
    }
  }

  private String effort() {
    return codec == Codec.H264 ? "-preset medium" : "-deadline good -cpu-used 4";
  }

  private List<String> atRate(double bits, int pass, Path scratch) {
    // Below this quantiser a file grows and looks no better.
    return Ffmpeg.arguments(
        effort(),
        "-qmin 6 -b:v",
        (long) Math.min(bits, 2e8),
        "-pass",
        pass,
        List.of("-passlogfile", scratch.resolve("passes")));
  }

  private void encode(List<String> quality, int soundBits, Path to) throws IOException {
    Ffmpeg.run(
        // Only libvpx reads the alpha of VP9.
        codec.isMatroska() ? "-c:v libvpx-vp9" : "",
        "-i",
        whole,
        soundInput,
        "-copyts -map 0:v",
        soundInput.isEmpty()
            ? ""
            : "-map 1 " + codec.sound(channels).replace(" -shortest", "") + " -b:a " + soundBits,
        String.format(Locale.ROOT, "-t %.6f", seconds),
        codec.encoder(options, ""),
        quality,
        codec.finished(),
        to);
  }
}
