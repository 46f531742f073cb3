package sketchbook.canvas.raster;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.util.stream.IntStream;
import sketchbook.picture.Picture;
import sketchbook.support.Threads;

/**
 * A part of an image, stretched or turned onto a picture as Java2D would: bicubic or bilinear, with
 * hard edges. It rounds in its own way, so it is not for a sketch's own size.
 *
 * @param source ARGB pixels that are multiplied by their alpha, and never change
 * @param stride the length of their rows
 * @param place from those pixels to the picture's
 * @param isOpaque whether every one is
 */
public record SmoothImage(
    int[] source,
    int stride,
    Rectangle part,
    AffineTransform place,
    boolean isCubic,
    boolean isOpaque) {

  /** Fewer pixels than this are not worth another core. */
  private static final int BAND_PIXELS = 30_000;

  /** Whether an image so placed is resampled at all, and is neither vast nor all but flat. */
  public static boolean suits(AffineTransform place) {
    double stretch =
        Math.abs(place.getScaleX())
            + Math.abs(place.getScaleY())
            + Math.abs(place.getShearX())
            + Math.abs(place.getShearY());
    boolean isOnlyMoved =
        Math.abs(place.getScaleX() - 1)
                + Math.abs(place.getScaleY() - 1)
                + Math.abs(place.getShearX())
                + Math.abs(place.getShearY())
            < 1e-6;
    return !isOnlyMoved
        && stretch < 1e4
        && Math.abs(place.getDeterminant()) > 1e-4 * stretch
        && Math.abs(place.getTranslateX()) + Math.abs(place.getTranslateY()) < 1e8;
  }

  /** Multiplies a copy of some pixels by their alpha. */
  public static int[] premultiplied(int[] pixels) {
    int[] copy = new int[pixels.length];
    for (int i = 0; i < copy.length; i++) {
      copy[i] = Ink.times(pixels[i] | 0xFF000000, pixels[i] >>> 24);
    }
    return copy;
  }

  /** Whether it hides all of a box of pixels. */
  public boolean covers(Rectangle box) {
    return isOpaque
        && place
            .createTransformedShape(part)
            .contains(box.x + 0.4, box.y + 0.4, box.width - 0.8, box.height - 0.8);
  }

  /** Any mode but BLEND needs an opaque picture. */
  public void paint(Picture picture, int mode, boolean pictureIsOpaque) {
    Rectangle box = place.createTransformedShape(part).getBounds().intersection(picture.bounds());
    if (box.isEmpty() || part.isEmpty()) {
      return;
    }
    int bands =
        Threads.isPainter()
            ? 1
            : Math.max(1, Math.min(2 * Threads.PAINTERS, box.width * box.height / BAND_PIXELS));
    IntStream.range(0, bands)
        .parallel()
        .forEach(
            band -> {
              Ink ink = new Ink(picture.pixels(), 0, picture.pixels().length);
              ink.set(0, mode, pictureIsOpaque);
              ImageSampler sampler = new ImageSampler(this, box);
              for (int y = box.y + box.height * band / bands;
                  y < box.y + box.height * (band + 1) / bands;
                  y++) {
                sampler.paintRow(y, ink, y * picture.size().width());
              }
            });
    picture.touch(box);
  }
}
