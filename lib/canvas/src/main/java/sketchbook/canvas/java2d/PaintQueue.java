package sketchbook.canvas.java2d;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Supplier;
import processing.core.PConstants;
import sketchbook.canvas.raster.LineRun;
import sketchbook.canvas.raster.LineStamps;
import sketchbook.canvas.raster.PaintStep;
import sketchbook.canvas.raster.Rasteriser;
import sketchbook.canvas.raster.SmoothImage;
import sketchbook.picture.DrawnShape;
import sketchbook.picture.Page;
import sketchbook.picture.Picture;
import sketchbook.support.Threads;

/**
 * Defers drawing until the picture's pixels are needed. Whatever a later background() covers is
 * never rasterised, which makes seeking quick.
 *
 * <p>A step may read another queue's picture, as image() of a buffer does. That queue then paints
 * no later step until the reader has had its turn, so no picture is ever copied for it.
 */
final class PaintQueue {
  /** About as many bytes as may wait. It bounds the memory of a sketch that never clears. */
  private static final int MAX_BYTES = 32 << 20;

  /** A sketch that builds on its last frame has this much painted at a time, while it goes on. */
  private static final int BATCH_BYTES = 2 << 20;

  private static final ExecutorService BACKGROUND = Threads.unlimited("rasteriser");
  private static final int BYTES_A_STEP = 512;
  private static final int BYTES_A_LINE = 64;
  private static final int BYTES_A_POINT = 32;

  /** How long a chain of buffers that are drawn into each other may wait. */
  private static final int MAX_CHAIN = 16;

  /** A step's need for the picture of {@code source} after some number of steps. */
  private static final class Read {
    PaintQueue reader;
    long readerSteps;
    long sourceSteps;
  }

  private final Rasteriser rasteriser;
  private final Deque<PaintStep> waiting = new ArrayDeque<>();
  private final Deque<Read> readers = new ArrayDeque<>();
  private final List<Read> reads = new ArrayList<>();

  /** Null unless the page is scaled and smoothed, since only then do seams appear. */
  private final SeamCloser seams;

  /** Null until it is first needed. */
  private Picture picture;

  private long waitingBytes;
  private long painted;

  /** Whether the waiting steps cover all that is in the picture. */
  private boolean startsAnew;

  /** Whether an overlay has already copied the steps since the last background. */
  private boolean stepsShared;

  /** For an overlay, the queue that it draws over. Null once detached or cleared. */
  private PaintQueue under;

  /** Whether the picture is known to have no transparency, once all that waits is painted. */
  private boolean opaque;

  /** The painting that is under way on another thread, or null. */
  private Future<?> underWay;

  /** The last step, if more lines may join it. */
  private LineRun lines;

  /**
   * For {@code scaled}, see {@link Java2DGraphics#isScaled}. {@code picture} may be null, for a new
   * one.
   */
  PaintQueue(Picture picture, Page page, boolean smooth, boolean scaled) {
    this(picture, new Rasteriser(page, smooth), smooth && scaled);
  }

  private PaintQueue(Picture picture, Rasteriser rasteriser, boolean closesSeams) {
    this.rasteriser = rasteriser;
    this.picture = picture;
    seams = closesSeams ? new SeamCloser(rasteriser.page) : null;
  }

  /**
   * An overlay: a queue that starts from this one's content, but paints another picture. Call its
   * {@link #detach} before adding more to this one.
   */
  PaintQueue overlayOn(Picture other) {
    PaintQueue over = new PaintQueue(other, rasteriser, seams != null);
    over.under = this;
    over.opaque = opaque;
    return over;
  }

  /** This queue, or if others have yet to read it a new one, for steps that cover all of it. */
  PaintQueue freeToOverwrite() {
    readers.removeIf(read -> read.reader == null);
    return readers.isEmpty() ? this : new PaintQueue(null, rasteriser, seams != null);
  }

  /**
   * Copies the content under this overlay, so that any thread may flush it. If that starts with a
   * background, the steps are copied instead of pixels, and the canvas may never need painting.
   */
  void detach() {
    takeFromUnder();
    if (!reads.isEmpty() || !readers.isEmpty()) {
      flush();
    }
  }

