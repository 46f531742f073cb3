package sketchbook.canvas.java2d;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import sketchbook.picture.DrawnShape;
import sketchbook.picture.Page;
import sketchbook.picture.Picture;

/**
 * Defers drawing until the picture's pixels are needed. Whatever a later background() covers is
 * never rasterised, which makes seeking quick.
 */
final class PaintQueue {
  /** About as many bytes as may wait. It bounds the memory of a sketch that never clears. */
  private static final int MAX_BYTES = 32 << 20;

  private static final int BYTES_A_STEP = 512;
  private static final int BYTES_A_POINT = 32;

  private final Picture picture;
  private final Page page;
  private final boolean smooth;
  private final SpanCache cache;
  private final List<Consumer<Target>> waiting = new ArrayList<>();

  /** Null unless the page is scaled and smoothed, since only then do seams appear. */
  private final SeamCloser seams;

  private long waitingBytes;
  private Integer waitingBackground;

  /** Whether an overlay has already copied the steps since the last background. */
  private boolean stepsShared;

  /** For an overlay, the queue that it draws over. Null once detached or cleared. */
  private PaintQueue under;

  /** Whether the picture is known to have no transparency, once all that waits is painted. */
  private boolean opaque;

  /** What a step paints with. {@code quick} is null where Java2D must do it all. */
  private record Target(Picture picture, Graphics2D graphics, OpaquePainter quick) {}

  /** For {@code scaled}, see {@link ScaledGraphics#isScaled}. */
  PaintQueue(Picture picture, Page page, boolean smooth, boolean scaled) {
    this(picture, page, smooth, scaled, new SpanCache());
  }

  private PaintQueue(Picture picture, Page page, boolean smooth, boolean scaled, SpanCache cache) {
    this.cache = cache;
    this.picture = picture;
    this.page = page;
    this.smooth = smooth;
    seams = smooth && scaled ? new SeamCloser(page) : null;
  }

  /**
   * An overlay: a queue that starts from this one's content, but paints another picture. Call its
   * {@link #detach} before adding more to this one.
   */
  PaintQueue on(Picture other) {
    PaintQueue over = new PaintQueue(other, page, smooth, seams != null, cache);
    over.under = this;
    over.opaque = opaque;
    return over;
  }

  /**
   * Copies the content under this overlay, so that any thread may flush it. If that starts with a
   * background, the steps are copied instead of pixels, and the canvas may never need painting.
   */
  void detach() {
    if (under != null && under.waitingBackground != null && !under.stepsShared) {
      under.stepsShared = true;
      waitingBackground = under.waitingBackground;
      waiting.addAll(0, under.waiting);
    } else if (under != null) {
      under.flush();
      picture.copy(under.picture);
    }
    under = null;
  }

  Picture picture() {
    return picture;
  }

  void clearTo(int colour) {
    waiting.clear();
    waitingBytes = 0;
    waitingBackground = colour;
    stepsShared = false;
    opaque = colour >>> 24 == 255;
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
    boolean quick = opaque && smooth && OpaquePainter.canPaint(shape);
    add(
        target -> {
          if (quick && target.quick != null) {
            target.quick.paint(shape);
          } else {
            shape.paint(target.graphics);
          }
          target.picture.touch(shape.paintedBounds());
        },
        (long) points * BYTES_A_POINT);
  }

  /**
   * Adds any drawing.
   *
   * @param state the settings with which it is done
   * @param reach a box in the graphics' coordinates outside which it paints nothing, or null
   * @param bytes roughly how much memory it holds while it waits
   */
  void add(GraphicsState state, Consumer<Graphics2D> drawing, Rectangle2D reach, long bytes) {
    opaque &= AlphaComposite.SrcOver.equals(state.composite());
    add(
        target -> {
          drawing.accept(state.on(target.graphics));
          if (reach == null) {
            target.picture.touch();
          } else {
            Rectangle box = state.transform().createTransformedShape(reach).getBounds();
            box.grow(2, 2);
            target.picture.touch(box);
          }
        },
        bytes);
  }

  private void add(Consumer<Target> step, long bytes) {
    waiting.add(step);
    waitingBytes += BYTES_A_STEP + bytes;
    if (waitingBytes > MAX_BYTES) {
      flush();
    }
  }

  /** Flushes, and assumes from then on that other code may have changed any pixel. */
  void flushForDirectAccess() {
    flush();
    picture.touch();
    opaque = false;
  }

  /** Paints all that waits. */
  void flush() {
    detach();
    if (waitingBackground != null) {
      picture.fill(waitingBackground);
      waitingBackground = null;
    }
    if (!waiting.isEmpty()) {
      Graphics2D graphics = picture.image().createGraphics();
      graphics.setRenderingHint(
          RenderingHints.KEY_ANTIALIASING,
          smooth ? RenderingHints.VALUE_ANTIALIAS_ON : RenderingHints.VALUE_ANTIALIAS_OFF);
      graphics.setClip(page.clip());
      Target target =
          new Target(
              picture,
              graphics,
              ShapeCoverage.isAvailable() && page.clip() == null
                  ? new OpaquePainter(picture, cache)
                  : null);
      waiting.forEach(step -> step.accept(target));
      graphics.dispose();
      waiting.clear();
      waitingBytes = 0;
    }
  }
}
