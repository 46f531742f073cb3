package sketchbook.canvas.java2d;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import processing.core.PGraphics;
import processing.core.PImage;
import sketchbook.canvas.SharpSource;
import sketchbook.recipe.Size;

/**
 * Serves get(), set(), pixels[], copy() and the filters, for a canvas or a buffer. Each works on
 * the sketch's own size as in Processing, and then on the {@link SharpCopy}, if there is one.
 */
abstract class PixelGraphics extends QueuedGraphics implements SharpSource {
  /**
   * Whether Processing is at work on the small pixels, in an operation that the copy gets whole.
   */
  private boolean inOperation;

  /** What {@link #sharp} had queued when pixels[] was last in step with the picture. */
  private PaintQueue loadedQueue;

  private long loadedSteps;

  /**
   * Whether pixels[] has been drawn while it was out of date, so that a copy of that state is kept.
   */
  private boolean keepsLoaded;

  private SharpCopy asLoaded;

  /** Whether {@link #onBoth} has brought pixels[] up to date. */
  private boolean reloaded;

  /** How much had been drawn at the sketch's own size at that time. */
  long loadedVersion;

  private void noteLoaded() {
    loadedVersion = queue == null ? 0 : queue.steps();
    reloaded = true;
    if (sharp != null && !inOperation) {
      sharp.settle();
      loadedQueue = sharp.queue;
      loadedSteps = loadedQueue.steps();
      asLoaded = keepsLoaded ? sharp.snapshot() : null;
    }
  }

  /**
   * The sharp copy of what pixels[] holds, or null. That is what image() draws, so a buffer that
   * clears itself and then draws itself gets its last frame.
   */
  final SharpCopy copyOfPixels() {
    settle();
    if (sharp == null || sharp.queue == loadedQueue && loadedQueue.steps() == loadedSteps) {
      return sharp;
    }
    keepsLoaded = true;
    return asLoaded;
  }

  /** Makes sure that the pixels are of the sketch's own size. Returns false if there are none. */
  abstract boolean needPixels();

  /** The pixels, for reading only. */
  private int[] painted() {
    if (exposed) {
      flushForDirectAccess();
    }
    queue.flush();
    return queue.picture().pixels();
  }

  @Override
  public Optional<PImage> sharpImage() {
    return Optional.ofNullable(SharpCopy.of(this)).map(copy -> copy.image(format));
  }

  /** Processing's own reads and writes of pixels come through here. */
  @Override
  protected WritableRaster getRaster() {
    if (!needPixels()) {
      return new BufferedImage(pixelWidth, pixelHeight, BufferedImage.TYPE_INT_ARGB).getRaster();
    }
    flushForDirectAccess();
    return super.getRaster();
  }

  @Override
  public void loadPixels() {
    if (pixels == null || pixels.length != pixelWidth * pixelHeight) {
      pixels = new int[pixelWidth * pixelHeight];
    }
    if (needPixels()) {
      System.arraycopy(painted(), 0, pixels, 0, pixels.length);
      noteLoaded();
    }
  }

  @Override
  public void updatePixels(int x, int y, int w, int h) {
    boolean changes =
        pixels != null && queue != null && needPixels() && !Arrays.equals(painted(), pixels);
    if (changes || primaryGraphics) {
      noteRasterOnly("pixels[] and filters");
    }
    if (changes && sharp != null && !inOperation) {
      sharp.pixelsChanged(painted(), pixels, "pixels[]");
    }
    if (changes) {
      System.arraycopy(
          pixels,
          0,
          queue.pixelsToWrite(TintedImage.isOpaque(pixels)),
          0,
          pixelWidth * pixelHeight);
    }
    modified = true;
    noteLoaded();
  }

  // Processing's own get and set share one static array between all threads.

  @Override
  public int get(int x, int y) {
    return x >= 0 && y >= 0 && x < width && y < height && needPixels()
        ? painted()[y * pixelWidth + x]
        : 0;
  }

  @Override
  public void set(int x, int y, int colour) {
    noteRasterOnly("set()");
    if (!discarding && x >= 0 && y >= 0 && x < pixelWidth && y < pixelHeight && needPixels()) {
      int[] all = queue.pixelsToWrite(queue.isOpaque() && colour >>> 24 == 255);
      if (sharp != null) {
        sharp.beforeSet(all, y * pixelWidth + x);
      }
      all[y * pixelWidth + x] = colour;
    }
  }

  @Override
  public PImage get(int x, int y, int w, int h) {
    boolean opaque = queue != null && queue.isOpaque();
    PImage taken = super.get(x, y, w, h);
    if (opaque && !exposed) {
      queue.pixelsToWrite(true);
    }
    return copies == null || inOperation
        ? taken
        : SharpImage.part(taken, this, new Rectangle(x, y, w, h), copies);
  }

