package sketchbook.standins.minim;

import ddf.minim.AudioSample;
import ddf.minim.Recordable;
import ddf.minim.spi.AudioOut;
import ddf.minim.spi.AudioRecording;
import ddf.minim.spi.AudioRecordingStream;
import ddf.minim.spi.AudioStream;
import ddf.minim.spi.MinimServiceProvider;
import ddf.minim.spi.SampleRecorder;
import java.nio.file.Path;
import java.util.List;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.Mixer;
import sketchbook.media.Playback;
import sketchbook.media.SampleData;

/** Takes the place of Minim's JSMinim, whose constructor and mixer methods it must have. */
@SuppressWarnings("deprecation")
public final class ClockedSoundCard implements MinimServiceProvider {
  private final Playback playback = Playback.current();

  public ClockedSoundCard(Object sketch) {}

  /** There is one input, whichever is chosen. */
  public void setInputMixer(Mixer mixer) {}

  public void setOutputMixer(Mixer mixer) {}

  @Override
  public void start() {}

  @Override
  public void stop() {}

  @Override
  public void debugOn() {}

  @Override
  public void debugOff() {}

  static AudioFormat format(double rate, int channels) {
    return new AudioFormat((float) rate, 16, channels, true, false);
  }

  private FileStream open(String name) {
    return new FileStream(playback, name, playback.find(name));
  }

  /** For an AudioSnippet, which plays with no output of Minim's. */
  @Override
  public AudioRecording getAudioRecording(String name) {
    FileStream stream = open(name);
    Output output = new Output(playback, stream.getFormat(), 1024);
    output.setAudioStream(stream);
    output.open();
    stream.controls = output.getControls();
    return stream;
  }

  @Override
  public AudioRecordingStream getAudioRecordingStream(
      String name, int bufferSize, boolean inMemory) {
    return open(name);
  }

  @Override
  public AudioStream getAudioInput(int channels, int bufferSize, float rate, int bits) {
    return new LineIn(playback, format(rate, channels));
  }

  @Override
  public AudioOut getAudioOutput(int channels, int bufferSize, float rate, int bits) {
    return new Output(playback, format(rate, channels), bufferSize);
  }

  @Override
  public AudioSample getAudioSample(String name, int bufferSize) {
    Path file = playback.find(name);
    SampleData sound = SampleData.of(file, false);
    return TriggeredSample.of(playback, sound, new Tags(name, file, sound), bufferSize);
  }

  @Override
  public AudioSample getAudioSample(float[] samples, AudioFormat format, int bufferSize) {
    return sampleOf(List.of(samples), format, bufferSize);
  }

  @Override
  public AudioSample getAudioSample(
      float[] left, float[] right, AudioFormat format, int bufferSize) {
    return sampleOf(List.of(left, right), format, bufferSize);
  }

  private AudioSample sampleOf(List<float[]> channels, AudioFormat format, int bufferSize) {
    SampleData sound =
        SampleData.silence(channels.get(0).length, channels.size(), format.getSampleRate());
    for (int channel = 0; channel < channels.size(); channel++) {
      for (int i = 0; i < sound.length(); i++) {
        sound.set(i, channel, channels.get(channel)[i]);
      }
    }
    return TriggeredSample.of(playback, sound, new Tags("", null, sound), bufferSize);
  }

  @Override
  public SampleRecorder getSampleRecorder(Recordable source, String name, boolean buffered) {
    return new Recorder(playback, source.getFormat(), name);
  }
}
