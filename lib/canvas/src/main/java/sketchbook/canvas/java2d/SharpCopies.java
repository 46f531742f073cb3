package sketchbook.canvas.java2d;

import java.awt.Rectangle;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import processing.core.PGraphics;
import processing.core.PImage;
import sketchbook.canvas.CanvasOptions;
import sketchbook.canvas.Renderer;
import sketchbook.canvas.SharpImages;
import sketchbook.picture.Page;
import sketchbook.picture.Picture;
import sketchbook.picture.Resampling;
import sketchbook.recipe.Size;

/**
 * Makes the {@link SharpCopy} of each of a run's buffers and images, within the memory that there
 * is.
 */
public final class SharpCopies implements SharpImages {
  private record Made(WeakReference<Object> owner, long bytes) {}

  private final Consumer<String> notes;
  private final List<Made> made = new ArrayList<>();
  private long used;
  private long usedAtLastCount;
  private long budget;
  private int maxSide = Integer.MAX_VALUE;

  /** The output's pixels to one of the sketch's units. */
  private double scale = 1;

  private final boolean traced;

  public SharpCopies(CanvasOptions options) {
    notes = options.preview() ? note -> {} : options.notes();
    traced = options.traced();
  }

  @Override
  public void layOut(Page page, int longestSide) {
    scale = page.scale();
    maxSide = longestSide;
    // The rest is for the pictures on their way to a file, and for the work of filters and tints.
    budget = (long) (Runtime.getRuntime().maxMemory() - 4 * page.width() * page.height()) / 3;
  }

  @Override
  public PGraphics buffer(Renderer.Client client) {
    return new Java2DBuffer(client, this);
  }

  double scale() {
    return scale;
  }

  /**
   * The most detail that a shrunk image keeps. Vectors are drawn at no scale, and may be printed at
   * any.
   */
  double imageScale() {
    return traced ? 16 : scale;
  }

  void note(String note) {
    notes.accept(note);
  }

  @Override
  public PImage adopt(PImage image) {
    return image != null && imageScale() > 1 && image.width > 0
        ? new SharpImage(image, this, null)
        : image;
  }

  @Override
  public PImage withDetail(PImage image, Rectangle box, Picture detail, double factor) {
    SharpCopy copy = make(new Size(image.pixelWidth, image.pixelHeight), factor, true);
    if (copy != null) {
      copy.changeNow(large -> Resampling.draw(detail, large, copy.enlarged(box)), false);
    }
    return new SharpImage(image, this, copy);
  }

  @Override
  public void carryOver(Picture before, Picture after, Picture large, Size canvas) {
    double across = (double) large.size().width() / before.size().width();
    double down = (double) large.size().height() / before.size().height();
    UnaryOperator<Rectangle> cells =
        box -> {
          Rectangle cell =
              new Rectangle((int) Math.round(box.x * across), (int) Math.round(box.y * down), 0, 0);
          cell.add(
              (int) Math.round(box.getMaxX() * across), (int) Math.round(box.getMaxY() * down));
          return cell;
        };
    new PixelChanges(before.pixels(), after.pixels(), before.size(), cells)
        .applyTo(large, () -> note(PixelChanges.note("pixels[] or set()", canvas)));
  }

  /** Null if the output is no larger than that, or if there is no memory for more. */
  SharpCopy make(Size small, double factor, boolean smooth) {
    double fitting = affordable(small, factor, 4);
    if (fitting <= 1) {
      return null;
    }
    Page page =
        new Page(
            small,
            Math.ceil(small.width() * fitting - 1e-6),
            Math.ceil(small.height() * fitting - 1e-6),
            fitting,
            0);
    return make(small, page, smooth);
  }

  SharpCopy make(Size small, Page page, boolean smooth) {
    SharpCopy copy = new SharpCopy(small, page, smooth, notes);
    count(copy, 4 * page.width() * page.height());
    return copy;
  }

  private void count(Object owner, double bytes) {
    made.add(new Made(new WeakReference<>(owner), (long) bytes));
    used += (long) bytes;
  }

  @Override
  public double reserve(Object owner, Size small, double factor, int bytesAPixel) {
    double fitting = affordable(small, factor, bytesAPixel);
    count(owner, fitting * fitting * small.width() * small.height() * bytesAPixel);
    return fitting;
  }

  /** The scale, up to a wanted one, at which a picture fits. If that is less, the user is told. */
  double affordable(Size small, double factor, int bytesAPixel) {
    if (factor <= 1) {
      return 1;
    }
    double bytes = (double) bytesAPixel * small.width() * small.height();
    double most =
        Math.min(
            Math.sqrt((double) bytesAPixel * Size.MAX_PIXELS / bytes) * 0.999,
            (double) maxSide / Math.max(small.width(), small.height()));
    if (made.size() % 1024 == 0
        || used + bytes * factor * factor > budget && used > usedAtLastCount) {
      forgetUnused(used + bytes * factor * factor > budget);
    }
    // One that does not fit leaves most of what is left to those that may follow.
    double room =
        used + bytes * factor * factor <= budget
            ? factor
            : Math.sqrt(Math.max(0, budget - used) / 4.0 / bytes);
    double fitting = Math.min(factor, Math.min(room, most));
    if (fitting < factor) {
      note(
          "Some of the sketch's buffers would not fit in memory at this size. They are drawn at a"
              + " smaller scale, and enlarged.");
    }
    return Math.max(1, fitting);
  }

  private void forgetUnused(boolean thoroughly) {
    if (thoroughly) {
      System.gc();
    }
    made.removeIf(each -> each.owner.get() == null);
    used = made.stream().mapToLong(Made::bytes).sum();
    usedAtLastCount = thoroughly ? used : 0;
  }
}
