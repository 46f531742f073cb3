package sketchbook.canvas.java2d;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Supplier;
import processing.core.PImage;

/**
 * Keeps a {@link SharpCopy} in step with pixels[], set(), copy() and the filters. Each works on the
 * sketch's own size as in Processing, and then on the copy, if there is one.
 */
final class PixelEdits {
  private final Java2DGraphics canvas;
  private final PixelTarget target;

  /**
   * Whether Processing is at work on the small pixels, in an operation that the copy gets whole.
   */
  private boolean inOperation;

  /** What the copy had queued when pixels[] was last in step with the picture. */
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

  PixelEdits(Java2DGraphics canvas, PixelTarget target) {
    this.canvas = canvas;
    this.target = target;
  }

  private void noteLoaded() {
    loadedVersion = target.queue == null ? 0 : target.queue.steps();
    reloaded = true;
    if (target.sharp != null && !inOperation) {
      target.sharp.settle();
      loadedQueue = target.sharp.queue;
      loadedSteps = loadedQueue.steps();
      asLoaded = keepsLoaded ? target.sharp.snapshot() : null;
    }
  }

  /**
   * The sharp copy of what pixels[] holds, or null. That is what image() draws, so a buffer that
   * clears itself and then draws itself gets its last frame.
   */
  SharpCopy copyOfPixels() {
    target.settle();
    if (target.sharp == null
        || target.sharp.queue == loadedQueue && loadedQueue.steps() == loadedSteps) {
      return target.sharp;
    }
    keepsLoaded = true;
    return asLoaded;
  }

  /** Runs an operation on the small pixels, and then its counterpart on the copy. */
  void onBoth(Runnable onPixels, Consumer<SharpCopy> onCopy) {
    boolean outermost = !inOperation;
    target.settle();
    inOperation = true;
    reloaded &= !outermost;
    try {
      onPixels.run();
      if (outermost && target.sharp != null) {
        onCopy.accept(target.sharp);
      }
    } finally {
      inOperation = !outermost;
    }
    if (reloaded) {
      noteLoaded();
    }
  }

  /** Fills pixels[], for loadPixels(). */
  void load() {
    int count = canvas.pixelWidth * canvas.pixelHeight;
    if (canvas.pixels == null || canvas.pixels.length != count) {
      canvas.pixels = new int[count];
    }
    if (canvas.needPixels()) {
      System.arraycopy(target.painted(), 0, canvas.pixels, 0, count);
      noteLoaded();
    }
  }

  /**
   * Writes pixels[] back, for updatePixels(). Processing calls that in each endDraw() of a buffer.
   */
  void update(boolean isMainCanvas) {
    int[] pixels = canvas.pixels;
    boolean changes =
        pixels != null
            && target.queue != null
            && canvas.needPixels()
            && !Arrays.equals(target.painted(), pixels);
    if (changes || isMainCanvas) {
      canvas.vectors.noteRasterOnly("pixels[] and filters");
    }
    if (changes && target.sharp != null && !inOperation) {
      target.sharp.pixelsChanged(target.painted(), pixels, "pixels[]");
    }
    if (changes) {
      System.arraycopy(
          pixels,
          0,
          target.queue.pixelsToWrite(TintedImage.isOpaque(pixels)),
          0,
          canvas.pixelWidth * canvas.pixelHeight);
    }
    noteLoaded();
  }

  /** Takes a part of the picture with Processing's get(), and gives it the copy's detail. */
  PImage take(Rectangle part, Supplier<PImage> get) {
    boolean opaque = target.queue != null && target.queue.isOpaque();
    PImage taken = get.get();
    if (opaque && !target.exposed) {
      target.queue.pixelsToWrite(true);
    }
    return target.copies == null || inOperation
        ? taken
        : SharpImage.part(taken, canvas, part, target.copies);
  }

  void set(int x, int y, int colour) {
    canvas.vectors.noteRasterOnly("set()");
    boolean inside = x >= 0 && y >= 0 && x < canvas.pixelWidth && y < canvas.pixelHeight;
    if (inside && !canvas.discarding && canvas.needPixels()) {
      int[] all = target.queue.pixelsToWrite(target.queue.isOpaque() && colour >>> 24 == 255);
      if (target.sharp != null) {
        target.sharp.beforeSet(all, y * canvas.pixelWidth + x);
      }
      all[y * canvas.pixelWidth + x] = colour;
    }
  }

  /** Puts a part of an image at a place. {@code onPixels} is Processing's way to do that. */
  void paste(PImage from, Rectangle part, int x, int y, Runnable onPixels) {
    if (canvas.discarding) {
      return;
    }
    canvas.vectors.recordPatch(from, part, x, y);
    SharpCopy source = SharpCopy.ofPixels(from);
    int[] before = target.sharp != null && source == null ? target.painted().clone() : null;
    onBoth(
        onPixels,
        copy -> {
          if (source != null) {
            copy.paste(source, part, x, y);
          } else {
            copy.pixelsChanged(before, target.painted(), "set() or background() of an image");
          }
        });
    target.restartExpected();
  }

  /** Does to the copy what a canvas's copy() of its own pixels is about to do. */
  void copyWithin(ImagePlace at) {
    canvas.vectors.noteRasterOnly("copy()");
    canvas.getRaster();
    Rectangle part = at.from();
    if (target.sharp != null && !canvas.isDiscarded() && part.getSize().equals(at.to().getSize())) {
      // Java2D moves the pixels as they are, within the present transform.
      AffineTransform place = canvas.g2.getTransform();
      Rectangle moved = place.createTransformedShape(part).getBounds();
      Rectangle inside = moved.intersection(new Rectangle(canvas.pixelWidth, canvas.pixelHeight));
      target.sharp.paste(
          target.sharp,
          inside,
          inside.x + (int) ((at.to().x - part.x) * place.getScaleX()),
          inside.y + (int) ((at.to().y - part.y) * place.getScaleY()));
    } else {
      target.copyToSharp(canvas, at);
    }
  }

  /** Copies from any image. {@code onPixels} is Processing's way to do that. */
  void copy(PImage from, ImagePlace at, Runnable onPixels) {
    canvas.vectors.noteRasterOnly("copy()");
    if (from instanceof Java2DGraphics other) {
      // Processing reads its image directly, so deferred drawing must be painted first.
      other.getRaster();
    }
    if (!target.copyToSharp(from, at)) {
      target.flushForDirectAccess();
      onPixels.run();
    }
  }
}
