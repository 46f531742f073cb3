package sketchbook.stage.opengl;

import java.awt.Rectangle;
import java.util.Arrays;
import sketchbook.stage.Picture;

/**
 * A box of pixels as OpenGL gave them, on its way to being a picture.
 *
 * @param around the colour outside the box
 */
record Readback(Picture picture, Rectangle box, int around, boolean transparent) {
  /** Turns the box the right way up, makes it ARGB and fills the rest. Any thread may do this. */
  void finish() {
    int[] pixels = picture.pixels();
    int stride = picture.size().width();
    for (int top = box.y, bottom = box.y + box.height - 1; top <= bottom; top++, bottom--) {
      for (int x = box.x; x < box.x + box.width; x++) {
        int upper = pixels[top * stride + x];
        pixels[top * stride + x] = argb(pixels[bottom * stride + x]);
        pixels[bottom * stride + x] = argb(upper);
      }
    }
    int start = 0;
    for (int y = box.y; y < box.y + box.height; y++) {
      Arrays.fill(pixels, start, y * stride + box.x, around);
      start = y * stride + box.x + box.width;
    }
    Arrays.fill(pixels, start, pixels.length, around);
    picture.touch();
  }

  private int argb(int abgr) {
    int rgb = Integer.reverseBytes(abgr) >>> 8;
    int alpha = abgr >>> 24;
    if (!transparent || alpha == 255) {
      return 0xFF000000 | rgb;
    }
    // Blending onto a clear canvas has multiplied each colour by its alpha.
    return alpha == 0
        ? 0
        : alpha << 24
            | straight(rgb >> 16, alpha) << 16
            | straight(rgb >> 8 & 255, alpha) << 8
            | straight(rgb & 255, alpha);
  }

  private static int straight(int channel, int alpha) {
    return Math.min(255, (channel * 255 + alpha / 2) / alpha);
  }
}