  private void takeFromUnder() {
    PaintQueue from = under;
    under = null;
    if (from != null && from.startsAnew && !from.stepsShared && from.reads.isEmpty()) {
      from.stepsShared = true;
      from.lines = null;
      painted -= from.waiting.size();
      from.waiting.descendingIterator().forEachRemaining(waiting::addFirst);
    } else if (from != null) {
      Picture source = from.picture();
      Picture target = picture();
      from.paintInBackground(() -> target.copy(source));
      underWay = from.underWay;
    }
  }

  Picture picture() {
    picture = picture != null ? picture : new Picture(rasteriser.page.pixels());
    return picture;
  }

  boolean isOpaque() {
    return opaque;
  }

  /** A queue with a copy of the picture as it is now. */
  PaintQueue snapshot() {
    flush();
    PaintQueue copy = overlayOn(null);
    copy.flush();
    return copy;
  }

  boolean hasMargin() {
    return rasteriser.page.clip() != null;
  }

  /**
   * Whether a box holds the whole picture, and no other queue has yet to read what is there now.
   */
  boolean isCoveredBy(Rectangle box) {
    return box.contains(rasteriser.bounds) && freeToOverwrite() == this;
  }

  /** Counts the steps so far, so that it changes whenever the picture may have. */
  long steps() {
    return painted + waiting.size();
  }

  void clearTo(int colour) {
    startAnew(colour >>> 24 == 255);
    waiting.add(painter -> painter.picture().fill(colour));
  }

  /** Drops all that waits, since the next step replaces every pixel. */
  void startAnew(boolean willBeOpaque) {
    painted += waiting.size();
    waiting.clear();
    lines = null;
    reads.forEach(read -> read.reader = null);
    reads.clear();
    waitingBytes = 0;
    startsAnew = true;
    stepsShared = false;
    opaque = willBeOpaque;
    under = null;
    if (seams != null) {
      seams.clear();
    }
  }

  /** The shape, grown if need be so that no seam shows beside earlier ones. */
  DrawnShape seamless(DrawnShape shape) {
    return seams == null ? shape : seams.closed(shape);
  }

  /** Adds a shape in plain colours, with no clip. */
  void add(DrawnShape shape, int points) {
    if (!add(shape, PConstants.BLEND, points)) {
      add(PaintStep.byJava2D(shape), (long) points * BYTES_A_POINT);
    }
  }

  /** Adds a shape in a blend mode, if the rasteriser can paint that. Says whether it can. */
  boolean add(DrawnShape shape, int mode, int points) {
    if (shape.shape() instanceof Line2D line
        && shape.exactStroke()
        && shape.fill() == null
        && shape.stroke() != null
        && addToRun(line, shape.transform(), shape.pen(), true, shape.stroke().getRGB(), mode)) {
      return true;
    }
    PaintStep step = rasteriser.step(shape, mode, opaque);
    if (step != null) {
      add(step, (long) points * BYTES_A_POINT);
    }
    return step != null;
  }

  /**
   * Adds a line as {@link LineStamps#add} does, unless it is one that may need its seams closed.
   */
  boolean addLine(
      Line2D line, AffineTransform place, BasicStroke pen, boolean exact, int colour, int mode) {
    return (seams == null || !SeamCloser.isAlongAxis(line))
        && addToRun(line, place, pen, exact, colour, mode);
  }

  private boolean addToRun(
      Line2D line, AffineTransform place, BasicStroke pen, boolean exact, int colour, int mode) {
    LineStamps stamps = rasteriser.lines(mode, opaque);
    boolean added =
        stamps != null && stamps.add(line, place, pen, exact, colour, mode, () -> linesFor(mode));
    if (added) {
      count(BYTES_A_LINE);
    }
    return added;
  }

  private LineRun linesFor(int mode) {
    if (lines == null || !lines.takes(mode, opaque)) {
      lines = new LineRun(mode, opaque);
      waiting.add(lines);
      waitingBytes += BYTES_A_STEP;
    }
    return lines;
  }

  /** Adds a {@link GraphicsState#step}, which holds about so many bytes while it waits. */
  void add(GraphicsState state, Consumer<Graphics2D> drawing, Rectangle2D reach, long bytes) {
    opaque &= state.keepsOpaque();
    add(state.step(drawing, reach), bytes);
  }

