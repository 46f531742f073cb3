package sketchbook.canvas.java2d;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.util.function.Supplier;
import processing.core.PConstants;
import sketchbook.picture.Picture;

/**
 * A part of an image, and the box that it is drawn into. Either may be flipped, by a negative side.
 */
record ImagePlace(Rectangle from, Rectangle to) {
  boolean isEmpty() {
    return from.width == 0 || from.height == 0 || to.width == 0 || to.height == 0;
  }

  /** The box with its sides made positive. */
  Rectangle box() {
    return upright(to);
  }

  private static Rectangle upright(Rectangle any) {
    Rectangle box = new Rectangle();
    box.setFrameFromDiagonal(any.x, any.y, any.x + any.width, any.y + any.height);
    return box;
  }

  /** From the image's pixels to the box's coordinates, and on through {@code then}. */
  AffineTransform transform(AffineTransform then) {
    AffineTransform place = new AffineTransform(then);
    place.translate(to.x, to.y);
    place.scale((double) to.width / from.width, (double) to.height / from.height);
    place.translate(-from.x, -from.y);
    return place;
  }

  /** The most that the image is stretched along either of its sides. */
  double magnification(AffineTransform then) {
    AffineTransform place = transform(then);
    return Math.max(
        Math.hypot(place.getScaleX(), place.getShearY()),
        Math.hypot(place.getShearX(), place.getScaleY()));
  }

  void draw(Graphics2D graphics, Picture image) {
    graphics.drawImage(
        image.image(),
        to.x,
        to.y,
        to.x + to.width,
        to.y + to.height,
        from.x,
        from.y,
        from.x + from.width,
        from.y + from.height,
        null);
  }

  /** Adds an image to a queue. An opaque one that is only moved by whole pixels is just copied. */
  void addTo(PaintQueue queue, GraphicsState state, TintedImage image, long bytes) {
    AffineTransform place = isEmpty() ? null : transform(state.transform());
    if (image.opaque()
        && state.isPlain()
        && place != null
        && from.width > 0
        && from.height > 0
        && (place.getType() & ~AffineTransform.TYPE_TRANSLATION) == 0
        && place.getTranslateX() % 1 == 0
        && place.getTranslateY() % 1 == 0
        && !queue.hasMargin()) {
      paste(queue, () -> image::pixels, from.intersection(image.pixels().bounds()), place, bytes);
    } else if (place != null && queue.takesSmoothImage(state, place)) {
      queue.add(image.smooth(upright(from), place, state.isCubic()), state.mode(), 2 * bytes);
    } else {
      queue.add(state, graphics -> draw(graphics, image.pixels()), box(), bytes);
    }
  }

  private static void paste(
      PaintQueue queue,
      Supplier<Supplier<Picture>> source,
      Rectangle part,
      AffineTransform shift,
      long bytes) {
    int x = part.x + (int) Math.round(shift.getTranslateX());
    int y = part.y + (int) Math.round(shift.getTranslateY());
    if (queue.isCoveredBy(new Rectangle(x, y, part.width, part.height))) {
      queue.startAnew(true);
    }
    Supplier<Picture> image = source.get();
    queue.addPixelWork(target -> target.paste(image.get(), part, x, y), true, bytes);
  }

  /**
   * Adds an image's sharp copy to a queue, whose pixels {@code state} leads to. {@code tint} may be
   * null.
   */
  void addTo(
      PaintQueue queue,
      GraphicsState state,
      SharpCopy image,
      int format,
      Integer tint,
      long bytes) {
    AffineTransform place = transform(state.transform());
    place.scale(1 / image.factor, 1 / image.factor);
    Rectangle part = image.enlarged(upright(from));
    double drift =
        Math.abs(place.getScaleX() - 1)
            + Math.abs(place.getScaleY() - 1)
            + Math.abs(place.getShearX())
            + Math.abs(place.getShearY());
    boolean onlyMoved = drift * (part.getMaxX() + part.getMaxY()) < 0.25;
    PaintQueue source = image.queueToReadFrom(queue);
    boolean asItIs = tint == null && (format != PConstants.RGB || source.isOpaque());
    if (onlyMoved && asItIs && source.isOpaque() && state.isPlain() && !queue.hasMargin()) {
      paste(queue, () -> queue.willRead(source), part, place, bytes);
      return;
    } else if (onlyMoved) {
      // Half a large pixel off is not seen, and resampling would soften every edge.
      place.setToTranslation(Math.round(place.getTranslateX()), Math.round(place.getTranslateY()));
    }
    Supplier<Picture> pixels = queue.willRead(source);
    queue.add(
        state,
        graphics -> {
          Picture large = pixels.get();
          graphics.setTransform(place);
          if (!state.keepsBlocks()) {
            graphics.setRenderingHint(
                RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
          }
          new ImagePlace(part, part)
              .draw(
                  graphics,
                  asItIs
                      ? large
                      : TintedImage.of(large.pixels(), large.size(), format, tint).pixels());
        },
        box(),
        bytes);
  }
}
