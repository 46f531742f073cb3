package sketchbook.stage.java2d;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Objects;
import processing.core.PConstants;
import processing.core.PGraphics;
import processing.core.PImage;

/**
 * A PImage's pixels as they were when it was drawn, under a tint. Processing's own copy is changed
 * in place, so drawing that waits cannot use it. The arithmetic gives the same colours.
 *
 * @param tint null for none
 */
record TintedImage(BufferedImage pixels, Integer tint) {
  private static final int ALPHA = 0xFF000000;
  private static final int COLOUR = 0xFFFFFF;

  /** The copy that a renderer has of an image, made afresh if the image or the tint has changed. */
  static TintedImage of(PImage image, Integer tint, PGraphics renderer) {
    if (renderer.getCache(image) instanceof TintedImage kept
        && Objects.equals(kept.tint, tint)
        && kept.pixels.getWidth() == image.pixelWidth
        && kept.pixels.getHeight() == image.pixelHeight) {
      if (!image.isModified()) {
        return kept;
      }
    } else {
      image.updatePixels();
    }
    if (image.pixels == null) {
      image.pixels = new int[image.pixelWidth * image.pixelHeight];
    }
    BufferedImage copy =
        new BufferedImage(image.pixelWidth, image.pixelHeight, BufferedImage.TYPE_INT_ARGB);
    int[] to = ((DataBufferInt) copy.getRaster().getDataBuffer()).getData();
    int[] from = image.pixels;
    for (int i = 0; i < to.length; i++) {
      if (tint == null && image.format == PConstants.RGB) {
        from[i] |= ALPHA;
      }
      to[i] = tint == null ? from[i] : tinted(from[i], image.format, tint);
    }
    image.setModified(false);
    TintedImage fresh = new TintedImage(copy, tint);
    renderer.setCache(image, fresh);
    return fresh;
  }

  private static int tinted(int pixel, int format, int tint) {
    if (format == PConstants.ALPHA) {
      return times(pixel << 24, tint, 24) | tint & COLOUR;
    }
    int colour = times(pixel, tint, 16) | times(pixel, tint, 8) | times(pixel, tint, 0);
    if (format == PConstants.ARGB) {
      return times(pixel, tint, 24) | colour;
    }
    boolean onlyFades = (tint & COLOUR) == COLOUR && (tint & ALPHA) != ALPHA;
    return tint & ALPHA | (onlyFades ? pixel & COLOUR : colour);
  }

  private static int times(int a, int b, int shift) {
    return (a >> shift & 255) * (b >> shift & 255) >> 8 << shift;
  }
}
