package sketchbook.picture;

import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBufferInt;
import java.awt.image.DirectColorModel;
import java.awt.image.Raster;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntPredicate;
import sketchbook.recipe.Size;

/**
 * An ARGB image that knows where it may differ from another of its size. Each cell of a grid has a
 * stamp, which a copy takes along and a change renews, so cells with equal stamps hold equal
 * pixels. That spares a growing picture from being copied and compared whole for every frame.
 */
public final class Picture {
  // Both are even, so that no cell splits a pair of pixels that share their colour in video.
  private static final int CELL_WIDTH = 32;
  private static final int CELL_HEIGHT = 12;

  private static final AtomicLong STAMPS = new AtomicLong();

  private final BufferedImage image;
  private final int columns;
  private final long[] stamps;

  /** Whether every stamp is due for renewal. That waits, since set() asks for it at each pixel. */
  private boolean allTouched = true;

  /** A transparent picture. */
  public Picture(Size size) {
    this(new BufferedImage(size.checked().width(), size.height(), BufferedImage.TYPE_INT_ARGB));
  }

  /** A picture whose pixels are these very ones. */
  public static Picture around(int[] pixels, Size size) {
    DirectColorModel colours = (DirectColorModel) ColorModel.getRGBdefault();
    return new Picture(
        new BufferedImage(
            colours,
            Raster.createPackedRaster(
                new DataBufferInt(pixels, pixels.length),
                size.width(),
                size.height(),
                size.width(),
                colours.getMasks(),
                null),
            false,
            null));
  }

  private Picture(BufferedImage image) {
    this.image = image;
    Size size = new Size(image.getWidth(), image.getHeight());
    columns = (size.width() + CELL_WIDTH - 1) / CELL_WIDTH;
    stamps = new long[columns * ((size.height() + CELL_HEIGHT - 1) / CELL_HEIGHT)];
  }

  /** A copy of a part of some pixels, whose rows are {@code width} long. */
  public static Picture of(int[] pixels, int width, Rectangle part) {
    Picture picture = new Picture(new Size(part.width, part.height));
    for (int row = 0; row < part.height; row++) {
      System.arraycopy(
          pixels, (part.y + row) * width + part.x, picture.pixels(), row * part.width, part.width);
    }
    return picture;
  }

  public Size size() {
    return new Size(image.getWidth(), image.getHeight());
  }

  /** Whoever draws on it must also {@link #touch} the picture. */
  public BufferedImage image() {
    return image;
  }

  /** These pixels with no alpha, as most exports have them. It is also much quicker to show. */
  public BufferedImage opaque() {
    return new BufferedImage(
        new DirectColorModel(24, 0xFF0000, 0xFF00, 0xFF),
        image
            .getRaster()
            .createWritableChild(
                0, 0, image.getWidth(), image.getHeight(), 0, 0, new int[] {0, 1, 2}),
        false,
        null);
  }

  /** The image's own pixels, not a copy. */
  public int[] pixels() {
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }

  /** Notes that any pixel may have changed. */
  public void touch() {
    allTouched = true;
  }

  private synchronized void renewStamps() {
    if (allTouched) {
      Arrays.fill(stamps, STAMPS.incrementAndGet());
      allTouched = false;
    }
  }

  /** Notes that the pixels in an area may have changed. */
  public void touch(Rectangle2D area) {
    if (Double.isNaN(area.getMaxX() + area.getMaxY())) {
      touch();
      return;
    }
    long stamp = STAMPS.incrementAndGet();
    int left = (int) Math.max(0, area.getMinX() / CELL_WIDTH);
    int right = (int) Math.min(columns, area.getMaxX() / CELL_WIDTH + 1);
    int bottom = (int) Math.min(stamps.length / columns, area.getMaxY() / CELL_HEIGHT + 1);
    for (int row = (int) Math.max(0, area.getMinY() / CELL_HEIGHT);
        row < bottom && left < right;
        row++) {
      Arrays.fill(stamps, row * columns + left, row * columns + right, stamp);
    }
  }

  /** Strips that hold every pixel in which this differs from another picture, and perhaps more. */
  public List<Rectangle> changedStrips(Picture other) {
    renewStamps();
    other.renewStamps();
    return strips(cell -> stamps[cell] != other.stamps[cell]);
  }

  private List<Rectangle> strips(IntPredicate wanted) {
    List<Rectangle> strips = new ArrayList<>();
    for (int cell = 0; cell < stamps.length; cell++) {
      if (wanted.test(cell)) {
        int left = cell % columns * CELL_WIDTH;
        int top = cell / columns * CELL_HEIGHT;
        while ((cell + 1) % columns != 0 && wanted.test(cell + 1)) {
          cell++;
        }
        int right = Math.min(image.getWidth(), (cell % columns + 1) * CELL_WIDTH);
        strips.add(
            new Rectangle(left, top, right - left, Math.min(CELL_HEIGHT, image.getHeight() - top)));
      }
    }
    return strips;
  }

  /**
   * Becomes one colour. Cells that are so already cost nothing, here or to whoever compares them.
   */
  public void fill(int colour) {
    renewStamps();
    // Stamps of changes are positive, so each colour has one of its own.
    long plain = -1 - Integer.toUnsignedLong(colour);
    int[] pixels = pixels();
    for (Rectangle strip : strips(cell -> stamps[cell] != plain)) {
      for (int y = strip.y; y < strip.y + strip.height; y++) {
        int at = y * image.getWidth() + strip.x;
        Arrays.fill(pixels, at, at + strip.width, colour);
      }
    }
    Arrays.fill(stamps, plain);
  }

  /**
   * Takes a part of another picture, with its corner at a place. What falls outside either is left
   * out.
   */
  public void paste(Picture other, Rectangle part, int x, int y) {
    Rectangle box = part.intersection(other.bounds());
    box.translate(x - part.x, y - part.y);
    box = box.intersection(bounds());
    for (int row = box.y; row < box.y + box.height && box.width > 0; row++) {
      int from = (row - y + part.y) * other.image.getWidth() + box.x - x + part.x;
      System.arraycopy(other.pixels(), from, pixels(), row * image.getWidth() + box.x, box.width);
    }
    touch(box);
  }

  public Rectangle bounds() {
    return new Rectangle(image.getWidth(), image.getHeight());
  }

  /** Becomes the same as another picture. */
  public void copy(Picture other) {
    int[] from = other.pixels();
    int[] to = pixels();
    for (Rectangle strip : changedStrips(other)) {
      for (int y = strip.y; y < strip.y + strip.height; y++) {
        int at = y * image.getWidth() + strip.x;
        System.arraycopy(from, at, to, at, strip.width);
      }
    }
    System.arraycopy(other.stamps, 0, stamps, 0, stamps.length);
  }
}
