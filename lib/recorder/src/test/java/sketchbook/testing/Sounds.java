package sketchbook.testing;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import sketchbook.ffmpeg.Ffmpeg;

/** Makes sounds, and listens to what we have written. */
public final class Sounds {
  private Sounds() {}

  /** Writes a sound from ffmpeg's expression in t for each channel, with | between them. */
  public static Path write(Path file, String wave, double seconds, int rate) throws IOException {
    new Ffmpeg(
            Ffmpeg.arguments(
                "-f lavfi -i aevalsrc='" + wave + "':d=" + seconds + ":s=" + rate, file))
        .finish();
    return file;
  }

  /** A file's sound as one channel at 8 kHz, placed by its time stamps as a player would. */
  public static short[] heard(Path file) throws IOException {
    Ffmpeg ffmpeg =
        new Ffmpeg(
            Ffmpeg.arguments(
                "-copyts -i",
                file,
                "-map 0:a -af aresample=8000:async=1:min_hard_comp=0.005:first_pts=0 -ac 1 -f s16be"
                    + " pipe:1"));
    ByteBuffer bytes = ByteBuffer.wrap(ffmpeg.output().readAllBytes());
    ffmpeg.stop();
    short[] samples = new short[bytes.remaining() / 2];
    bytes.asShortBuffer().get(samples);
    return samples;
  }

  /** The seconds at which something loud begins, after a pause. */
  public static List<Double> clicks(Path file) throws IOException {
    short[] samples = heard(file);
    List<Double> clicks = new ArrayList<>();
    for (int i = 0; i < samples.length; i++) {
      if (Math.abs(samples[i]) > 6000) {
        clicks.add(i / 8000.0);
        i += 800;
      }
    }
    return clicks;
  }
}
