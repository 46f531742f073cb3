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
 * A picture that is painted late. Drawing waits in a list until someone needs the pixels, so that
 * what a background wipes first is never rasterised. That is what makes seeking quick.
 */
final class PaintQueue {
  /** About as many bytes as may wait. It bounds the memory of a sketch that never clears. */
  private static final int MOST_BYTES = 32 << 20;

  private static final int BYTES_A_STEP = 512;
  private static final int BYTES_A_POINT = 32;

  private final Picture picture;
  private final Page page;
  private final boolean smooth;
  private final SpanCache cache;
  private final List<Consumer<Target>> waiting = new ArrayList<>();

  /** Null where there are none to close. */
  private final SeamCloser seams;

  private long waitingBytes;
  private Integer waitingBackground;

  /** Whether another picture has been given the steps since the last wipe. */
  private boolean stepsShared;

  /** The queue whose picture this one's must start from, until it has been fetched or wiped. */
  private PaintQueue under;

  /** Whether the picture is known to have no transparency, once all that waits is painted. */
  private boolean opaque;

  /** What a step paints with. {@code quick} is null where Java2D must do it all. */
  private record Target(Picture picture, Graphics2D graphics, OpaquePainter quick) {}

  /** {@code scaled} says whether the page's pixels are other than Processing's would be. */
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
   * A queue for drawing over this one's, on another picture. It must be {@link #detach}ed before
   * this one goes on.
   */
  PaintQueue on(Picture other) {
    PaintQueue over = new PaintQueue(other, page, smooth, seams != null, cache);
    over.under = this;
    over.opaque = opaque;
    return over;
  }

  /**
   * Takes what lies under it, so that any thread may flush it. If that began with a wipe, it takes
   * the steps and not the pixels, and the canvas itself may never be painted at all.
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

  /** A shape as it must be drawn to meet its neighbours. */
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
          target.picture.touch(shape.reach());
        },
        (long) points * BYTES_A_POINT);
  }

  /**
   * Adds any drawing.
   *
   * @param state the settings with which it is done
   * @param reach a box in the graphics' coordinates outside which it paints nothing, or null
   * @param bytes what it keeps from the collector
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
    if (waitingBytes > MOST_BYTES) {
      flush();
    }
  }

  /** Gets ready for someone else to draw on the picture, anywhere. */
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
