package sketchbook.studio.playback;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import sketchbook.ffmpeg.Samples;
import sketchbook.support.Threads;

/**
 * Plays the soundtrack, and what the sketch plays, along with the picture. If they drift apart, the
 * sound jumps to the picture's time.
 */
public final class SoundPlayer {
  private static final int CHUNK_MILLIS = 20;
  private static final int BUFFER_MILLIS = 100;
  private static final int MAX_DRIFT_MILLIS = 100;

  /** What a sketch plays is known only up to its frame, so it is heard this much later. */
  private static final int PLAYED_LAG_MILLIS = 150;

  /** The time in a sound that was on screen at a time of the machine's. */
  private record Position(Samples sound, double millis, long nanos) {
    long sampleNow() {
      return sound.sampleAt(millis + (System.nanoTime() - nanos) / 1e6);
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
    position = shown == null ? null : positionOf(shown);
    if (position != null && (last == null || last.sound != position.sound)) {
      Samples sound = position.sound;
      thread.execute(() -> play(sound));
    }
  }

  private static Position positionOf(PreviewFrame shown) {
    return shown.played() != null
        ? new Position(shown.played(), shown.millis() - PLAYED_LAG_MILLIS, System.nanoTime())
        : shown
            .composition()
            .sound()
            .map(sound -> new Position(sound.pcm(), shown.millis(), System.nanoTime()))
            .orElse(null);
  }

  private void play(Samples sound) {
    AudioFormat format = new AudioFormat(sound.rate(), 16, 2, true, false);
    try (SourceDataLine line = AudioSystem.getSourceDataLine(format)) {
      line.open(format, format.getFrameSize() * (int) sound.sampleAt(BUFFER_MILLIS));
      line.start();
      int count = (int) sound.sampleAt(CHUNK_MILLIS);
      long next = Long.MIN_VALUE / 2;
      for (Position now = position; now != null && now.sound == sound; now = position) {
        long heard = next - (line.getBufferSize() - line.available()) / format.getFrameSize();
        if (Math.abs(heard - now.sampleNow()) > sound.sampleAt(MAX_DRIFT_MILLIS)) {
          line.flush();
          next = now.sampleNow();
        }
        ByteBuffer bytes = ByteBuffer.allocate(4 * count).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asShortBuffer().put(sound.readStereo(next, count));
        line.write(bytes.array(), 0, bytes.capacity());
        next += count;
      }
      line.flush();
    } catch (LineUnavailableException | IllegalArgumentException noDevice) {
      notes.accept("There is no sound device to play on. Exports still get the sound.");
    }
  }

  public void close() {
    position = null;
    thread.shutdown();
  }
}