  private void onBoth(Runnable onPixels, Consumer<SharpCopy> onCopy) {
    boolean outermost = !inOperation;
    settle();
    inOperation = true;
    reloaded &= !outermost;
    try {
      onPixels.run();
      if (outermost && sharp != null) {
        onCopy.accept(sharp);
      }
    } finally {
      inOperation = !outermost;
    }
    if (reloaded) {
      noteLoaded();
    }
  }

  @Override
  public void filter(int kind) {
    onBoth(() -> super.filter(kind), copy -> SharpFilters.filter(copy, this, kind, null));
  }

  @Override
  public void filter(int kind, float amount) {
    onBoth(() -> super.filter(kind, amount), copy -> SharpFilters.filter(copy, this, kind, amount));
  }

  @Override
  public void mask(PImage mask) {
    onBoth(
        () -> super.mask(mask),
        primaryGraphics ? copy -> {} : copy -> SharpFilters.mask(copy, mask));
  }

  @Override
  public void blend(
      PImage from, int sx, int sy, int sw, int sh, int dx, int dy, int dw, int dh, int mode) {
    ImagePlace place = new ImagePlace(new Rectangle(sx, sy, sw, sh), new Rectangle(dx, dy, dw, dh));
    onBoth(
        () -> super.blend(from, sx, sy, sw, sh, dx, dy, dw, dh, mode),
        copy ->
            SharpFilters.blend(copy, from, from == this ? copy : SharpCopy.of(from), place, mode));
  }

  @Override
  protected void setImpl(PImage from, int sx, int sy, int sw, int sh, int x, int y) {
    if (discarding) {
      return;
    }
    Rectangle part = new Rectangle(sx, sy, sw, sh);
    recordPatch(from, part, x, y);
    SharpCopy source = SharpCopy.ofPixels(from);
    int[] before = sharp != null && source == null ? painted().clone() : null;
    onBoth(
        () -> super.setImpl(from, sx, sy, sw, sh, x, y),
        copy -> {
          if (source != null) {
            copy.paste(source, part, x, y);
          } else {
            copy.pixelsChanged(before, painted(), "set() or background() of an image");
          }
        });
    restartExpected();
  }

  @Override
  public void copy(int sx, int sy, int sw, int sh, int dx, int dy, int dw, int dh) {
    noteRasterOnly("copy()");
    getRaster();
    Rectangle part = new Rectangle(sx, sy, sw, sh);
    if (sharp != null && !isDiscarded() && sw == dw && sh == dh) {
      // Java2D moves the pixels as they are, within the present transform.
      AffineTransform place = g2.getTransform();
      Rectangle moved = place.createTransformedShape(part).getBounds();
      Rectangle inside = moved.intersection(new Rectangle(pixelWidth, pixelHeight));
      sharp.paste(
          sharp,
          inside,
          inside.x + (int) ((dx - sx) * place.getScaleX()),
          inside.y + (int) ((dy - sy) * place.getScaleY()));
    } else {
      copyToSharp(this, new ImagePlace(part, new Rectangle(dx, dy, dw, dh)));
    }
    super.copy(sx, sy, sw, sh, dx, dy, dw, dh);
  }

  @Override
  public void copy(PImage from, int sx, int sy, int sw, int sh, int dx, int dy, int dw, int dh) {
    noteRasterOnly("copy()");
    if (from instanceof PixelGraphics other) {
      // Processing reads its image directly, so deferred drawing must be painted first.
      other.getRaster();
    }
    if (!copyToSharp(
        from, new ImagePlace(new Rectangle(sx, sy, sw, sh), new Rectangle(dx, dy, dw, dh)))) {
      flushForDirectAccess();
      super.copy(from, sx, sy, sw, sh, dx, dy, dw, dh);
    }
  }

  /**
   * Returns true if that leaves nothing to do, since this canvas is itself at the output's scale.
   */
  private boolean copyToSharp(PImage from, ImagePlace place) {
    settle();
    if (queue == null || isDiscarded()) {
      return false;
    } else if (drawSharp(SharpCopy.of(from), ARGB, place, null)) {
      return sharp == null;
    } else if (sharp != null) {
      int[] source = from instanceof PixelGraphics other ? other.painted() : from.pixels;
      TintedImage plain =
          TintedImage.of(
              source,
              new Size(from.pixelWidth, from.pixelHeight),
              from instanceof PGraphics ? ARGB : from.format,
              null);
      place.addTo(sharp.queueToDrawOn(), state().enlarged(sharp.factor), plain, 4L * source.length);
    }
    return false;
  }
}
