package sketchbook.ffmpeg;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import sketchbook.BadInputException;
import sketchbook.support.Cache;

/**
 * A sound decoded to a file in the cache, at its own rate and with its own channels. The sketch,
 * the studio and the video all take these samples, so they agree on when each one falls.
 */
public final class Pcm implements Samples {

  private final Path file;

  private final int offset;
  private final int rate;
  private final int channels;
  private final long length;

  /** The sound from a sample on. */
  public record Excerpt(Pcm pcm, long first) {
    /** The arguments by which ffmpeg reads it. It is silence if the sound is over by then. */
    public List<String> input() {
      return first < pcm.length()
          ? pcm.input(first)
          : Ffmpeg.arguments(
              "-f lavfi -i anullsrc=r=" + pcm.rate() + ":cl=" + pcm.channels() + "c");
    }
  }

  /** The file is in Sun's .au format, which has a simple header and no limit on its size. */
  private Pcm(Path file) throws IOException {
    this.file = file;
    try (RandomAccessFile reader = new RandomAccessFile(file.toFile(), "r")) {
      reader.seek(4);
      offset = reader.readInt();
      reader.seek(16);
      rate = reader.readInt();
      channels = reader.readInt();
      length = (reader.length() - offset) / (2L * channels);
    }
  }

  /** Decodes the file that --audio names, unless the cache has it. */
  public static Pcm ofSoundtrack(Path source) {
    if (!Files.isRegularFile(source)) {
      throw new BadInputException(
          "There is no sound file "
              + source
              + ". Give its place with --audio FILE, or do without with --audio none.");
    }
    return of(source, false);
  }

  /**
   * Decodes a file's first stream of sound. In a movie the sound may start after the picture or
   * have gaps, which are then filled with silence.
   */
  public static Pcm of(Path source, boolean inMovie) {
    String name = "sounds/" + MediaFiles.fingerprint(source) + (inMovie ? "-movie.au" : ".au");
    try {
      return new Pcm(Cache.made(name, draft -> decode(source, inMovie, draft)));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot decode " + source, e);
    }
  }

  private static void decode(Path source, boolean inMovie, Path to) throws IOException {
    Ffmpeg ffmpeg =
        new Ffmpeg(
            MediaFiles.input(source),
            inMovie ? "-af aresample=async=1:min_hard_comp=0.01:first_pts=0" : "",
            "-map 0:a:0 -map_metadata -1 -c:a pcm_s16be -f au pipe:1");
    try (InputStream samples = ffmpeg.output()) {
      Files.copy(samples, to);
    } catch (IOException e) {
      ffmpeg.stop();
      throw e;
    }
    try {
      // Players pass over a damaged frame, and many an MP3 has one.
      ffmpeg.finish(false);
    } catch (IOException e) {
      throw noSound(source);
    }
    if (Files.size(to) <= 32) {
      throw noSound(source);
    }
  }

  private static BadInputException noSound(Path source) {
    return new BadInputException(
        "There is no sound in "
            + source
            + ". Give a WAV, MP3, FLAC, Ogg or M4A file, and not a playlist.");
  }

  @Override
  public int rate() {
    return rate;
  }

  @Override
  public int channels() {
    return channels;
  }

  /** In samples of one channel. */
  public long length() {
    return length;
  }

  @Override
  public short[] read(long first, int count) {
    byte[] bytes = new byte[2 * count * channels];
    long from = Math.max(0, first);
    long to = Math.min(length, first + count);
    try (RandomAccessFile reader = new RandomAccessFile(file.toFile(), "r")) {
      if (from < to) {
        reader.seek(offset + 2 * from * channels);
        reader.readFully(
            bytes, (int) (from - first) * 2 * channels, (int) (to - from) * 2 * channels);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + file, e);
    }
    short[] samples = new short[count * channels];
    ByteBuffer.wrap(bytes).asShortBuffer().get(samples);
    return samples;
  }

  public Excerpt from(double millis) {
    return new Excerpt(this, sampleAt(millis));
  }

  /** The arguments by which ffmpeg reads from a sample on. */
  List<String> input(long first) {
    long skipped = offset + 2 * first * channels;
    return Ffmpeg.arguments(
        "-f s16be -ar", rate, "-ac", channels, "-skip_initial_bytes", skipped, "-i", file);
  }
}
