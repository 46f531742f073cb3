package sketchbook.canvas.java2d;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.Objects;
import processing.core.PConstants;
import processing.core.PGraphics;
import processing.core.PImage;
import sketchbook.picture.Bitmap;
import sketchbook.picture.Picture;
import sketchbook.recipe.Size;

/**
 * A tinted snapshot of a PImage, in the colours that Processing would give it. Processing changes
 * its own copy in place, so deferred drawing cannot use that.
 *
 * @param tint null for none
 */
record TintedImage(BufferedImage pixels, Integer tint) {
  private static final int ALPHA = 0xFF000000;
  private static final int COLOUR = 0xFFFFFF;

  /** The renderer's cached snapshot, or a new one if the image or the tint has changed. */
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

  /** The source image without the tint. An ALPHA image has no colour, so it takes the tint's. */
  Bitmap untinted(PImage image) {
    Picture plain = new Picture(new Size(image.pixelWidth, image.pixelHeight));
    boolean stencil = image.format == PConstants.ALPHA && tint != null;
    Arrays.setAll(
        plain.pixels(), i -> stencil ? image.pixels[i] << 24 | tint & COLOUR : image.pixels[i]);
    return Bitmap.of(plain, image.format != PConstants.RGB);
  }

  /** The part of the tint that {@link #untinted} has not applied. */
  Color remainingTint(PImage image) {
    return tint == null
        ? Color.WHITE
        : new Color(image.format == PConstants.ALPHA ? tint | COLOUR : tint, true);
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
