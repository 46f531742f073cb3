package sketchbook.standins.minim;

import ddf.minim.AudioEffect;
import ddf.minim.AudioListener;
import ddf.minim.AudioSignal;
import ddf.minim.MultiChannelBuffer;
import ddf.minim.spi.AudioOut;
import ddf.minim.spi.AudioStream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.Control;
import sketchbook.media.Mix;
import sketchbook.media.Playback;
import sketchbook.media.SampleData;

/**
 * One of Minim's outputs. The clock pulls its blocks, which go to its effects, its listeners and
 * the mix.
 */
@SuppressWarnings("deprecation")
final class Output implements AudioOut, Playback.Player {
  /**
   * A block is pulled when this share of it is due. A frame then sees the block nearest to its own
   * time.
   */
  private static final double DUE_SHARE = 0.3;

  /** The samples of the last block that are needed to resample the next. */
  private static final int OVERLAP = 3;

  private final Playback playback;
  private final AudioFormat format;
  private final int size;
  private final Controls controls = new Controls();
  private final float[][] joined;
  private AudioSignal signal;
  private AudioStream stream;
  private AudioEffect effect;
  private AudioListener listener;
  private boolean closed;

  /** The time of the first block, and how many have been pulled since. */
  private double start;

  private long blocks;

  Output(Playback playback, AudioFormat format, int size) {
    if (size < 1) {
      throw new IllegalArgumentException("A buffer must hold 1 sample or more, not " + size);
    }
    this.playback = playback;
    this.format = format;
    this.size = size;
    joined = new float[2][OVERLAP + size];
  }

  /** Starts the next block now, so that a sound which follows silence is not late. */
  void startNow() {
    start = playback.now();
    blocks = 0;
  }

  @Override
  public void open() {
    startNow();
    playback.add(this);
  }

  @Override
  public boolean advanceTo(double millis) {
    while (!closed
        && start + (blocks + DUE_SHARE) * size * 1000 / format.getSampleRate() <= millis) {
      long first = blocks++ * size;
      long startInMix = Mix.sampleAt(start);
      float[][] block = pull();
      // What a microphone hears is in the soundtrack already.
      if (!(stream instanceof LineIn)) {
        addToMix(block, startInMix, first);
      }
    }
    return !closed;
  }

  private float[][] pull() {
    boolean mono = format.getChannels() == 1;
    float[] left = new float[size];
    float[] right = mono ? left : new float[size];
    if (signal != null && mono) {
      signal.generate(left);
    } else if (signal != null) {
      signal.generate(left, right);
    } else if (stream != null) {
      MultiChannelBuffer buffer = new MultiChannelBuffer(size, format.getChannels());
      stream.read(buffer);
      left = buffer.getChannel(0);
      right = buffer.getChannel(buffer.getChannelCount() - 1);
    }
    if (listener != null && mono) {
      effect.process(left);
      listener.samples(left);
    } else if (listener != null) {
      effect.process(left, right);
      listener.samples(left, right);
    }
    return new float[][] {left, right};
  }

  /** {@code first} counts this output's samples from its start. */
  private void addToMix(float[][] block, long startInMix, long first) {
    double step = format.getSampleRate() / (double) Mix.RATE;
    long from = step == 1 ? first : (long) Math.ceil((first - 2) / step);
    float[][] mixed = block;
    if (step != 1) {
      mixed = new float[2][(int) (Math.ceil((first + size - 2) / step) - from)];
      for (int side = 0; side < 2; side++) {
        float[] in = joined[side];
        System.arraycopy(in, size, in, 0, OVERLAP);
        System.arraycopy(block[side], 0, in, OVERLAP, size);
        for (int i = 0; i < mixed[side].length; i++) {
          double place = (from + i) * step - first + OVERLAP;
          int at = Math.max(1, Math.min(size, (int) place));
          mixed[side][i] =
              SampleData.cubic(in[at - 1], in[at], in[at + 1], in[at + 2], (float) (place - at));
        }
      }
    }
    playback
        .mix()
        .add(startInMix + from, mixed[0], mixed[1], controls.factor(-1), controls.factor(1));
  }

  @Override
  public void close() {
    closed = true;
  }

  @Override
  public int bufferSize() {
    return size;
  }

  @Override
  public void setAudioSignal(AudioSignal next) {
    signal = next;
  }

  @Override
  public void setAudioStream(AudioStream next) {
    stream = next;
    if (next instanceof FileStream file) {
      file.onStart = this::startNow;
    }
  }

  @Override
  public void setAudioEffect(AudioEffect next) {
    effect = next;
  }

  @Override
  public void setAudioListener(AudioListener next) {
    listener = next;
  }

  @Override
  public Control[] getControls() {
    return controls.all();
  }

  @Override
  public AudioFormat getFormat() {
    return format;
  }
}
