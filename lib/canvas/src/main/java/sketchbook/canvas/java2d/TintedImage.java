package sketchbook.canvas.java2d;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import processing.core.PConstants;
import processing.core.PGraphics;
import processing.core.PImage;
import sketchbook.canvas.raster.SmoothImage;
import sketchbook.picture.Bitmap;
import sketchbook.picture.Picture;
import sketchbook.recipe.Size;

/**
 * A tinted snapshot of a PImage, in the colours that Processing would give it. Processing changes
 * its own copy in place, so deferred drawing cannot use that.
 *
 * @param tint null for none
 * @param opaque whether every pixel is
 * @param version for a buffer, how much had been drawn on it
 * @param premultiplied its pixels times their alpha, once they have been needed
 */
record TintedImage(
    Picture pixels,
    Integer tint,
    boolean opaque,
    long version,
    AtomicReference<int[]> premultiplied) {
  private static final int ALPHA = 0xFF000000;
  private static final int COLOUR = 0xFFFFFF;

  /** The renderer's cached snapshot, or a new one if the image or the tint has changed. */
  static TintedImage of(PImage image, Integer tint, PGraphics renderer) {
    if (renderer.getCache(image) instanceof TintedImage kept
        && Objects.equals(kept.tint, tint)
        && kept.pixels.size().equals(new Size(image.pixelWidth, image.pixelHeight))) {
      if (!image.isModified()) {
        return kept;
      }
    } else {
      image.updatePixels();
    }
    if (image.pixels == null) {
      image.pixels = new int[image.pixelWidth * image.pixelHeight];
    }
    for (int i = 0;
        tint == null && image.format == PConstants.RGB && i < image.pixels.length;
        i++) {
      image.pixels[i] |= ALPHA;
    }
    TintedImage plain =
        of(image.pixels, new Size(image.pixelWidth, image.pixelHeight), image.format, tint);
    TintedImage fresh =
        new TintedImage(plain.pixels, tint, plain.opaque, versionOf(image), plain.premultiplied);
    image.setModified(false);
    renderer.setCache(image, fresh);
    return fresh;
  }

  static TintedImage of(int[] from, Size size, int format, Integer tint) {
    Picture copy = new Picture(size);
    int[] to = copy.pixels();
    if (tint == null && format != PConstants.RGB) {
      System.arraycopy(from, 0, to, 0, to.length);
    } else {
      for (int i = 0; i < to.length; i++) {
        to[i] = tint == null ? from[i] | ALPHA : tinted(from[i], format, tint);
      }
    }
    boolean opaque = isOpaque(to);
    return new TintedImage(copy, tint, opaque, 0, new AtomicReference<>(opaque ? to : null));
  }

  private static long versionOf(PImage image) {
    return image instanceof Java2DGraphics graphics ? graphics.edits.loadedVersion : 0;
  }

  /**
   * Of two canvases that both draw a buffer, Processing tells only the first that it has changed.
   */
  boolean isOutOfDate(PImage image) {
    return version != versionOf(image);
  }

  SmoothImage smooth(Rectangle part, AffineTransform place, boolean isCubic) {
    int[] source =
        premultiplied.updateAndGet(
            made -> made != null ? made : SmoothImage.premultiplied(pixels.pixels()));
    return new SmoothImage(
        source, pixels.size().width(), part.intersection(pixels.bounds()), place, isCubic, opaque);
  }

  static boolean isOpaque(int[] pixels) {
    int common = ALPHA;
    for (int pixel : pixels) {
      common &= pixel;
    }
    return common == ALPHA;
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
