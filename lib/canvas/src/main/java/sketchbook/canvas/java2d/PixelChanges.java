package sketchbook.canvas.java2d;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import sketchbook.picture.Picture;
import sketchbook.recipe.Size;

/**
 * Carries what a sketch has written into a small picture's pixels over to a large copy of it.
 *
 * <p>The large pixels under a small one are that pixel plus some detail, such as an edge. They
 * become the new pixel plus the detail times a gain. The gain is the slope of the new values
 * against the old ones nearby: 1 for grain, less for a fade, -1 for a negative, and 0 where they
 * are unrelated.
 *
 * @param cells from a box of small pixels to the large ones under it
 */
record PixelChanges(int[] before, int[] after, Size size, UnaryOperator<Rectangle> cells) {
  /** The slope is taken over the pixels this near. */
  private static final int REACH = 2;

  /**
   * A change of up to this many of 255 levels is a nudge, such as grain, and leaves detail alone.
   */
  private static final int NUDGE = 48;

  /** Values whose variance is below this are too alike to give a slope. */
  private static final double FLAT = 9;

  private static final double MAX_GAIN = 4;

  /** A note is due once this share of the pixels is shown as blocks. */
  private static final double NOTICEABLE = 0.02;

  /** What the user is told when some call has replaced much of a picture. */
  static String note(String call, Size size) {
    return "What the sketch makes with "
        + call
        + " has only the pixels of its own size, "
        + size
        + ", and is enlarged. For more detail, change its size().";
  }

  private static int channel(int pixel, int number) {
    return pixel >>> 8 * number & 255;
  }

  private static boolean isNudge(int from, int to) {
    boolean near = true;
    for (int c = 0; c < 4; c++) {
      near &= Math.abs(channel(from, c) - channel(to, c)) <= NUDGE;
    }
    return near;
  }

  /** Whether a picture is more than one colour with some grain. */
  static boolean hasContrast(int[] pixels) {
    return Arrays.stream(pixels)
        .filter(pixel -> !isNudge(pixels[0], pixel))
        .skip(pixels.length / 1000)
        .findAny()
        .isPresent();
  }

  /** Carries over a change to a single pixel. */
  static void changeOne(Picture large, Rectangle cell, int from, int to) {
    float gain = isNudge(from, to) ? 1 : 0;
    fill(large, cell, from, to, new float[] {gain, gain, gain, gain}, new int[] {0, 1, 2, 3});
    large.touch(cell);
  }

  /** {@code note} is run if much of the picture was replaced. */
  void applyTo(Picture large, Runnable note) {
    int[] xs =
        IntStream.rangeClosed(0, size.width())
            .map(x -> cells.apply(new Rectangle(x, 1)).width)
            .toArray();
    int replaced =
        IntStream.range(0, size.height()).parallel().map(y -> applyToRow(large, y, xs)).sum();
    large.touch();
    if (replaced > NOTICEABLE * after.length) {
      note.run();
    }
  }

  /** Returns how many pixels were replaced with one that stands out from its neighbour. */
  private int applyToRow(Picture large, int y, int[] xs) {
    Rectangle cell = cells.apply(new Rectangle(0, y, 1, 1));
    float[] gains = new float[4];
    int[] sources = new int[4];
    int replaced = 0;
    for (int x = 0, at = y * size.width(); x < size.width(); x++, at++) {
      cell.x = xs[x];
      cell.width = xs[x + 1] - xs[x];
      if (before[at] != after[at] || hasChangedNeighbour(x, y)) {
        Arrays.fill(gains, 0);
        if (!isPlain(large, cell, before[at])) {
          findGains(x, y, gains, sources);
        }
        fill(large, cell, before[at], after[at], gains, sources);
        boolean standsOut = x > 0 && !isNudge(after[at - 1], after[at]);
        replaced +=
            standsOut
                    && gains[0] == 0
                    && gains[1] == 0
                    && gains[2] == 0
                    && !isNudge(before[at], after[at])
                ? 1
                : 0;
      }
    }
    return replaced;
  }

