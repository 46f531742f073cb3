package sketchbook.canvas.raster;

import java.awt.Rectangle;
import java.util.Arrays;

/** A run of points and short lines in one blend mode, each as a known coverage at a place. */
public final class Stamps implements PaintStep {
  /** With more than this, they count as changing all of the picture. */
  private static final int FEW = 200;

  private final int mode;
  private final boolean opaque;
  private int[][] spans = new int[16][];

  /** For each stamp, the index of its first point's pixel and then its colour. */
  private int[] placesAndColours = new int[32];

  private int count;
  private int reach;

  public Stamps(int mode, boolean opaque) {
    this.mode = mode;
    this.opaque = opaque;
  }

  public boolean takes(int otherMode, boolean otherOpaque) {
    return mode == otherMode && opaque == otherOpaque;
  }

  /** {@code pixels} is how far from its place it may paint. */
  void add(int[] coverage, int place, int colour, int pixels) {
    if (count == spans.length) {
      spans = Arrays.copyOf(spans, 2 * count);
      placesAndColours = Arrays.copyOf(placesAndColours, 4 * count);
    }
    spans[count] = coverage;
    placesAndColours[2 * count] = place;
    placesAndColours[2 * count++ + 1] = colour;
    reach = Math.max(reach, pixels);
  }

  @Override
  public void paint(Painter painter) {
    int width = painter.picture().size().width();
    long from = (long) (painter.top - reach) * width;
    long to = (long) (painter.bottom + reach) * width;
    for (int i = 0; i < count; i++) {
      int place = placesAndColours[2 * i];
      if (place >= from && place < to) {
        painter.ink.set(placesAndColours[2 * i + 1], mode, opaque);
        painter.ink.paint(spans[i], place);
        if (count <= FEW) {
          painter
              .picture()
              .touch(
                  new Rectangle(
                      place % width - reach, place / width - reach, 2 * reach, 2 * reach));
        }
      }
    }
    if (count > FEW) {
      painter.picture().touch();
    }
  }

  @Override
  public boolean keepsToBand() {
    return true;
  }

  @Override
  public int gainInBands(int pictureHeight) {
    return count / 16;
  }
}
