package sketchbook.canvas;

import java.awt.geom.Rectangle2D;
import sketchbook.picture.DrawnShape;
import sketchbook.picture.Picture;

/**
 * A fill of the whole page in the background's colour, with which a sketch fades its trails. A
 * transparent canvas has no background, so there a wash wipes what is under it by its alpha. A plot
 * keeps its washes, which tell it what has faded.
 */
public final class Wash {
  /** What a vector file's note calls it. */
  public static final String NAME = "trails that fade on a transparent page";

  private Wash() {}

  public static boolean isOne(DrawnShape drawn, int background, Rectangle2D page) {
    // Half a pixel allows for rounding in the transform.
    return drawn.fill() != null
        && drawn.fill().getAlpha() > 0
        && drawn.fill().getRGB() << 8 == background << 8
        && drawn.covers(
            new Rectangle2D.Double(
                page.getX() + 0.5, page.getY() + 0.5, page.getWidth() - 1, page.getHeight() - 1));
  }

  /** Each alpha falls by at least 1, since rounding would leave a faint trail for ever. */
  public static void wipe(Picture picture, int alpha) {
    int[] pixels = picture.pixels();
    for (int i = 0; i < pixels.length; i++) {
      int before = pixels[i] >>> 24;
      int left = Math.min(before - 1, (before * (255 - alpha) + 127) / 255);
      pixels[i] = left <= 0 ? 0 : left << 24 | pixels[i] & 0xFFFFFF;
    }
    picture.touch();
  }
}