  /** A large edge may lie a little beside the small one, and must go when that is wiped out. */
  private boolean hasChangedNeighbour(int x, int y) {
    for (int row = Math.max(0, y - 1); row <= Math.min(size.height() - 1, y + 1); row++) {
      for (int column = Math.max(0, x - 1); column <= Math.min(size.width() - 1, x + 1); column++) {
        if (before[row * size.width() + column] != after[row * size.width() + column]) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isPlain(Picture large, Rectangle cell, int colour) {
    int[] pixels = large.pixels();
    int width = large.image().getWidth();
    int different = 0;
    for (int y = cell.y; y < cell.y + cell.height; y++) {
      for (int at = y * width + cell.x, end = at + cell.width; at < end; at++) {
        different |= pixels[at] ^ colour;
      }
    }
    return different == 0;
  }

  /** Sums over the pixels near one, for a line through one new channel against one old channel. */
  private record Fit(
      int count, int changed, double oldVariance, double newVariance, double covariance) {
    double slope() {
      return covariance / oldVariance;
    }

    /** The variance that the line leaves unexplained. */
    double residual() {
      return Math.max(0, newVariance - covariance * slope());
    }

    boolean isGood() {
      return oldVariance >= FLAT && residual() <= 0.1 * newVariance + 30;
    }

    /** Whether the slope is 1, as far as the noise lets one tell. */
    boolean isOne() {
      double error = Math.sqrt(residual() / count / oldVariance);
      return oldVariance >= FLAT && error < 0.3 && Math.abs(slope() - 1) <= 3 * error;
    }
  }

  private Fit fit(int x, int y, int oldChannel, int newChannel) {
    int count = 0;
    int changed = 0;
    int olds = 0;
    int news = 0;
    int oldSquares = 0;
    int newSquares = 0;
    int products = 0;
    for (int row = Math.max(0, y - REACH); row <= Math.min(size.height() - 1, y + REACH); row++) {
      for (int column = Math.max(0, x - REACH);
          column <= Math.min(size.width() - 1, x + REACH);
          column++) {
        int at = row * size.width() + column;
        int from = channel(before[at], oldChannel);
        int to = channel(after[at], newChannel);
        count++;
        changed += before[at] != after[at] ? 1 : 0;
        olds += from;
        news += to;
        oldSquares += from * from;
        newSquares += to * to;
        products += from * to;
      }
    }
    double squared = count * count;
    return new Fit(
        count,
        changed,
        (oldSquares * count - olds * olds) / squared,
        (newSquares * count - news * news) / squared,
        (products * count - olds * news) / squared);
  }

  /** For each new channel, finds the gain and the old channel whose detail it takes. */
  private void findGains(int x, int y, float[] gains, int[] sources) {
    int at = y * size.width() + x;
    Fit[] fits = new Fit[4];
    int clearest = 0;
    for (int c = 0; c < 4; c++) {
      fits[c] = fit(x, y, c, c);
      clearest = fits[c].oldVariance > fits[clearest].oldVariance ? c : clearest;
    }
    for (int c = 0; c < 4; c++) {
      // Where channels are mixed, as for grey, an edge may be new to this one.
      boolean sameChannelWillDo =
          fits[c].isOne() || fits[c].isGood() || fits[c].newVariance < 200 || c == clearest;
      sources[c] = sameChannelWillDo ? c : clearest;
      Fit fit = sameChannelWillDo ? fits[c] : fit(x, y, clearest, c);
      if (sameChannelWillDo && fit.isOne()) {
        gains[c] = 1;
      } else if (fit.isGood()) {
        gains[c] = (float) Math.max(-MAX_GAIN, Math.min(MAX_GAIN, fit.slope()));
      } else {
        boolean isLeftAlone =
            fits[clearest].oldVariance < FLAT
                || 2 * fit.changed < fit.count
                || fits[clearest].isOne();
        sources[c] = c;
        gains[c] = isLeftAlone && isNudge(before[at], after[at]) ? 1 : 0;
      }
    }
  }

  private static void fill(
      Picture large, Rectangle cell, int from, int to, float[] gains, int[] sources) {
    int[] pixels = large.pixels();
    int width = large.image().getWidth();
    boolean keepsDetail = gains[0] != 0 || gains[1] != 0 || gains[2] != 0 || gains[3] != 0;
    for (int y = cell.y; y < cell.y + cell.height; y++) {
      for (int at = y * width + cell.x, end = at + cell.width; at < end; at++) {
        int result = keepsDetail && pixels[at] != from ? 0 : to;
        for (int c = 0; c < 4 && keepsDetail && pixels[at] != from; c++) {
          int detail = channel(pixels[at], sources[c]) - channel(from, sources[c]);
          result |=
              Math.max(0, Math.min(255, channel(to, c) + Math.round(gains[c] * detail))) << 8 * c;
        }
        pixels[at] = result;
      }
    }
  }
}
