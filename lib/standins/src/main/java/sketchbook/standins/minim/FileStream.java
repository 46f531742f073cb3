package sketchbook.standins.minim;

import ddf.minim.AudioMetaData;
import ddf.minim.MultiChannelBuffer;
import ddf.minim.spi.AudioRecording;
import ddf.minim.spi.AudioRecordingStream;
import java.nio.file.Path;
import java.util.Arrays;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.Control;
import sketchbook.media.Playback;
import sketchbook.media.SampleData;
import sketchbook.media.Voice;

/** A sound file, which moves on as Minim reads it. */
@SuppressWarnings("deprecation")
final class FileStream implements AudioRecordingStream, AudioRecording {
  private final Playback playback;
  private final Path file;
  private final SampleData sound;
  private final Tags tags;
  private final Voice voice;
  private double loopEnd;

  /** Tells its output, if it has one, that it has begun to play. */
  Runnable onStart = () -> {};

  Control[] controls = {};

  FileStream(Playback playback, String name, Path file) {
    this.playback = playback;
    this.file = file;
    sound = playback.sound(file);
    tags = new Tags(name, file, sound);
    voice = new Voice(sound);
    loopEnd = sound.length();
  }

  private double sampleAt(int millis) {
    return millis >= getMillisecondLength()
        ? sound.length()
        : Math.max(0, Math.floor(millis * sound.rate() / 1000));
  }

  private void start(int repeats, double end) {
    if (!voice.playing) {
      onStart.run();
      playback.length().started(file, voice::millisLeft);
    }
    voice.repeats = repeats;
    voice.end = end;
    voice.playing = true;
  }

  @Override
  public void play() {
    start(0, sound.length());
  }

  @Override
  public void loop(int repeats) {
    voice.position = voice.loopStart;
    start(repeats, loopEnd);
  }

  @Override
  public void pause() {
    voice.playing = false;
  }

  @Override
  public boolean isPlaying() {
    return voice.playing;
  }

  @Override
  public void setLoopPoints(int start, int stop) {
    voice.loopStart = start > stop ? 0 : sampleAt(start);
    loopEnd = stop > start ? sampleAt(stop) : sound.length();
    voice.end = voice.repeats != 0 ? loopEnd : voice.end;
  }

  @Override
  public int getLoopCount() {
    return voice.repeats;
  }

  @Override
  public int getMillisecondPosition() {
    return (int) (voice.position * 1000 / sound.rate());
  }

  @Override
  public void setMillisecondPosition(int millis) {
    voice.position = sampleAt(millis);
  }

  @Override
  public int getMillisecondLength() {
    return tags.length();
  }

  @Override
  public long getSampleFrameLength() {
    return sound.length();
  }

  @Override
  public AudioMetaData getMetaData() {
    return tags;
  }

  @Override
  public float[] read() {
    float[][] one = new float[2][1];
    voice.addTo(one[0], one[1], sound.rate());
    return Arrays.copyOf(new float[] {one[0][0], one[1][0]}, sound.channels());
  }

  @Override
  public int read(MultiChannelBuffer buffer) {
    float[][] block = new float[2][buffer.getBufferSize()];
    int count = voice.addTo(block[0], block[1], sound.rate());
    buffer.setChannelCount(sound.channels());
    for (int channel = 0; channel < sound.channels(); channel++) {
      buffer.setChannel(channel, block[channel]);
    }
    return count;
  }

  @Override
  public void open() {}

  @Override
  public void close() {
    pause();
  }

  @Override
  public Control[] getControls() {
    return controls;
  }

  @Override
  public AudioFormat getFormat() {
    return ClockedSoundCard.format(sound.rate(), sound.channels());
  }
}
