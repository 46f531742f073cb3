package sketchbook.standins.minim;

import ddf.minim.MultiChannelBuffer;
import ddf.minim.spi.AudioStream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.Control;
import sketchbook.media.Microphone;
import sketchbook.media.Playback;

/** Minim's line input, which hears --audio. */
@SuppressWarnings("deprecation")
final class LineIn implements AudioStream {
  private final Microphone microphone;
  private final AudioFormat format;
  private long next;

  LineIn(Playback playback, AudioFormat format) {
    this.format = format;
    microphone = playback.microphone();
    next = Math.round(playback.now() * format.getSampleRate() / 1000);
  }

  @Override
  public float[] read() {
    float left = microphone.at(next, format.getSampleRate(), 0);
    float right = microphone.at(next++, format.getSampleRate(), 1);
    return format.getChannels() == 1 ? new float[] {(left + right) / 2} : new float[] {left, right};
  }

  @Override
  public int read(MultiChannelBuffer buffer) {
    buffer.setChannelCount(format.getChannels());
    for (int i = 0; i < buffer.getBufferSize(); i++) {
      float[] values = read();
      for (int channel = 0; channel < values.length; channel++) {
        buffer.setSample(channel, i, values[channel]);
      }
    }
    return buffer.getBufferSize();
  }

  @Override
  public void open() {}

  @Override
  public void close() {}

  @Override
  public Control[] getControls() {
    return new Control[0];
  }

  @Override
  public AudioFormat getFormat() {
    return format;
  }
}
