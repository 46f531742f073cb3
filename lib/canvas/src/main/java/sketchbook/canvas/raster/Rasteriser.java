package sketchbook.canvas.raster;

import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import processing.core.PConstants;
import sketchbook.picture.DrawnShape;
import sketchbook.picture.Page;
import sketchbook.picture.Picture;
import sketchbook.support.Threads;

/**
 * Paints steps on pictures of one page, in bands where that pays, and holds the caches for them.
 */
public final class Rasteriser {
  /** More bands than cores, so that a band with more in it does not keep the others waiting. */
  private static final int BANDS = 2 * Threads.PAINTERS;

  /** Fewer small shapes than this are not worth another core. */
  private static final int LEAST_GAIN = 300;

  /** On a larger picture, each thread's image for {@link Coverage} would take too much memory. */
  private static final int MAX_READ_BACK = 10_000_000;

  /**
   * How many pictures are being painted. Where frames are painted side by side, bands gain nothing.
   */
  private static final AtomicInteger BUSY = new AtomicInteger();

  public final Page page;
  public final Rectangle bounds;
  final boolean smooth;
  final SpanCache shapes = new SpanCache();
  private final Queue<Coverage> idle = new ConcurrentLinkedQueue<>();
  private final LineStamps lines = new LineStamps(this);
  private MarkCache marks;

  /** The last image that covered the whole picture, or null. */
  private Backdrop backdrop;

  /** An image that is stretched once, however many frames start with it. */
  private final class Backdrop implements PaintStep {
    final SmoothImage image;
    private Picture stretched;

    Backdrop(SmoothImage image) {
      this.image = image;
    }

    private synchronized Picture stretched() {
      if (stretched == null) {
        stretched = new Picture(page.pixels());
        image.paint(stretched, PConstants.BLEND, true);
      }
      return stretched;
    }

    @Override
    public void paint(Painter painter) {
      painter.picture().copy(stretched());
    }
  }

  /** A shape in plain colours and a blend mode, which Processing numbers. */
  private static final class ShapeStep implements PaintStep {
    private final DrawnShape drawn;
    private final int mode;
    private final boolean opaque;

    /** Null until it is painted, since most steps of a seek never are. */
    private volatile Rectangle2D reach;

    ShapeStep(DrawnShape drawn, int mode, boolean opaque) {
      this.drawn = drawn;
      this.mode = mode;
      this.opaque = opaque;
    }

    private Rectangle2D reach() {
      if (reach == null) {
        reach = drawn.paintedBounds();
      }
      return reach;
    }

    @Override
    public void paint(Painter painter) {
      painter.paint(drawn, reach(), mode, opaque);
    }

    @Override
    public boolean keepsToBand() {
      return true;
    }

    @Override
    public int gainInBands(int pictureHeight) {
      // Each band that a shape reaches works out all of its coverage.
      return drawn.shape() instanceof Rectangle2D
          ? 1
          : 1 - (int) Math.min(4 * BANDS, 4 * BANDS * reach().getHeight() / pictureHeight);
    }
  }

  public Rasteriser(Page page, boolean smooth) {
    this.page = page;
    this.smooth = smooth;
    bounds = new Rectangle(page.pixels().width(), page.pixels().height());
  }

  MarkCache marks() {
    MarkCache made = marks;
    if (made == null) {
      made = new MarkCache();
      marks = made;
    }
    return made;
  }

  Coverage borrowCoverage() {
    Coverage free = idle.poll();
    return free != null ? free : new Coverage(bounds);
  }

  void giveBack(Coverage coverage) {
    idle.add(coverage);
  }

  public boolean canBlend(int mode, boolean opaque) {
    return smooth
        && page.margin() == 0
        && (mode == PConstants.BLEND || opaque && mode != PConstants.REPLACE);
  }

  /**
   * The step for a shape with no clip, on a picture that is opaque or may not be. Null if Java2D
   * must paint it.
   */
  public PaintStep step(DrawnShape drawn, int mode, boolean opaque) {
    return canBlend(mode, opaque)
            && (Coverage.isDirect(drawn) || (long) bounds.width * bounds.height <= MAX_READ_BACK)
        ? new ShapeStep(drawn, mode, opaque)
        : null;
  }

  /**
   * The step for an image that {@link SmoothImage#covers} the picture. It is for the sketch's
   * thread.
   */
  public PaintStep backdrop(SmoothImage image) {
    if (backdrop != null && backdrop.image.equals(image)) {
      return backdrop;
    }
    backdrop = new Backdrop(image);
    return painter -> image.paint(painter.picture(), PConstants.BLEND, true);
  }

  /** The stamps for lines, or null if Java2D must paint them. They are for the sketch's thread. */
  public LineStamps lines(int mode, boolean opaque) {
    return canBlend(mode, opaque)
            && (ShapeCoverage.isAvailable() || (long) bounds.width * bounds.height <= MAX_READ_BACK)
        ? lines
        : null;
  }

  /** Paints some steps in their order. */
  public void paint(List<PaintStep> steps, Picture picture) {
    boolean mayShare = !Threads.isPainter();
    BUSY.incrementAndGet();
    try (Painter whole = new Painter(this, picture, 0, bounds.height)) {
      for (int start = 0, end = 0; start < steps.size(); start = end) {
        int gain = 0;
        for (; mayShare && end < steps.size() && steps.get(end).keepsToBand(); end++) {
          gain += steps.get(end).gainInBands(bounds.height);
        }
        end = Math.max(end, start + 1);
        List<PaintStep> run = steps.subList(start, end);
        if (gain >= LEAST_GAIN && 2 * BUSY.get() <= Threads.PAINTERS) {
          IntStream.range(0, BANDS).parallel().forEach(band -> paintBand(run, picture, band));
        } else {
          run.forEach(step -> step.paint(whole));
        }
      }
    } finally {
      BUSY.decrementAndGet();
    }
  }

  private void paintBand(List<PaintStep> steps, Picture picture, int band) {
    try (Painter painter =
        new Painter(
            this, picture, bounds.height * band / BANDS, bounds.height * (band + 1) / BANDS)) {
      steps.forEach(step -> step.paint(painter));
    }
  }
}
