package sketchbook.canvas.java2d;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import processing.core.PImage;
import sketchbook.picture.DrawnShape;
import sketchbook.picture.Page;
import sketchbook.picture.Picture;
import sketchbook.picture.Resampling;
import sketchbook.recipe.Size;

/**
 * The large twin of a canvas, a buffer or an image. The sketch reads and writes the small one, so
 * it makes the same decisions at any size. All that is done to that is done here too, and this is
 * what is shown. Places are given in the small one's pixels.
 */
final class SharpCopy {
  /** With no more calls of set() than this, each is carried over by itself. */
  private static final int FEW_SETS = 64;

  /** Large pixels to a small one, along a side. */
  final double factor;

  private final Size small;
  private final Size size;
  private final Page page;
  private final boolean smooth;
  private final Consumer<String> notes;
  private final TiledPoints points;
  PaintQueue queue;

  /** Whether it has anything that the small one, enlarged, would not show. */
  private boolean hasDetail;

  /**
   * The place and the old colour of each pixel that set() has changed in {@link #setIn}, in turn.
   */
  private int[] sets = new int[16];

  private int setCount;
  private int[] setIn;
  private PImage wrapped;
  private long wrappedSteps;

  SharpCopy(Size small, Page page, boolean smooth, Consumer<String> notes) {
    this.small = small;
    this.notes = notes;
    this.page = page;
    this.smooth = smooth;
    size = page.pixels();
    factor = page.scale();
    queue = new PaintQueue(null, page, smooth, true);
    points = new TiledPoints(page, smooth, () -> queue);
  }

  /** The copy of any image, if it has one that shows more than the image does. */
  static SharpCopy of(PImage image) {
    SharpCopy copy =
        image instanceof Java2DGraphics graphics
            ? graphics.target.sharp
            : image instanceof SharpImage own ? own.upToDateCopy() : null;
    return copy != null && copy.hasDetail ? copy : null;
  }

  /** The copy of what is in an image's pixels[], which on a canvas or a buffer may be older. */
  static SharpCopy ofPixels(PImage image) {
    SharpCopy copy =
        image instanceof Java2DGraphics graphics ? graphics.edits.copyOfPixels() : of(image);
    return copy != null && copy.hasDetail ? copy : null;
  }

  SharpCopy snapshot() {
    return overlay(queue.snapshot());
  }

  /** A copy that goes on from this one in an overlay of its queue. */
  SharpCopy overlay(PaintQueue over) {
    SharpCopy other = new SharpCopy(small, page, smooth, notes);
    other.queue = over;
    other.hasDetail = hasDetail;
    return other;
  }

  Size size() {
    return size;
  }

  int enlarged(int place) {
    return (int) Math.round(place * factor);
  }

  /** A box that reaches an edge of the small picture reaches that of the large one. */
  Rectangle enlarged(Rectangle box) {
    int right = box.x + box.width == small.width() ? size.width() : enlarged(box.x + box.width);
    int bottom =
        box.y + box.height == small.height() ? size.height() : enlarged(box.y + box.height);
    return new Rectangle(
        enlarged(box.x), enlarged(box.y), right - enlarged(box.x), bottom - enlarged(box.y));
  }

  /** The queue, for drawing that adds detail. */
  PaintQueue queueToDrawOn() {
    settle();
    hasDetail = true;
    return queue;
  }

  /** Adds a shape in plain colours, with no clip. */
  void add(DrawnShape shape, int vertices) {
    settleSets();
    hasDetail = true;
    points.add(shape.placed(AffineTransform.getScaleInstance(factor, factor)), vertices);
  }

  /** A queue with this picture. If the reader is this one itself, that is a copy. */
  PaintQueue queueToReadFrom(PaintQueue reader) {
    settle();
    return reader == queue ? queue.snapshot() : queue;
  }

  /** The pixels as they are now, which must not be changed. */
  Picture picture() {
    settle();
    queue.flush();
    return queue.picture();
  }

  /** The large pixels as an image, which is marked as modified when they have changed. */
  PImage image(int format) {
    int[] pixels = picture().pixels();
    if (wrapped == null || wrapped.pixels != pixels) {
      wrapped = SharpFilters.wrap(queue.picture(), format);
    } else if (wrappedSteps != queue.steps()) {
      wrapped.updatePixels();
    }
    wrappedSteps = queue.steps();
    return wrapped;
  }

  private void startAnew(boolean opaque) {
    setCount = 0;
    points.flush();
    hasDetail = false;
    queue = queue.freeToOverwrite();
    queue.startAnew(opaque);
  }

  void clearTo(int colour) {
    startAnew(false);
    queue.clearTo(colour);
  }

