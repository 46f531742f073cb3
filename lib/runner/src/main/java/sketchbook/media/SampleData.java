package sketchbook.media;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import sketchbook.ffmpeg.Pcm;

/**
 * A sound of one or two channels, as numbers from -1 to 1. A file is read a page at a time, so
 * memory holds only a few pages and those that have been written to.
 */
public final class SampleData {
  private static final int PAGE = 4096;
  private static final int PAGES_KEPT = 8;

  private record Page(long number, float[] stereo) {}

  /** Null for a sound that starts as silence. */
  private final Pcm pcm;

  private final long length;
  private final int channels;
  private final double rate;
  private final Page[] recent = new Page[PAGES_KEPT];
  private final Map<Long, Page> written = new ConcurrentHashMap<>();

  private SampleData(Pcm pcm, long length, int channels, double rate) {
    this.pcm = pcm;
    this.length = length;
    this.channels = channels;
    this.rate = rate;
  }

  public static SampleData of(Pcm pcm) {
    return new SampleData(pcm, pcm.length(), Math.min(2, pcm.channels()), pcm.rate());
  }

  /** A file's sound. {@code inMovie} places it by the movie's time. */
  public static SampleData of(Path file, boolean inMovie) {
    return of(Pcm.of(file, inMovie));
  }

  public static SampleData silence(long length, int channels, double rate) {
    return new SampleData(null, length, channels, rate);
  }

  /** In samples of one channel. */
  public long length() {
    return length;
  }

  public int channels() {
    return channels;
  }

  public double rate() {
    return rate;
  }

  private Page page(long number) {
    Page page = recent[(int) (number % PAGES_KEPT)];
    if (page == null || page.number != number) {
      page = written.containsKey(number) ? written.get(number) : load(number);
      recent[(int) (number % PAGES_KEPT)] = page;
    }
    return page;
  }

  private Page load(long number) {
    short[] samples = pcm == null ? new short[0] : pcm.readStereo(number * PAGE, PAGE);
    float[] stereo = new float[2 * PAGE];
    for (int i = 0; i < samples.length; i++) {
      stereo[i] = samples[i] / 32768f;
    }
    return new Page(number, stereo);
  }

  /** Outside the sound it is 0. A single channel is both 0 and 1. */
  public float get(long sample, int channel) {
    return sample < 0 || sample >= length
        ? 0
        : page(sample / PAGE).stereo[(int) (sample % PAGE) * 2 + channel % channels];
  }

  public void set(long sample, int channel, float value) {
    Page page = page(Objects.checkIndex(sample, length) / PAGE);
    written.put(page.number, page);
    page.stereo[(int) (sample % PAGE) * 2 + channel] = value;
  }

  /** The value between samples. */
  public float at(double position, int channel) {
    long before = (long) Math.floor(position);
    return before == position
        ? get(before, channel)
        : cubic(
            get(before - 1, channel),
            get(before, channel),
            get(before + 1, channel),
            get(before + 2, channel),
            (float) (position - before));
  }

  /** The Catmull-Rom curve through four samples, at a share of the way from b to c. */
  public static float cubic(float a, float b, float c, float d, float share) {
    return b
        + share / 2 * (c - a + share * (2 * a - 5 * b + 4 * c - d + share * (3 * (b - c) + d - a)));
  }
}
