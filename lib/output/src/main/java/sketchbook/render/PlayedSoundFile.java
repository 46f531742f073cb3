package sketchbook.render;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import sketchbook.ffmpeg.Ffmpeg;
import sketchbook.media.Mix;
import sketchbook.media.PlayedSound;
import sketchbook.support.Leftovers;

/** Gathers what a sketch plays during a clip in a temporary file, for a video's soundtrack. */
public final class PlayedSoundFile implements AutoCloseable {
  private long next;

  /** Null until the sketch has played something. */
  private volatile Path file;

  private OutputStream out;

  /** For a clip that starts at a time. */
  public PlayedSoundFile(double millis) {
    next = Mix.sampleAt(millis);
  }

  /** Writes the sound up to a time, which the sketch must have played to. */
  public void writeUpTo(PlayedSound sound, double millis) {
    try {
      if (file == null && sound.hasSound()) {
        file = Leftovers.temporaryFile(".pcm");
        file.toFile().deleteOnExit();
        out = Files.newOutputStream(file);
      }
      while (file != null && next < Mix.sampleAt(millis)) {
        int count = (int) Math.min(Mix.RATE, Mix.sampleAt(millis) - next);
        ByteBuffer bytes = ByteBuffer.allocate(4 * count);
        bytes.asShortBuffer().put(sound.read(next, count));
        out.write(bytes.array());
        next += count;
      }
      sound.keepFrom(next);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot keep the sketch's sound in " + file, e);
    }
  }

  /** The arguments by which ffmpeg reads it. There are none if the sketch has played nothing. */
  public List<String> input() {
    return file == null ? List.of() : Ffmpeg.arguments("-f s16be -ar", Mix.RATE, "-ac 2 -i", file);
  }

  @Override
  public void close() {
    try {
      if (file != null) {
        out.close();
        Files.delete(file);
      }
    } catch (IOException stillOpenInFfmpeg) {
      // It goes when Java exits.
    }
  }
}
