package sketchbook.canvas.java2d;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import processing.core.PImage;
import sketchbook.canvas.SharpSource;
import sketchbook.canvas.raster.Blur;
import sketchbook.picture.Picture;
import sketchbook.picture.Resampling;
import sketchbook.recipe.Size;

/**
 * An image that can have a {@link SharpCopy}. It has one if it came from get(), or once something
 * sharp has been copied into it or has masked it. Its pixels[] are those that Processing would give
 * it.
 */
final class SharpImage extends PImage implements SharpSource {
  private final SharpCopies copies;
  private SharpCopy copy;

  /** The pixels that the copy shows. A sketch may change pixels[] with no word to anyone. */
  private int[] copied;

  private boolean inOperation;

  /** Takes over another image's pixels. {@code copy} may be null. */
  SharpImage(PImage image, SharpCopies copies, SharpCopy copy) {
    this.copies = copies;
    this.copy = copy;
    parent = image.parent;
    format = image.format;
    width = image.width;
    height = image.height;
    pixelDensity = image.pixelDensity;
    pixelWidth = image.pixelWidth;
    pixelHeight = image.pixelHeight;
    pixels = image.pixels;
    copied = copy == null ? null : pixels.clone();
  }

  /** What get() gives: a part that has been taken from an image, with that part of its copy. */
  static PImage part(PImage taken, PImage source, Rectangle box, SharpCopies copies) {
    SharpCopy from = SharpCopy.of(source);
    Rectangle inside = box.intersection(new Rectangle(source.pixelWidth, source.pixelHeight));
    SharpCopy copy =
        from == null || inside.isEmpty()
            ? null
            : copies.make(new Size(box.width, box.height), from.factor, true);
    if (copy == null) {
      return copies.adopt(taken);
    }
    copy.paste(from, inside, inside.x - box.x, inside.y - box.y);
    copy.queue.flush();
    return new SharpImage(taken, copies, copy);
  }

  /** Null if it has none. */
  SharpCopy upToDateCopy() {
    if (copy != null && !inOperation && !Arrays.equals(copied, pixels)) {
      if (pixels == null || copied.length != pixels.length) {
        copy = null;
      } else {
        copy.pixelsChanged(copied, pixels, "an image's pixels[]");
        copied = pixels.clone();
      }
    }
    return copy;
  }

  @Override
  public Optional<PImage> sharpImage() {
    return Optional.ofNullable(SharpCopy.of(this)).map(sharp -> sharp.image(format));
  }

  /**
   * Does something to the pixels, and then to the copy. It gets one first if {@code source} has.
   */
  private void onBoth(PImage source, Runnable onPixels, Consumer<SharpCopy> onCopy) {
    if (inOperation) {
      onPixels.run();
      return;
    }
    if (upToDateCopy() == null
        && source != this
        && SharpCopy.of(source) != null
        && format != ALPHA) {
      copy = copies.make(new Size(pixelWidth, pixelHeight), SharpCopy.of(source).factor, true);
      if (copy != null) {
        copy.show(pixels, true);
      }
    }
    inOperation = true;
    try {
      onPixels.run();
      if (copy != null) {
        onCopy.accept(copy);
        copied = pixels.clone();
      }
    } finally {
      inOperation = false;
    }
  }

  @Override
  public PImage get(int x, int y, int w, int h) {
    PImage taken = super.get(x, y, w, h);
    return inOperation ? taken : part(taken, this, new Rectangle(x, y, w, h), copies);
  }

  /** An image that is shrunk keeps as much of its detail as the output can show. */
  @Override
  public void resize(int w, int h, int interpolation) {
    SharpCopy before = SharpCopy.of(this);
    PImage detail = before != null ? before.image(format) : this;
    int[] large = detail.pixels;
    Size size = new Size(detail.pixelWidth, detail.pixelHeight);
    copy = null;
    super.resize(w, h, interpolation);
    double most =
        Math.max((double) size.width() / pixelWidth, (double) size.height() / pixelHeight);
    copy =
        format == ALPHA
            ? null
            : copies.make(
                new Size(pixelWidth, pixelHeight), Math.min(most, copies.imageScale()), true);
    if (copy != null) {
      Picture source = Picture.around(large, size);
      copy.changeNow(target -> Resampling.draw(source, target, target.bounds()), false);
      copy.knowOpaque(format == RGB);
      copied = pixels.clone();
    }
  }

  @Override
  protected void blurRGB(float amount) {
    Blur.filter(this, amount);
  }

  @Override
  protected void blurARGB(float amount) {
    Blur.filter(this, amount);
  }

  @Override
  public void filter(int kind) {
    onBoth(this, () -> super.filter(kind), sharp -> SharpFilters.filter(sharp, this, kind, null));
  }

  @Override
  public void filter(int kind, float amount) {
    onBoth(
        this,
        () -> super.filter(kind, amount),
        sharp -> SharpFilters.filter(sharp, this, kind, amount));
  }

  @Override
  public void mask(PImage mask) {
    onBoth(mask, () -> super.mask(mask), sharp -> SharpFilters.mask(sharp, mask));
  }

  /** copy() comes here too. */
  @Override
  public void blend(
      PImage from, int sx, int sy, int sw, int sh, int dx, int dy, int dw, int dh, int mode) {
    ImagePlace place = new ImagePlace(new Rectangle(sx, sy, sw, sh), new Rectangle(dx, dy, dw, dh));
    onBoth(
        from,
        () -> super.blend(from, sx, sy, sw, sh, dx, dy, dw, dh, mode),
        sharp ->
            SharpFilters.blend(
                sharp, from, from == this ? sharp : SharpCopy.of(from), place, mode));
  }

  @Override
  protected void setImpl(PImage from, int sx, int sy, int sw, int sh, int x, int y) {
    SharpCopy source = SharpCopy.of(from);
    if (source == null) {
      super.setImpl(from, sx, sy, sw, sh, x, y);
    } else {
      onBoth(
          from,
          () -> super.setImpl(from, sx, sy, sw, sh, x, y),
          sharp -> sharp.paste(source, new Rectangle(sx, sy, sw, sh), x, y));
    }
  }
}