  /** Adds work on the pixels, which must touch what it changes. */
  void addPixelWork(Consumer<Picture> work, boolean keepsOpaque, long bytes) {
    opaque &= keepsOpaque;
    add(painter -> work.accept(painter.picture()), bytes);
  }

  /** Whether a {@link SmoothImage} may stand in for Java2D. */
  boolean takesSmoothImage(GraphicsState state, AffineTransform place) {
    return seams != null
        && state.clip() == null
        && !state.keepsBlocks()
        && rasteriser.canBlend(state.mode(), opaque)
        && SmoothImage.suits(place);
  }

  void add(SmoothImage image, int mode, long bytes) {
    Rectangle all = rasteriser.bounds;
    boolean onOpaque = opaque;
    if (mode == PConstants.BLEND && image.covers(all) && isCoveredBy(all)) {
      startAnew(true);
      add(rasteriser.backdrop(image), bytes);
    } else {
      addPixelWork(target -> image.paint(target, mode, onOpaque), true, bytes);
    }
  }

  /**
   * Gives the next step another queue's picture as it is now. The step may call the supplier once,
   * and must not keep the picture.
   */
  Supplier<Picture> willRead(PaintQueue source) {
    Read read = new Read();
    read.reader = this;
    read.readerSteps = steps() + 1;
    read.sourceSteps = source.steps();
    source.lines = null;
    while (!source.readers.isEmpty() && source.readers.peek().reader == null) {
      source.readers.remove();
    }
    source.readers.add(read);
    reads.add(read);
    waitingBytes += source.reads.isEmpty() ? 0 : source.waitingBytes + MAX_BYTES / MAX_CHAIN;
    return () -> {
      source.paintUpTo(read.sourceSteps);
      read.reader = null;
      return source.picture();
    };
  }

  private void add(PaintStep step, long bytes) {
    waiting.add(step);
    lines = null;
    count(BYTES_A_STEP + bytes);
  }

  private void count(long bytes) {
    waitingBytes += bytes;
    // What follows a background may yet be wiped, and so may an image of a buffer.
    if (waitingBytes > (startsAnew || !reads.isEmpty() ? MAX_BYTES : BATCH_BYTES)) {
      paintInBackground(() -> {});
    }
  }

  /** Has another thread paint all that waits, and then do something more. */
  private void paintInBackground(Runnable then) {
    takeFromUnder();
    awaitBackground();
    if (!reads.isEmpty() || !readers.isEmpty()) {
      flush();
      then.run();
      return;
    }
    List<PaintStep> batch = take(steps());
    Picture target = picture();
    underWay =
        BACKGROUND.submit(
            () -> {
              rasteriser.paint(batch, target);
              then.run();
            });
  }

  private void awaitBackground() {
    if (underWay != null) {
      Threads.await(underWay);
      underWay = null;
    }
  }

  private List<PaintStep> take(long steps) {
    List<PaintStep> batch = new ArrayList<>();
    for (; painted < steps; painted++) {
      batch.add(waiting.remove());
    }
    startsAnew &= batch.isEmpty();
    lines = null;
    waitingBytes = waiting.isEmpty() ? 0 : waitingBytes;
    return batch;
  }

  /** Flushes, and assumes from then on that other code may have changed any pixel. */
  void flushForDirectAccess() {
    pixelsToWrite(false);
  }

  /** The pixels for writing, given a promise of whether the picture will be opaque afterwards. */
  int[] pixelsToWrite(boolean willBeOpaque) {
    letReadersGoFirst(Long.MAX_VALUE);
    flush();
    picture().touch();
    opaque = willBeOpaque;
    return picture.pixels();
  }

  /** Paints all that waits. */
  void flush() {
    paintUpTo(steps());
  }

  private void letReadersGoFirst(long steps) {
    while (!readers.isEmpty() && readers.peek().sourceSteps < steps) {
      Read read = readers.remove();
      if (read.reader != null) {
        read.reader.paintUpTo(read.readerSteps);
      }
    }
  }

  private void paintUpTo(long steps) {
    takeFromUnder();
    letReadersGoFirst(steps);
    awaitBackground();
    if (painted < steps) {
      rasteriser.paint(take(steps), picture());
      reads.removeIf(read -> read.reader == null);
    }
  }
}
