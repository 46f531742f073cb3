package sketchbook.canvas.raster;

import java.awt.Rectangle;
import java.awt.geom.PathIterator;

/**
 * The coverage of an outline that each level line crosses at most twice, such as an ellipse, a
 * triangle or a line with round ends. It samples where Java2D does, 8 rows and 256 columns to a
 * pixel, and rounds as Java2D does. It is quicker because two crossings need no sorting. It is for
 * one thread at a time.
 */
final class ConvexCoverage {
  /** Takes a run of pixels in a row. One that is not wholly covered is one pixel long. */
  interface Spans {
    void paint(int first, int length, int share);
  }

  private static final int ROWS = 8;
  private static final int COLUMNS = 256;

  /** How far along its tangent a control point lies, for a quarter of a circle of radius 1. */
  private static final double QUARTER = 4 * (Math.sqrt(2) - 1) / 3;

  // A curve's steps are halved while they bend by this many columns, and doubled up to that many.
  private static final double TOO_BENT = 256;
  private static final double NEARLY_STRAIGHT = 256 * (double) 0.2f;

  private final int width;
  private final int height;

  /** For each row of samples, the column where the outline crosses it going down, and going up. */
  private final int[][] crossings;

  /** For each pixel of a row, by how many samples its coverage exceeds its left neighbour's. */
  private final int[] changes;

  private final double[] points = new double[6];

  // The rows of samples that are wanted, and those that the outline has reached.
  private int wantedFrom;
  private int wantedTo;
  private int from;
  private int to;

  // The end of the outline so far, in samples.
  private double x;
  private double y;
  private int row;

  private int direction;
  private int turns;

  ConvexCoverage(Rectangle picture) {
    width = picture.width;
    height = picture.height;
    crossings = new int[2][ROWS * height];
    changes = new int[width + 2];
  }

  /** Limits what follows to some rows of pixels. */
  void keepTo(int top, int bottom) {
    wantedFrom = ROWS * top;
    wantedTo = ROWS * bottom;
  }

  /**
   * Covers the inside of a path, in pixels. Returns false, with nothing done, if the path is of
   * another kind or leaves the picture: Java2D cuts curves at the edge, which moves their steps.
   */
  boolean fill(PathIterator path, Spans out) {
    if (path.isDone() || path.currentSegment(points) != PathIterator.SEG_MOVETO || !areInside(1)) {
      return false;
    }
    double startX = points[0];
    double startY = points[1];
    moveTo(startX, startY);
    for (path.next(); !path.isDone() && turns <= 2; path.next()) {
      int kind = path.currentSegment(points);
      if (kind == PathIterator.SEG_CUBICTO && areInside(3)) {
        curveTo(points[0], points[1], points[2], points[3], points[4], points[5]);
      } else if (kind == PathIterator.SEG_LINETO && areInside(1)) {
        lineTo(points[0], points[1]);
      } else if (kind == PathIterator.SEG_CLOSE) {
        lineTo(startX, startY);
      } else {
        return false;
      }
    }
    lineTo(startX, startY);
    if (turns <= 2) {
      cover(out);
    }
    return turns <= 2;
  }

  private boolean areInside(int count) {
    boolean inside = true;
    for (int i = 0; i < 2 * count; i += 2) {
      inside &= points[i] > 1 && points[i] < width - 1;
      inside &= points[i + 1] > 1 && points[i + 1] < height - 1;
    }
    return inside;
  }

  /** Covers a line with round ends. All of it must be inside the picture. */
  void line(double x1, double y1, double x2, double y2, double radius, Spans out) {
    double across = x1 == x2 && y1 == y2 ? 1 : x2 - x1;
    double down = y2 - y1;
    double length = Math.sqrt(across * across + down * down);
    double sideX = down * radius / length;
    double sideY = -(across * radius) / length;
    moveTo(x1 + sideX, y1 + sideY);
    sideAndEnd(x2, y2, sideX, sideY);
    sideAndEnd(x1, y1, -sideX, -sideY);
    cover(out);
  }

