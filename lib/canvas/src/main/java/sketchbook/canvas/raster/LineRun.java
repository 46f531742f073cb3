package sketchbook.canvas.raster;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import sketchbook.picture.Picture;

/**
 * Points and lines that follow each other in one blend mode. A sketch may draw millions, so they
 * are held as numbers in arrays.
 */
public final class LineRun implements PaintStep {
  /** With more than one line to so many pixels, they count as changing all of the picture. */
  private static final int PIXELS_A_LINE = 2000;

  private final int mode;
  private final boolean opaque;

  /** For each line, its known coverage, or null if that must be worked out from {@link #ends}. */
  private int[][] stamps = new int[4][];

  /** For each line, its colour and the index of its first point's pixel. */
  private int[] coloursAndPlaces = new int[8];

  /** For each line with no stamp: x1, y1, x2, y2 and half its weight, in pixels. */
  private double[] ends = new double[0];

  private int count;
  private int endsUsed;

  /** How far from its place a stamp may paint. */
  private int reach;

  public LineRun(int mode, boolean opaque) {
    this.mode = mode;
    this.opaque = opaque;
  }

  public boolean takes(int otherMode, boolean otherOpaque) {
    return mode == otherMode && opaque == otherOpaque;
  }

  /** {@code pixels} is how far from its place it may paint. */
  void addStamp(int[] stamp, int place, int colour, int pixels) {
    if (count == stamps.length) {
      stamps = Arrays.copyOf(stamps, 4 * count);
      coloursAndPlaces = Arrays.copyOf(coloursAndPlaces, 8 * count);
    }
    stamps[count] = stamp;
    coloursAndPlaces[2 * count] = colour;
    coloursAndPlaces[2 * count++ + 1] = place;
    reach = Math.max(reach, pixels);
  }

  /** Adds a line with round ends, all of which is inside the picture. */
  void addRound(double[] line, double radius, int colour) {
    addStamp(null, 0, colour, 0);
    ends = endsUsed < ends.length ? ends : Arrays.copyOf(ends, 2 * endsUsed + 10);
    System.arraycopy(line, 0, ends, endsUsed, 4);
    ends[endsUsed + 4] = radius;
    endsUsed += 5;
  }

  @Override
  public void paint(Painter painter) {
    Picture picture = painter.picture();
    int width = picture.size().width();
    boolean few = count < picture.pixels().length / PIXELS_A_LINE;
    long from = (long) (painter.top - reach) * width;
    long to = (long) (painter.bottom + reach) * width;
    for (int i = 0, at = 0; i < count; i++) {
      int place = coloursAndPlaces[2 * i + 1];
      if (stamps[i] == null) {
        paintRound(painter, coloursAndPlaces[2 * i], at, few);
        at += 5;
      } else if (place >= from && place < to) {
        painter.ink.set(coloursAndPlaces[2 * i], mode, opaque);
        painter.ink.paint(stamps[i], place);
        if (few) {
          touch(picture, place % width, place / width, place % width, place / width, reach);
        }
      }
    }
    if (!few) {
      picture.touch();
    }
  }

  private void paintRound(Painter painter, int colour, int at, boolean few) {
    double radius = ends[at + 4];
    double upper = Math.min(ends[at + 1], ends[at + 3]) - radius;
    double lower = Math.max(ends[at + 1], ends[at + 3]) + radius;
    // The curves of a round end bulge a little beyond its circle.
    double border = 1 + radius / 100;
    if (lower + border < painter.top || upper - border > painter.bottom) {
      return;
    }
    double left = Math.min(ends[at], ends[at + 2]) - radius;
    double right = Math.max(ends[at], ends[at + 2]) + radius;
    painter.prefetch(left, upper, right, lower);
    painter.ink.set(colour, mode, opaque);
    painter.convex().line(ends[at], ends[at + 1], ends[at + 2], ends[at + 3], radius, painter.ink);
    if (few) {
      touch(painter.picture(), left, upper, right, lower, border);
    }
  }

  private static void touch(
      Picture picture, double left, double upper, double right, double lower, double border) {
    picture.touch(
        new Rectangle2D.Double(
            left - border, upper - border, right - left + 2 * border, lower - upper + 2 * border));
  }

  @Override
  public boolean keepsToBand() {
    return true;
  }

  @Override
  public int gainInBands(int pictureHeight) {
    return count / 16 + endsUsed / 20;
  }
}
