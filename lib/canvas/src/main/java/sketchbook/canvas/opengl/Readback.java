package sketchbook.canvas.opengl;

import java.awt.Rectangle;
import java.util.Arrays;
import sketchbook.picture.Picture;

/**
 * Converts the pixels that glReadPixels put into a box of a picture.
 *
 * @param around the colour outside the box
 */
record Readback(Picture picture, Rectangle box, int around, boolean transparent) {
  /** Turns the box the right way up, makes it ARGB and fills the rest. Any thread may do this. */
  void finish() {
    int[] pixels = picture.pixels();
    int stride = picture.size().width();
    int[] upper = new int[box.width];
    int[] lower = new int[box.width];
    for (int top = box.y, bottom = box.y + box.height - 1; top <= bottom; top++, bottom--) {
      System.arraycopy(pixels, top * stride + box.x, upper, 0, box.width);
      System.arraycopy(pixels, bottom * stride + box.x, lower, 0, box.width);
      System.arraycopy(toArgb(lower), 0, pixels, top * stride + box.x, box.width);
      System.arraycopy(toArgb(upper), 0, pixels, bottom * stride + box.x, box.width);
    }
    int start = 0;
    for (int y = box.y; y < box.y + box.height; y++) {
      Arrays.fill(pixels, start, y * stride + box.x, around);
      start = y * stride + box.x + box.width;
    }
    Arrays.fill(pixels, start, pixels.length, around);
    picture.touch();
  }

  /** The opaque case has its own loop, simple enough for the JIT to vectorise. */
  private int[] toArgb(int[] row) {
    if (!transparent) {
      for (int x = 0; x < row.length; x++) {
        row[x] = 0xFF000000 | row[x] << 16 | row[x] & 0xFF00 | row[x] >> 16 & 0xFF;
      }
    } else {
      Arrays.setAll(row, x -> argb(row[x]));
    }
    return row;
  }

  private static int argb(int abgr) {
    int rgb = Integer.reverseBytes(abgr) >>> 8;
    int alpha = abgr >>> 24;
    if (alpha == 255) {
      return 0xFF000000 | rgb;
    }
    // Blending onto a clear canvas has multiplied each colour by its alpha.
    return alpha == 0
        ? 0
        : alpha << 24
            | unpremultiplied(rgb >> 16, alpha) << 16
            | unpremultiplied(rgb >> 8 & 255, alpha) << 8
            | unpremultiplied(rgb & 255, alpha);
  }

  private static int unpremultiplied(int channel, int alpha) {
    return Math.min(255, (channel * 255 + alpha / 2) / alpha);
  }
}
