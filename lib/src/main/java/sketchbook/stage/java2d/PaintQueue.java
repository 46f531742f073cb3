package sketchbook.stage.java2d;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import sketchbook.stage.DrawnShape;
import sketchbook.stage.Picture;

/**
 * An image that is painted late. Marks wait in a list until someone needs the pixels, so that those
 * which a background wipes first are never rasterised. That is what makes seeking quick.
 */
public final class PaintQueue {
  /** About as many points as may wait. It bounds the memory of a sketch that never clears. */
  private static final int MOST_WAITING = 1_000_000;

  private static final int POINTS_A_MARK = 16;

  private final Picture picture;
  private final Rectangle2D inside;
  private final List<DrawnShape> waiting = new ArrayList<>();
  private final boolean smooth;
  private int waitingPoints;
  private Integer waitingWipe;

  /** Marks stay within {@code inside}, or reach the edges if that is null. */
  PaintQueue(Picture picture, Rectangle2D inside, boolean smooth) {
    this.picture = picture;
    this.inside = inside;
    this.smooth = smooth;
  }

  /** A queue like this one, on another picture. */
  PaintQueue on(Picture other) {
    return new PaintQueue(other, inside, smooth);
  }

  Picture picture() {
    return picture;
  }

  void wipe(int colour) {
    waiting.clear();
    waitingPoints = 0;
    waitingWipe = colour;
  }

  void add(DrawnShape mark, int points) {
    waiting.add(mark);
    waitingPoints += POINTS_A_MARK + points;
    if (waitingPoints > MOST_WAITING) {
      develop();
    }
  }

  /** Gets ready for someone else to draw on the picture, anywhere. */
  void handOver() {
    develop();
    picture.touch();
  }

  /** Paints all that waits. */
  public void develop() {
    if (waitingWipe != null) {
      Arrays.fill(picture.pixels(), waitingWipe);
      picture.touch();
      waitingWipe = null;
    }
    if (!waiting.isEmpty()) {
      Graphics2D graphics = picture.image().createGraphics();
      graphics.setRenderingHint(
          RenderingHints.KEY_ANTIALIASING,
          smooth ? RenderingHints.VALUE_ANTIALIAS_ON : RenderingHints.VALUE_ANTIALIAS_OFF);
      graphics.setClip(inside);
      for (DrawnShape mark : waiting) {
        mark.paint(graphics);
        picture.touch(mark.reach());
      }
      graphics.dispose();
      waiting.clear();
      waitingPoints = 0;
    }
  }
}
