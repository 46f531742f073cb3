package sketchbook.picture;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the shapes that can be drawn again over a finished picture without changing it: opaque ones
 * that nothing without a vector form has touched.
 */
final class TopmostShapes {
  /** Of 255 for each channel. */
  private static final int ALIKE = 6;

  /**
   * A smoothed edge that is painted twice changes by a quarter, and renderers differ a little
   * there.
   */
  private static final int ALIKE_AT_AN_EDGE = 96;

  /** The search ends after it has looked at so many pixels. What is left stays in the picture. */
  private static final long MOST_PIXELS = 400_000_000;

  private final int[] pixels;
  private final Rectangle all;
  private final Picture scratch;
  private final int slack;

  /** The pixels that shapes which were kept will paint. */
  private final BitSet taken = new BitSet();

  private TopmostShapes(Picture picture, int slack) {
    this.slack = slack;
    pixels = picture.pixels();
    all = new Rectangle(picture.size().width(), picture.size().height());
    scratch = new Picture(picture.size());
  }

  /**
   * The shapes are in the picture's pixels, and keep their order.
   *
   * @param slack the pixels by which the picture may lie off, as it does at a scale that is not
   *     whole
   */
  static List<DrawnShape> of(List<DrawnShape> shapes, Picture picture, int slack) {
    TopmostShapes topmost = new TopmostShapes(picture, slack);
    Deque<DrawnShape> kept = new ArrayDeque<>();
    long looked = 0;
    for (int i = shapes.size() - 1; i >= 0 && looked < MOST_PIXELS; i--) {
      DrawnShape shape = shapes.get(i);
      Rectangle box = shape.reach().createIntersection(topmost.all).getBounds();
      if (!box.isEmpty() && shape.effects().equals(DrawnShape.Effects.NONE) && shape.isOpaque()) {
        looked += (long) box.width * box.height;
        if (topmost.keeps(shape, box)) {
          kept.addFirst(shape);
        }
      }
    }
    return List.copyOf(kept);
  }

  private boolean keeps(DrawnShape shape, Rectangle box) {
    Graphics2D graphics = scratch.image().createGraphics();
    graphics.setClip(shape.clip());
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    shape.paint(graphics);
    graphics.dispose();
    int[] painted = scratch.pixels();
    IntStream.Builder fresh = IntStream.builder();
    int seen = 0;
    int wrong = 0;
    for (int y = box.y; y < box.y + box.height; y++) {
      for (int x = box.x; x < box.x + box.width; x++) {
        int at = y * all.width + x;
        if (painted[at] >>> 24 >= 32 && !taken.get(at)) {
          fresh.add(at);
          seen++;
          wrong += changes(x, y) ? 1 : 0;
        }
      }
    }
    for (int y = box.y; y < box.y + box.height; y++) {
      Arrays.fill(painted, y * all.width + box.x, y * all.width + box.x + box.width, 0);
    }
    // Two renderers draw a sharp corner a little differently.
    boolean keeps = seen > 0 && wrong <= Math.min(3, seen / 50);
    if (keeps) {
      fresh.build().forEach(taken::set);
    }
    return keeps;
  }

  /** Whether what is painted at a place would be seen to change the picture. */
  private boolean changes(int x, int y) {
    int[] painted = scratch.pixels();
    int colour = painted[y * all.width + x];
    int least = 255;
    boolean edge = false;
    for (int row = Math.max(0, y - 1); row <= Math.min(all.height - 1, y + 1); row++) {
      for (int column = Math.max(0, x - 1); column <= Math.min(all.width - 1, x + 1); column++) {
        edge |= painted[row * all.width + column] != colour;
        if (Math.abs(row - y) <= slack && Math.abs(column - x) <= slack) {
          least = Math.min(least, change(colour, pixels[row * all.width + column]));
        }
      }
    }
    return least > (edge ? ALIKE_AT_AN_EDGE : ALIKE);
  }

  private static int change(int colour, int under) {
    int change = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      change = Math.max(change, Math.abs((colour >> shift & 255) - (under >> shift & 255)));
    }
    return change * (colour >>> 24) / 255;
  }
}
