package sketchbook.media;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import sketchbook.BadInputException;
import sketchbook.support.AtomicFile;
import sketchbook.support.Cache;
import sketchbook.support.Fingerprint;

/**
 * A sound decoded to a file in the cache, at its own rate and with its own channels. The sketch,
 * the studio and the video all take these samples, so they agree on when each one falls.
 */
public final class Pcm {
  /** Self-contained formats only. A playlist could make ffmpeg open any file that it names. */
  private static final String FORMATS = "wav,w64,mp3,flac,ogg,mov,aac,aiff,caf,matroska";

  private static final long WEEK_MILLIS = 7 * 86_400_000L;

  private final Path file;
  private final RandomAccessFile reader;
  private final int offset;
  private final int rate;
  private final int channels;
  private final long length;

  /** The file is in Sun's .au format, which has a simple header and no limit on its size. */
  private Pcm(Path file) throws IOException {
    this.file = file;
    reader = new RandomAccessFile(file.toFile(), "r");
    reader.seek(4);
    offset = reader.readInt();
    reader.seek(16);
    rate = reader.readInt();
    channels = reader.readInt();
    length = (reader.length() - offset) / (2L * channels);
  }

  /** Decodes a file's first stream of sound, unless the cache has it. */
  static Pcm of(Path source) throws IOException {
    Path file = Cache.file("sounds").resolve(new Fingerprint().add(source) + ".au");
    if (!file.toFile().setLastModified(System.currentTimeMillis())) {
      AtomicFile.write(file, draft -> decode(source, draft));
      Stream.of(file.getParent().toFile().listFiles())
          .filter(old -> old.lastModified() < System.currentTimeMillis() - WEEK_MILLIS)
          .forEach(File::delete);
    }
    return new Pcm(file);
  }

  private static void decode(Path source, Path to) throws IOException {
    Ffmpeg ffmpeg =
        new Ffmpeg(
            Ffmpeg.arguments(
                "-protocol_whitelist file -format_whitelist " + FORMATS + " -i",
                source,
                "-map 0:a:0 -map_metadata -1 -c:a pcm_s16be -f au pipe:1"));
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

  public int rate() {
    return rate;
  }

  public int channels() {
    return channels;
  }

  /** In samples of one channel. */
  public long length() {
    return length;
  }

  /** The first sample at or after a time. */
  public long sampleAt(double millis) {
    return (long) Math.ceil(millis * rate / 1000 - 1e-4);
  }

  /** Some samples with their channels interleaved. Before the start and past the end they are 0. */
  public synchronized short[] read(long first, int count) {
    byte[] bytes = new byte[2 * count * channels];
    long from = Math.max(0, first);
    long to = Math.min(length, first + count);
    try {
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

  /** The arguments by which ffmpeg reads from a sample on. */
  List<String> input(long first) {
    long skipped = offset + 2 * first * channels;
    return Ffmpeg.arguments(
        "-f s16be -ar", rate, "-ac", channels, "-skip_initial_bytes", skipped, "-i", file);
  }
}
