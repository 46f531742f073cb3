package sketchbook.canvas.java2d;

import java.awt.Rectangle;
import java.util.stream.IntStream;
import processing.core.PConstants;
import processing.core.PImage;
import sketchbook.canvas.raster.Blur;
import sketchbook.picture.Page;
import sketchbook.picture.Picture;
import sketchbook.picture.Resampling;
import sketchbook.recipe.Size;

/**
 * filter(), mask() and blend() for a {@link SharpCopy}. Processing's own code does them, on the
 * large pixels.
 */
final class SharpFilters {
  /**
   * A blur is worked out at a scale at which its radius is about this many pixels, and then
   * enlarged.
   */
  private static final double BLUR_RADIUS = 12;

  private SharpFilters() {}

  /** A picture's own pixels as an image. */
  static PImage wrap(Picture picture, int format) {
    PImage image = new PImage();
    image.init(0, 0, format);
    image.width = picture.size().width();
    image.height = picture.size().height();
    image.pixelWidth = image.width;
    image.pixelHeight = image.height;
    image.pixels = picture.pixels();
    return image;
  }

  /** {@code amount} is null for a filter that was given none. */
  static void filter(SharpCopy copy, PImage small, int kind, Float amount) {
    int format = small.format;
    double factor = copy.factor;
    if (kind == PConstants.BLUR) {
      int radius = Blur.radius(small, amount == null ? 1 : amount);
      if (radius > 1) {
        copy.change(large -> blur(large, format, radius, factor), true);
      }
      return;
    }
    long passes = kind == PConstants.ERODE || kind == PConstants.DILATE ? Math.round(factor) : 1;
    copy.change(
        large -> {
          PImage image = wrap(large, format);
          for (int pass = 0; pass < passes; pass++) {
            if (amount == null) {
              image.filter(kind);
            } else {
              image.filter(kind, amount);
            }
          }
        },
        true);
  }

  private static void blur(Picture large, int format, int radius, double factor) {
    double scale = Math.min(factor, Math.ceil(BLUR_RADIUS / radius));
    Size size = Page.scaled(large.size(), scale / factor).pixels();
    Picture reduced = Resampling.resized(large, size);
    Blur.filter(wrap(reduced, format), (Math.round(radius * scale) + 0.5f) / Blur.REACH);
    if (reduced != large) {
      enlargeSmoothly(reduced, large);
    }
  }

  /** Bilinear, with each channel by itself as Processing's blur has it. */
  static void enlargeSmoothly(Picture from, Picture to) {
    int width = from.size().width();
    int[] columns = places(width, to.size().width());
    int[] rows = places(from.size().height(), to.size().height());
    int[] source = from.pixels();
    int[] target = to.pixels();
    IntStream.range(0, rows.length)
        .parallel()
        .forEach(
            y -> {
              int above = (rows[y] >> 8) * width;
              int below = Math.min(above + width, source.length - width);
              int[] row = new int[width + 1];
              for (int x = 0; x < width; x++) {
                row[x] = mix(source[above + x], source[below + x], rows[y] & 255);
              }
              for (int x = 0; x < columns.length; x++) {
                target[y * columns.length + x] =
                    mix(row[columns[x] >> 8], row[(columns[x] >> 8) + 1], columns[x] & 255);
              }
            });
    to.touch();
  }

  /** Where each new pixel's centre lies among the old ones, in 256ths. */
  private static int[] places(int from, int to) {
    return IntStream.range(0, to)
        .map(
            i ->
                (int)
                    Math.round(256 * Math.max(0, Math.min(from - 1, (i + 0.5) * from / to - 0.5))))
        .toArray();
  }

  private static int mix(int a, int b, int share) {
    int low = (a & 0xFF00FF) * (256 - share) + (b & 0xFF00FF) * share + 0x800080;
    int high = (a >>> 8 & 0xFF00FF) * (256 - share) + (b >>> 8 & 0xFF00FF) * share + 0x800080;
    return low >>> 8 & 0xFF00FF | high & 0xFF00FF00;
  }

  static void mask(SharpCopy copy, PImage mask) {
    SharpCopy sharpMask = SharpCopy.of(mask);
    Picture alphas;
    if (sharpMask != null) {
      alphas = Resampling.resized(sharpMask.picture(), copy.size());
    } else {
      alphas = new Picture(copy.size());
      enlargeSmoothly(
          Picture.of(
              mask.pixels, mask.pixelWidth, new Rectangle(mask.pixelWidth, mask.pixelHeight)),
          alphas);
    }
    copy.changeNow(large -> wrap(large, PConstants.ARGB).mask(alphas.pixels()), false);
  }

  /** {@code sharpSource} is the copy of {@code source}, or null. */
  static void blend(
      SharpCopy copy, PImage source, SharpCopy sharpSource, ImagePlace place, int mode) {
    PImage from = sharpSource == null ? source : wrap(sharpSource.picture(), source.format);
    Rectangle part = sharpSource == null ? place.from() : sharpSource.enlarged(place.from());
    Rectangle box = copy.enlarged(place.to());
    copy.changeNow(
        large -> {
          PImage to = from.pixels == large.pixels() ? from : wrap(large, PConstants.ARGB);
          to.blend(
              from,
              part.x,
              part.y,
              part.width,
              part.height,
              box.x,
              box.y,
              box.width,
              box.height,
              mode);
        },
        mode != PConstants.REPLACE || sharpSource != null && sharpSource.queue.isOpaque());
  }
}
