package sketchbook.ffmpeg;

/** Sound that can be read at any place, as 16-bit samples. */
public interface Samples {
  int rate();

  int channels();

  /** Some samples with their channels interleaved. Before the start and past the end they are 0. */
  short[] read(long first, int count);

  /** The first sample at or after a time. */
  default long sampleAt(double millis) {
    return (long) Math.ceil(millis * rate() / 1000 - 1e-4);
  }

  /** Reads some frames in two channels, as {@link StereoMix} makes them. */
  default short[] readStereo(long first, int count) {
    short[] samples = read(first, count);
    int channels = channels();
    double[][] shares = {StereoMix.shares(channels, 0), StereoMix.shares(channels, 1)};
    short[] stereo = new short[2 * count];
    for (int i = 0; i < stereo.length; i++) {
      double sum = 0;
      for (int channel = 0; channel < channels; channel++) {
        sum += shares[i % 2][channel] * samples[i / 2 * channels + channel];
      }
      stereo[i] = (short) Math.round(sum);
    }
    return stereo;
  }
}
