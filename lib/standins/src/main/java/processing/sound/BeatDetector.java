package processing.sound;

import java.util.Arrays;
import processing.core.PApplet;
import sketchbook.media.Mix;

/** Finds the blocks of 1024 samples that are much louder than those of the last second. */
public class BeatDetector extends Analyzer {
  private static final int BLOCK = 1024;
  private static final int BLOCK_MILLIS = BLOCK * 1000 / Mix.RATE;
  private static final int REMEMBERED = Mix.RATE / BLOCK;

  /** A block's energy is 100 times its root mean square. A beat has more than this. */
  private static final double QUIETEST = 2;

  private final double[] energies = new double[REMEMBERED];
  private final double[] excesses = new double[REMEMBERED];
  private final boolean[] beats = new boolean[REMEMBERED];
  private int cursor;
  private int gapMillis = 10;
  private long sinceBeat;
  private double squares;
  private int summed;

  public BeatDetector(PApplet sketch) {}

  @Override
  void hear(float[] samples) {
    for (float sample : samples) {
      squares += sample * sample;
      if (++summed == BLOCK) {
        judge(100 * Math.sqrt(squares / BLOCK));
        squares = 0;
        summed = 0;
      }
    }
  }

  private void judge(double energy) {
    double mean = Arrays.stream(energies).average().orElseThrow();
    double variance =
        Arrays.stream(energies).map(each -> (each - mean) * (each - mean)).average().orElseThrow();
    // The threshold falls as the sound gets more varied. The two numbers are the library's.
    double excess = Math.max(0, energy - (1.5142857 - 0.0025714 * variance) * mean);
    double usualExcess = Arrays.stream(excesses).filter(each -> each > 0).average().orElse(0);
    beats[cursor] = sinceBeat >= gapMillis && excess > usualExcess && energy > QUIETEST;
    sinceBeat = (beats[cursor] ? 0 : sinceBeat) + BLOCK_MILLIS;
    energies[cursor] = energy;
    excesses[cursor] = excess;
    cursor = (cursor + 1) % REMEMBERED;
  }

  /** Whether the latest block is a beat. */
  public boolean isBeat() {
    return beats[(cursor + REMEMBERED - 1) % REMEMBERED];
  }

  /** The milliseconds after a beat in which no other is found. */
  public void sensitivity(int millis) {
    gapMillis = millis;
  }

  public int sensitivity() {
    return gapMillis;
  }

  public double[] getEnergyBuffer() {
    return energies;
  }

  public boolean[] getBeatBuffer() {
    return beats;
  }

  /** Where the next block goes in those two. */
  public int getEnergyCursor() {
    return cursor;
  }
}
