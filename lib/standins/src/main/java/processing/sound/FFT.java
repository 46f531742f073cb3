package processing.sound;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;
import processing.core.PApplet;

/**
 * The spectrum of the latest samples, two for each band, under a Hann window. A full sine gives 1.
 */
public class FFT extends Analyzer {
  private static final int MAX_BANDS = 16384;

  public float[] spectrum;
  private final float[] latest;
  private final double[] window;
  private final DoubleFFT_1D transform;

  public FFT(PApplet sketch) {
    this(sketch, 512);
  }

  public FFT(PApplet sketch, int bands) {
    if (Integer.bitCount(bands) != 1 || bands < 0 || bands > MAX_BANDS) {
      throw new IllegalArgumentException(
          "An FFT's bands must be a power of 2 up to " + MAX_BANDS + ", not " + bands);
    }
    spectrum = new float[bands];
    latest = new float[2 * bands];
    window =
        IntStream.range(0, 2 * bands)
            .mapToDouble(i -> (1 - StrictMath.cos(2 * Math.PI * i / (2 * bands - 1))) / 2)
            .toArray();
    transform = new DoubleFFT_1D(2 * bands);
  }

  @Override
  void hear(float[] samples) {
    append(latest, samples);
  }

  public float[] analyze() {
    return analyze(spectrum);
  }

  public float[] analyze(float[] target) {
    double[] wave = new double[latest.length];
    Arrays.setAll(wave, i -> latest[i] * window[i]);
    return magnitudes(transform, wave, target);
  }

  /** The spectrum of the first samples, with no window. */
  public static float[] analyzeSample(float[] samples, float[] target) {
    double[] wave = new double[2 * target.length];
    Arrays.setAll(wave, i -> i < samples.length ? samples[i] : 0);
    return magnitudes(new DoubleFFT_1D(wave.length), wave, target);
  }

  public static float[] analyzeSample(float[] samples, int bands) {
    return analyzeSample(samples, new float[bands]);
  }

  private static float[] magnitudes(DoubleFFT_1D transform, double[] wave, float[] target) {
    transform.realForward(wave);
    // The first band has no imaginary part. Its place holds the highest frequency, which is no
    // band.
    wave[1] = 0;
    for (int band = 0; band < Math.min(target.length, wave.length / 2); band++) {
      double power = wave[2 * band] * wave[2 * band] + wave[2 * band + 1] * wave[2 * band + 1];
      target[band] = (float) (4 * Math.sqrt(power) / wave.length);
    }
    return target;
  }
}
