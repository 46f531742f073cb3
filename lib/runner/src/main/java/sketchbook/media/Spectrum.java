package sketchbook.media;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;
import sketchbook.ffmpeg.Pcm;
import sketchbook.support.Recent;

/** The power at each frequency of a stretch of sound. */
final class Spectrum {
  /** A window lasts about 1/24 s. A shorter one could not tell low pitches apart. */
  private static final int WINDOWS_A_SECOND = 24;

  /** Above this window size, JTransforms starts threads of its own. */
  private static final int LONGEST = 8192;

  private final Pcm pcm;
  private final int size;
  private final double[] window;
  private final DoubleFFT_1D fft;

  /** A sketch asks for many bands of the same few frames. */
  private final Recent<Stretch, float[]> recent = new Recent<>();

  private record Stretch(long first, long end) {}

  Spectrum(Pcm pcm) {
    this.pcm = pcm;
    size =
        Math.min(
            LONGEST, Integer.highestOneBit(Math.max(16, 2 * pcm.rate() / WINDOWS_A_SECOND - 1)));
    fft = new DoubleFFT_1D(size);
    window = new double[size];
    // Hann's window, scaled so that the powers of all the bins come to the mean square.
    Arrays.setAll(
        window, i -> (1 - StrictMath.cos(2 * Math.PI * i / size)) / Math.sqrt(1.5) / size / 32768);
  }

  /** A bin that a band only partly covers counts in part, so bands that abut add up. */
  synchronized double power(long first, long end, double lowHz, double highHz) {
    float[] bins = recent.get(new Stretch(first, end), this::bins);
    double low = lowHz <= 0 ? 0 : lowHz * size / pcm.rate() + 0.5;
    double high = Math.min(bins.length, highHz * size / pcm.rate() + 0.5);
    double sum = 0;
    for (int bin = (int) low; bin < high; bin++) {
      sum += bins[bin] * (Math.min(high, bin + 1) - Math.max(low, bin));
    }
    return sum;
  }

  private float[] bins(Stretch stretch) {
    float[] bins = new float[size / 2 + 1];
    double[] wave = new double[size];
    long span = stretch.end - stretch.first;
    int channels = pcm.channels();
    int windows = (int) Math.max(1, (4 * span + size - 1) / size);
    double share = 1.0 / windows / channels;
    for (int each = 0; each < windows; each++) {
      short[] samples =
          pcm.read(stretch.first + span * (2 * each + 1) / (2 * windows) - size / 2, size);
      for (int channel = 0; channel < channels; channel++) {
        for (int i = 0; i < size; i++) {
          wave[i] = window[i] * samples[i * channels + channel];
        }
        fft.realForward(wave);
        bins[0] += (float) (share * wave[0] * wave[0]);
        bins[size / 2] += (float) (share * wave[1] * wave[1]);
        for (int bin = 1; bin < size / 2; bin++) {
          bins[bin] +=
              (float)
                  (2
                      * share
                      * (wave[2 * bin] * wave[2 * bin] + wave[2 * bin + 1] * wave[2 * bin + 1]));
        }
      }
    }
    return bins;
  }
}
