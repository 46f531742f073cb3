package processing.sound;

import java.util.stream.IntStream;
import processing.core.PApplet;
import sketchbook.media.Mix;

/**
 * Finds the pitch of a single note, from 43 Hz up: the shortest shift at which the sound repeats.
 * This is McLeod's method.
 */
public class PitchDetector extends Analyzer {
  private final float[] latest = new float[2048];
  private final float leastConfidence;

  public PitchDetector(PApplet sketch) {
    this(sketch, 0.8f);
  }

  public PitchDetector(PApplet sketch, float leastConfidence) {
    this.leastConfidence = leastConfidence;
  }

  @Override
  void hear(float[] samples) {
    append(latest, samples);
  }

  /** The pitch in hertz, or 0 if there is no clear one. */
  public float analyze() {
    return analyze(leastConfidence);
  }

  public float analyze(float least) {
    float[] found = new float[2];
    analyze(found);
    return found[1] >= least ? found[0] : 0;
  }

  /** It also puts the likeliest pitch, and the confidence in that from 0 to 1, into an array. */
  public float analyze(float[] target) {
    double[] likeness = IntStream.range(0, latest.length / 2).mapToDouble(this::likeness).toArray();
    int[] peaks =
        IntStream.range(1, likeness.length - 1)
            .dropWhile(shift -> likeness[shift] > 0)
            .filter(
                shift ->
                    likeness[shift] > Math.max(0, likeness[shift - 1])
                        && likeness[shift] >= likeness[shift + 1])
            .toArray();
    double best = IntStream.of(peaks).mapToDouble(shift -> likeness[shift]).max().orElse(0);
    int shift =
        IntStream.of(peaks).filter(peak -> likeness[peak] > 0.9 * best).findFirst().orElse(0);
    // A parabola through the peak and its neighbours has its top between two samples.
    target[0] =
        shift == 0
            ? 0
            : (float)
                (Mix.RATE
                    / (shift
                        + (likeness[shift + 1] - likeness[shift - 1])
                            / (4 * likeness[shift]
                                - 2 * likeness[shift - 1]
                                - 2 * likeness[shift + 1])));
    target[1] = shift == 0 ? 0 : (float) likeness[shift];
    return target[1] >= leastConfidence ? target[0] : 0;
  }

  /** From -1 to 1: how like itself the sound is when it is shifted. */
  private double likeness(int shift) {
    double together = 0;
    double apart = Double.MIN_NORMAL;
    for (int i = shift; i < latest.length; i++) {
      together += latest[i] * latest[i - shift];
      apart += latest[i] * latest[i] + latest[i - shift] * latest[i - shift];
    }
    return 2 * together / apart;
  }
}
