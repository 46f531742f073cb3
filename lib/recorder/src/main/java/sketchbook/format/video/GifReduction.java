package sketchbook.format.video;

import java.util.ArrayList;
import java.util.List;
import sketchbook.picture.Page;
import sketchbook.recipe.Size;
import sketchbook.support.Numbers;

/**
 * What a GIF gives up to fit --max-file.
 *
 * @param step it keeps every so many frames
 */
record GifReduction(int colours, int step, Size size) {
  private static final int ALL_COLOURS = 256;

  /** With fewer, soft tones break into bands that look worse than a lower rate does. */
  private static final int FEWEST_COLOURS = 64;

  private static final int LOWEST_FPS = 10;
  private static final int SHORTEST_SIDE = 32;

  /** From giving up nothing to giving up the most: first colours, then rate, then size. */
  static List<GifReduction> inOrder(Size size, double fps) {
    List<GifReduction> all = new ArrayList<>();
    for (int colours = ALL_COLOURS; colours >= FEWEST_COLOURS; colours /= 2) {
      all.add(new GifReduction(colours, 1, size));
    }
    int lastStep = (int) Math.max(1, fps / LOWEST_FPS + 0.01);
    for (int step = 2; step <= lastStep; step++) {
      all.add(new GifReduction(FEWEST_COLOURS, step, size));
    }
    for (double scale = 0.92;
        scale * Math.max(size.width(), size.height()) >= SHORTEST_SIDE;
        scale *= 0.92) {
      all.add(new GifReduction(FEWEST_COLOURS, lastStep, Page.scaled(size, scale).pixels()));
    }
    return all;
  }

  /** The ffmpeg filters that do it to frames of a size, but for the colours. */
  String filters(Size from) {
    return (step == 1 ? "null" : "framestep=" + step)
        + (size.equals(from)
            ? ""
            : ",format=bgra,scale=" + size.width() + ":" + size.height() + ":flags=area");
  }

  /** In words, for a clip of a size and a rate. */
  String loss(Size from, double fps) {
    return colours
        + " colours in place of "
        + ALL_COLOURS
        + (step == 1
            ? ""
            : ", "
                + Numbers.text(Math.rint(10 * fps / step) / 10)
                + " fps in place of "
                + Numbers.text(Math.rint(10 * fps) / 10))
        + (size.equals(from) ? "" : ", " + size + " pixels in place of " + from);
  }
}
