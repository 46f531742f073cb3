package sketchbook.studio.playback;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import sketchbook.media.Pcm;
import sketchbook.support.Threads;

/**
 * Plays the soundtrack along with the picture. If they drift apart, the sound jumps to the
 * picture's time.
 */
public final class SoundPlayer {
  private static final int CHUNK_MILLIS = 20;
  private static final int BUFFER_MILLIS = 100;
  private static final int MAX_DRIFT_MILLIS = 100;

  /** The time in a sound that was on screen at a time of the machine's. */
  private record Position(Pcm pcm, double millis, long nanos) {
    long sampleNow() {
      return pcm.sampleAt(millis + (System.nanoTime() - nanos) / 1e6);
    }
  }

  private final ExecutorService thread = Threads.named("speaker", 1);
  private final Consumer<String> notes;
  private volatile Position position;
  private PreviewFrame followed;

  public SoundPlayer(Consumer<String> notes) {
    this.notes = notes;
  }

  /** Takes the picture that is playing, or null for silence. It is for Swing's thread. */
  public void follow(PreviewFrame shown) {
    if (shown == followed || thread.isShutdown()) {
      return;
    }
    followed = shown;
    Position last = position;
    position =
        Optional.ofNullable(shown)
            .flatMap(each -> each.variation().sound())
            .map(
                sound ->
                    new Position(sound.pcm(), shown.millisAt(shown.frame()), System.nanoTime()))
            .orElse(null);
    if (position != null && (last == null || last.pcm != position.pcm)) {
      Pcm pcm = position.pcm;
      thread.execute(() -> play(pcm));
    }
  }

  private void play(Pcm pcm) {
    AudioFormat format = new AudioFormat(pcm.rate(), 16, 2, true, false);
    try (SourceDataLine line = AudioSystem.getSourceDataLine(format)) {
      line.open(format, format.getFrameSize() * (int) pcm.sampleAt(BUFFER_MILLIS));
      line.start();
      int count = (int) pcm.sampleAt(CHUNK_MILLIS);
      long next = Long.MIN_VALUE / 2;
      for (Position now = position; now != null && now.pcm == pcm; now = position) {
        long heard = next - (line.getBufferSize() - line.available()) / format.getFrameSize();
        if (Math.abs(heard - now.sampleNow()) > pcm.sampleAt(MAX_DRIFT_MILLIS)) {
          line.flush();
          next = now.sampleNow();
        }
        byte[] bytes = stereo(pcm.read(next, count), pcm.channels());
        line.write(bytes, 0, bytes.length);
        next += count;
      }
      line.flush();
    } catch (LineUnavailableException | IllegalArgumentException noDevice) {
      notes.accept("There is no sound device to play on. Exports still get the sound.");
    }
  }

  /** Even channels go left and odd ones right. A single one goes to both. */
  public static byte[] stereo(short[] samples, int channels) {
    ByteBuffer out =
        ByteBuffer.allocate(4 * samples.length / channels).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = 0; at < samples.length; at += channels) {
      for (int side = 0; side < 2; side++) {
        int sum = 0;
        int count = 0;
        for (int channel = side % channels; channel < channels; channel += 2) {
          sum += samples[at + channel];
          count++;
        }
        out.putShort((short) (sum / count));
      }
    }
    return out.array();
  }

  public void close() {
    position = null;
    thread.shutdown();
  }
}