  /** Goes straight to a place beside a centre, and then half way round the centre. */
  private void sideAndEnd(double centreX, double centreY, double sideX, double sideY) {
    double pullX = QUARTER * sideX;
    double pullY = QUARTER * sideY;
    double nearX = centreX + sideX;
    double nearY = centreY + sideY;
    double tipX = centreX - sideY;
    double tipY = centreY + sideX;
    double farX = centreX - sideX;
    double farY = centreY - sideY;
    lineTo(nearX, nearY);
    curveTo(nearX - pullY, nearY + pullX, tipX + pullX, tipY + pullY, tipX, tipY);
    curveTo(tipX - pullX, tipY - pullY, farX - pullY, farY + pullX, farX, farY);
  }

  /** Follows a closed run of Bezier curves, in either direction, for {@link #coverAround}. */
  void trace(double[] curves, boolean backward) {
    int step = backward ? -2 : 2;
    int at = backward ? curves.length - 2 : 0;
    moveTo(curves[at], curves[at + 1]);
    for (int left = curves.length / 6; left > 0; left--, at += 3 * step) {
      curveTo(
          curves[at + step],
          curves[at + step + 1],
          curves[at + 2 * step],
          curves[at + 2 * step + 1],
          curves[at + 3 * step],
          curves[at + 3 * step + 1]);
    }
  }

  /** Covers what has been traced here, but for a hole that lies wholly inside it. */
  void coverAround(ConvexCoverage hole, Spans out) {
    int[] steps = changes;
    for (int top = from; top < to; top = (top | ROWS - 1) + 1) {
      int bottom = Math.min(to, (top | ROWS - 1) + 1);
      int leftmost = Integer.MAX_VALUE;
      int rightmost = 0;
      for (int at = top; at < bottom; at++) {
        addSamples(crossings[1][at], crossings[0][at]);
        leftmost = Math.min(leftmost, crossings[1][at]);
        rightmost = Math.max(rightmost, crossings[0][at]);
      }
      for (int at = Math.max(top, hole.from); at < Math.min(bottom, hole.to); at++) {
        addSamples(hole.crossings[1][at], hole.crossings[0][at]);
      }
      int samples = 0;
      for (int at = leftmost >> 8, end = (rightmost >> 8) + 1; at <= end; at++) {
        samples += steps[at];
        steps[at] = 0;
        int share = samples * 255 + 512 >> 11;
        if (share > 0) {
          out.paint(top / ROWS * width + at, 1, share);
        }
      }
    }
  }

  /** Counts the samples between two columns, or takes them off if {@code right} is the lesser. */
  private void addSamples(int left, int right) {
    changes[left >> 8] += COLUMNS - (left & 255);
    changes[(left >> 8) + 1] += left & 255;
    changes[right >> 8] -= COLUMNS - (right & 255);
    changes[(right >> 8) + 1] -= right & 255;
  }

  private void moveTo(double pixelX, double pixelY) {
    x = COLUMNS * pixelX;
    y = ROWS * pixelY - 0.5;
    row = (int) Math.ceil(y);
    from = row;
    to = row;
    direction = 0;
    turns = -1;
  }

  private void lineTo(double pixelX, double pixelY) {
    edgeTo(COLUMNS * pixelX, ROWS * pixelY - 0.5);
  }

  /** Follows a Bezier curve in straight steps, each a power of two of its parameter long. */
  private void curveTo(double x1, double y1, double x2, double y2, double x3, double y3) {
    double endX = COLUMNS * x3;
    double endY = ROWS * y3 - 0.5;
    Steps across = new Steps(x, COLUMNS * x1, COLUMNS * x2, endX);
    Steps down = new Steps(y, ROWS * y1 - 0.5, ROWS * y2 - 0.5, endY);
    for (int left = Steps.FIRST_COUNT; ; left--) {
      for (; left % 2 == 0 && across.bend(down) <= NEARLY_STRAIGHT; left /= 2) {
        across.lengthen();
        down.lengthen();
      }
      for (; across.bend(down) >= TOO_BENT; left *= 2) {
        across.shorten();
        down.shorten();
      }
      if (left == 1) {
        break;
      }
      edgeTo(x + across.next(), y + down.next());
    }
    edgeTo(endX, endY);
  }