  /** Adds work on all the large pixels. */
  void change(Consumer<Picture> work, boolean keepsOpaque) {
    settle();
    queue.addPixelWork(work.andThen(Picture::touch), keepsOpaque, 0);
  }

  /** Does such work at once, since it reads something that may change. */
  void changeNow(Consumer<Picture> work, boolean keepsOpaque) {
    change(work, keepsOpaque);
    hasDetail = true;
    queue.flush();
  }

  /** Says, just after its pixels have been replaced, whether they are to be taken as opaque. */
  void knowOpaque(boolean opaque) {
    int[] pixels = queue.pixelsToWrite(opaque);
    for (int i = 0; opaque && i < pixels.length; i++) {
      pixels[i] |= 0xFF000000;
    }
  }

  /** Call before set() changes one of the small picture's pixels. */
  void beforeSet(int[] pixels, int index) {
    points.flush();
    if (setCount >= 2 * pixels.length) {
      settleSets();
    }
    sets = setCount < sets.length ? sets : Arrays.copyOf(sets, 2 * setCount);
    sets[setCount++] = index;
    sets[setCount++] = pixels[index];
    setIn = pixels;
  }

  /**
   * Queues the points and the pixels that have been held back. Call it before the small picture
   * changes.
   */
  void settle() {
    points.flush();
    settleSets();
  }

  private void settleSets() {
    int count = setCount;
    setCount = 0;
    if (count > 2 * FEW_SETS) {
      int[] before = setIn.clone();
      for (int i = count - 2; i >= 0; i -= 2) {
        before[sets[i]] = sets[i + 1];
      }
      pixelsChanged(before, setIn, "set()");
    } else if (count > 0) {
      Set<Integer> seen = new HashSet<>();
      for (int i = 0; i < count; i += 2) {
        int before = sets[i + 1];
        int after = setIn[sets[i]];
        Rectangle cell =
            enlarged(new Rectangle(sets[i] % small.width(), sets[i] / small.width(), 1, 1));
        if (seen.add(sets[i])) {
          queue.addPixelWork(
              large -> PixelChanges.changeOne(large, cell, before, after), after >>> 24 == 255, 0);
        }
      }
    }
  }

  /** Carries over what the sketch has written into the small picture with some call. */
  void pixelsChanged(int[] before, int[] after, String call) {
    settle();
    if (Arrays.equals(before, after)) {
      return;
    }
    Runnable note = () -> notes.accept(PixelChanges.note(call, small));
    if (hasDetail) {
      PixelChanges changes = new PixelChanges(before.clone(), after.clone(), small, this::enlarged);
      queue.addPixelWork(
          large -> changes.applyTo(large, note), TintedImage.isOpaque(after), 8L * after.length);
    } else {
      show(after, false);
      if (PixelChanges.hasContrast(after)) {
        queue.addPixelWork(large -> note.run(), true, 0);
      }
    }
  }

  /** Becomes the small picture, enlarged smoothly or in blocks. */
  void show(int[] pixels, boolean smoothly) {
    Picture copy = Picture.of(pixels, small.width(), new Rectangle(small.width(), small.height()));
    startAnew(TintedImage.isOpaque(pixels));
    queue.addPixelWork(
        large -> {
          if (smoothly) {
            SharpFilters.enlargeSmoothly(copy, large);
          } else {
            Resampling.draw(copy, large, large.bounds());
          }
        },
        true,
        4L * pixels.length);
  }

  /** Puts a part of another copy in the place of a box of the same size. */
  void paste(SharpCopy from, Rectangle part, int x, int y) {
    Picture source = from.picture();
    Rectangle large = from.enlarged(part);
    Rectangle box = enlarged(new Rectangle(x, y, part.width, part.height));
    if (!large.isEmpty() && !box.isEmpty()) {
      boolean sameScale = from.factor == factor;
      Picture piece =
          new Picture(
              new Size(sameScale ? box.width : large.width, sameScale ? box.height : large.height));
      // Rounding can make the box a pixel larger than the part, so take it from further in.
      Rectangle taken = piece.bounds();
      taken.setLocation(
          Math.min(large.x, from.size.width() - taken.width),
          Math.min(large.y, from.size.height() - taken.height));
      piece.paste(source, taken, 0, 0);
      Picture fitted = Resampling.resized(piece, new Size(box.width, box.height));
      boolean opaque = from.queue.isOpaque();
      if (opaque && queue.isCoveredBy(box)) {
        startAnew(true);
      }
      queueToDrawOn()
          .addPixelWork(
              to -> to.paste(fitted, fitted.bounds(), box.x, box.y),
              opaque,
              4L * box.width * box.height);
    }
  }
}
