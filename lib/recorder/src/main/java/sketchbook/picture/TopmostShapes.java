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
  /** The change in a channel, from 0 to 255, that still counts as the same colour. */
  private static final int MAX_CHANGE = 6;

  /**
   * An antialiased edge changes by up to a quarter when painted twice, and renderers differ there.
   */
  private static final int MAX_CHANGE_AT_EDGE = 96;

  /** The search ends after it has looked at so many pixels. What is left stays in the picture. */
  private static final long MAX_PIXELS = 400_000_000;

  private final int[] pixels;
  private final Rectangle bounds;
  private final Picture scratch;
  private final int maxOffset;

  /** The pixels painted by the shapes kept so far, which lie in front of those still to test. */
  private final BitSet covered = new BitSet();

  private TopmostShapes(Picture picture, int maxOffset) {
    this.maxOffset = maxOffset;
    pixels = picture.pixels();
    bounds = new Rectangle(picture.size().width(), picture.size().height());
    scratch = new Picture(picture.size());
  }

  /**
   * The shapes are in the picture's pixels, and keep their order.
   *
   * @param maxOffset how many pixels the picture may be shifted by, as it is at a fractional scale
   */
  static List<DrawnShape> of(List<DrawnShape> shapes, Picture picture, int maxOffset) {
    TopmostShapes topmost = new TopmostShapes(picture, maxOffset);
    Deque<DrawnShape> kept = new ArrayDeque<>();
    long examined = 0;
    for (int i = shapes.size() - 1; i >= 0 && examined < MAX_PIXELS; i--) {
      DrawnShape shape = shapes.get(i);
      Rectangle box = shape.paintedBounds().createIntersection(topmost.bounds).getBounds();
      if (!box.isEmpty() && shape.effects().equals(DrawnShape.Effects.NONE) && shape.isOpaque()) {
        examined += (long) box.width * box.height;
        if (topmost.matches(shape, box)) {
          kept.addFirst(shape);
        }
      }
    }
    return List.copyOf(kept);
  }

  private boolean matches(DrawnShape shape, Rectangle box) {
    Graphics2D graphics = scratch.image().createGraphics();
    graphics.setClip(shape.clip());
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    shape.paint(graphics);
    graphics.dispose();
    int[] painted = scratch.pixels();
    IntStream.Builder uncovered = IntStream.builder();
    int seen = 0;
    int changed = 0;
    for (int y = box.y; y < box.y + box.height; y++) {
      for (int x = box.x; x < box.x + box.width; x++) {
        int at = y * bounds.width + x;
        if (painted[at] >>> 24 >= 32 && !covered.get(at)) {
          uncovered.add(at);
          seen++;
          changed += changes(x, y) ? 1 : 0;
        }
      }
    }
    for (int y = box.y; y < box.y + box.height; y++) {
      Arrays.fill(painted, y * bounds.width + box.x, y * bounds.width + box.x + box.width, 0);
    }
    // Two renderers draw a sharp corner a little differently.
    boolean matches = seen > 0 && changed <= Math.min(3, seen / 50);
    if (matches) {
      uncovered.build().forEach(covered::set);
    }
    return matches;
  }

  /** Whether what is painted at a place would be seen to change the picture. */
  private boolean changes(int x, int y) {
    int[] painted = scratch.pixels();
    int colour = painted[y * bounds.width + x];
    int least = 255;
    boolean edge = false;
    for (int row = Math.max(0, y - 1); row <= Math.min(bounds.height - 1, y + 1); row++) {
      for (int column = Math.max(0, x - 1); column <= Math.min(bounds.width - 1, x + 1); column++) {
        edge |= painted[row * bounds.width + column] != colour;
        if (Math.abs(row - y) <= maxOffset && Math.abs(column - x) <= maxOffset) {
          least = Math.min(least, change(colour, pixels[row * bounds.width + column]));
        }
      }
    }
    return least > (edge ? MAX_CHANGE_AT_EDGE : MAX_CHANGE);
  }

  private static int change(int colour, int under) {
    // On a transparent canvas, a shape that has faded still has its colour.
    int change = Math.max(0, (colour >>> 24) - (under >>> 24));
    for (int shift = 0; shift < 24; shift += 8) {
      change = Math.max(change, Math.abs((colour >> shift & 255) - (under >> shift & 255)));
    }
    return change * (colour >>> 24) / 255;
  }
}
