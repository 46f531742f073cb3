package sketchbook.standins.minim;

import ddf.minim.spi.AudioRecordingStream;
import ddf.minim.spi.SampleRecorder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import sketchbook.files.RunFiles;
import sketchbook.media.Playback;
import sketchbook.support.Leftovers;

/** Minim's AudioRecorder. The samples wait in a temporary file until the sketch saves them. */
final class Recorder implements SampleRecorder {
  private final Playback playback;
  private final AudioFormat format;
  private final Path file;
  private final FileChannel samples;
  private boolean recording;

  Recorder(Playback playback, AudioFormat source, String name) {
    this.playback = playback;
    format = ClockedSoundCard.format(source.getSampleRate(), source.getChannels());
    file = playback.host().folder().resolve(name);
    try {
      samples =
          FileChannel.open(
              Leftovers.temporaryFile(".pcm"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot record " + file, e);
    }
    playback.host().closeAtEnd(samples);
  }

  @Override
  public void samples(float[] mono) {
    write(List.of(mono));
  }

  @Override
  public void samples(float[] left, float[] right) {
    write(List.of(left, right));
  }

  private void write(List<float[]> channels) {
    if (recording) {
      ByteBuffer bytes =
          ByteBuffer.allocate(2 * channels.size() * channels.get(0).length)
              .order(ByteOrder.LITTLE_ENDIAN);
      for (int i = 0; i < channels.get(0).length; i++) {
        for (float[] channel : channels) {
          bytes.putShort((short) Math.max(-32768, Math.min(32767, Math.round(channel[i] * 32768))));
        }
      }
      try {
        samples.write(bytes.flip(), samples.size());
      } catch (IOException e) {
        throw new UncheckedIOException("Cannot record " + file, e);
      }
    }
  }

  @Override
  public String filePath() {
    return file.toString();
  }

  @Override
  public void beginRecord() {
    recording = true;
  }

  @Override
  public void endRecord() {
    recording = false;
  }

  @Override
  public boolean isRecording() {
    return recording;
  }

  @Override
  public AudioRecordingStream save() {
    String name = file.toString().toLowerCase(Locale.ROOT);
    AudioFileFormat.Type type =
        name.matches("(?s).*\\.aif[fc]?")
            ? AudioFileFormat.Type.AIFF
            : name.matches("(?s).*\\.(au|snd)")
                ? AudioFileFormat.Type.AU
                : AudioFileFormat.Type.WAVE;
    Path place = playback.host().files().place(file, RunFiles.Use.REPLACE);
    try {
      Files.createDirectories(place.getParent());
      // A file with no samples could not be played back.
      samples.write(ByteBuffer.allocate(samples.size() == 0 ? 64 : 0));
      AudioSystem.write(
          new AudioInputStream(
              Channels.newInputStream(samples.position(0)),
              format,
              samples.size() / format.getFrameSize()),
          type,
          place.toFile());
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + file, e);
    }
    return new FileStream(playback, file.toString(), place);
  }
}