  /** The first three differences of a cubic curve along one axis. */
  private static final class Steps {
    static final int FIRST_COUNT = 4;

    private double first;
    private double second;
    private double third;

    Steps(double start, double control1, double control2, double end) {
      double linear = 3 * (control1 - start);
      double middle = 3 * (control2 - control1);
      double square = middle - linear;
      double cube = end - start - middle;
      third = 2 * (3 * cube) / 64;
      second = third + square / 8;
      first = cube / 64 + square / 16 + linear / 4;
    }

    double bend(Steps down) {
      return Math.abs(second) + Math.abs(down.second) * (COLUMNS / ROWS);
    }

    void lengthen() {
      first = 2 * first + second;
      second = 4 * (second + third);
      third *= 8;
    }

    void shorten() {
      third /= 8;
      second = second / 4 - third;
      first = (first - second) / 2;
    }

    double next() {
      double step = first;
      first += second;
      second += third;
      return step;
    }
  }

  private void edgeTo(double nextX, double nextY) {
    int nextRow = (int) Math.ceil(nextY);
    if (nextRow != row) {
      int heading = nextRow > row ? 1 : -1;
      turns += heading == direction ? 0 : 1;
      direction = heading;
      double slope = (x - nextX) / (y - nextY);
      if (heading > 0) {
        cross(crossings[0], row, nextRow, x + (row - y) * slope, slope);
      } else {
        cross(crossings[1], nextRow, row, nextX + (nextRow - nextY) * slope, slope);
      }
      row = nextRow;
      from = Math.min(from, row);
      to = Math.max(to, row);
    }
    x = nextX;
    y = nextY;
  }

  /** Steps down an edge in whole numbers with 31 bits of fraction, to the nearest column. */
  private void cross(int[] columns, int top, int bottom, double topX, double slope) {
    int start = Math.max(top, wantedFrom);
    long step = (long) (0x1p32 * slope) >> 1;
    long place = ((long) (0x1p32 * topX) + Integer.MAX_VALUE >> 1) + (start - top) * step;
    for (int at = start, end = Math.min(bottom, wantedTo); at < end; at++, place += step) {
      columns[at] = (int) (place >> 31);
    }
  }

  private void cover(Spans out) {
    int end = Math.min(to, wantedTo);
    for (int at = Math.max(from, wantedFrom); at < end; at = (at | ROWS - 1) + 1) {
      coverRow(at, Math.min(end, (at | ROWS - 1) + 1), out);
    }
  }

  /** Adds up the rows of samples that fall in one row of pixels. */
  private void coverRow(int top, int bottom, Spans out) {
    int[] steps = changes;
    int leftmost = Integer.MAX_VALUE;
    int rightmost = 0;
    int firstEnd = Integer.MAX_VALUE;
    for (int at = top; at < bottom; at++) {
      int left = Math.min(crossings[0][at], crossings[1][at]);
      int right = Math.max(crossings[0][at], crossings[1][at]);
      addSamples(left, right);
      leftmost = Math.min(leftmost, left);
      rightmost = Math.max(rightmost, right);
      firstEnd = Math.min(firstEnd, right);
    }
    int rowStart = top / ROWS * width;
    int samples = 0;
    for (int at = leftmost >> 8; at <= rightmost >> 8; ) {
      samples += steps[at];
      steps[at] = 0;
      int length = samples == ROWS * COLUMNS ? (firstEnd >> 8) - at : 1;
      int share = samples * 255 + 512 >> 11;
      if (share > 0) {
        out.paint(rowStart + at, length, share);
      }
      at += length;
    }
    steps[(rightmost >> 8) + 1] = 0;
  }
}
