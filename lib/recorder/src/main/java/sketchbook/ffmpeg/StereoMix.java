package sketchbook.ffmpeg;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How any number of channels become two. */
public final class StereoMix {
  /**
   * The usual speakers for one to eight channels: L and R in front, l and r around, C in the centre
   * and - for the bass, which is left out. More channels go left and right in turn.
   */
  private static final List<String> SPEAKERS =
      List.of("C", "LR", "LRC", "LRlr", "LRClr", "LRC-lr", "LRC-Clr", "LRC-lrlr");

  private StereoMix() {}

  /** Each channel's share in a side, which is 0 for the left. They add up to 1, so none clips. */
  static double[] shares(int channels, int side) {
    String speakers =
        channels <= SPEAKERS.size() ? SPEAKERS.get(channels - 1) : "LR".repeat(channels);
    char front = "LR".charAt(side);
    double[] gains =
        speakers
            .chars()
            .limit(channels)
            .mapToDouble(
                speaker ->
                    speaker == front
                        ? 1
                        : speaker == 'C' || speaker == Character.toLowerCase(front)
                            ? Math.sqrt(0.5)
                            : 0)
            .toArray();
    double sum = Arrays.stream(gains).sum();
    return Arrays.stream(gains).map(gain -> gain / sum).toArray();
  }

  /** The same mix as a filter for ffmpeg. */
  public static String filter(int channels) {
    return "pan=stereo|c0=" + sum(shares(channels, 0)) + "|c1=" + sum(shares(channels, 1));
  }

  private static String sum(double[] shares) {
    return IntStream.range(0, shares.length)
        .mapToObj(channel -> String.format(Locale.ROOT, "%.6f*c%d", shares[channel], channel))
        .collect(Collectors.joining("+"));
  }
}
