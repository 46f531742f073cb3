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

  /**
   * Reads some frames in two channels. Even channels go left and odd ones right. A single one goes
   * to both.
   */
  default short[] readStereo(long first, int count) {
    short[] samples = read(first, count);
    int channels = channels();
    short[] stereo = new short[2 * count];
    for (int i = 0; i < stereo.length; i++) {
      int sum = 0;
      int summed = 0;
      for (int channel = i % 2 % channels; channel < channels; channel += 2) {
        sum += samples[i / 2 * channels + channel];
        summed++;
      }
      stereo[i] = (short) (sum / summed);
    }
    return stereo;
  }
}
