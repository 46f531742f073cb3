package sketchbook.canvas;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import sketchbook.picture.Bitmap;
import sketchbook.picture.Blend;
import sketchbook.picture.Drawing;
import sketchbook.picture.DrawnShape;
import sketchbook.picture.RasterOnly;

/** Keeps the shapes that are visible on a canvas, for vector output. */
public final class DrawingRecorder {
  /** Beyond both limits, as with video frames, images are flattened into one. */
  private static final int MAX_IMAGES = 32;

  private static final long MAX_PIXELS = 16_000_000;

  /** Beyond this, as with a buffer that is fed back into itself, a buffer counts as an image. */
  private static final long MAX_BUFFER_SHAPES = 500_000;

  private static final int MAX_DEPTH = 64;

  /** A shape, or those of a buffer. */
  public interface Entry {
    /** Adds its shapes, or names what it has found to have no vector form. */
    void addTo(List<DrawnShape> all, Set<String> rasterOnly);
  }

  /** A new list after each clearing, since {@link BufferShapes} keep the old one. */
  private List<Entry> shapes = new ArrayList<>();

  /** How many shapes the entries come to, and how many of them are from buffers. */
  private long size;

  private long fromBuffers;
  private int depth;
  private boolean blends;
  private final Set<String> rasterOnly = new TreeSet<>();
  private final Map<Bitmap, Bitmap> bitmaps = new HashMap<>();
  private final long flattenFrom;
  private long pixels;
  private Color background;
  private RasterOnly.Place place = RasterOnly.Place.NOWHERE;
  private long rasterOnlyCount;

  /** Once {@code flattenFrom} raster-only operations are counted, it asks for the pixels. */
  public DrawingRecorder(long flattenFrom) {
    this.flattenFrom = flattenFrom;
  }

  public void clearTo(Color colour) {
    background = colour;
    clearShapes();
  }

  /** Keeps only the background, as when an opaque image is about to cover the canvas. */
  public void clearShapes() {
    rasterOnly.clear();
    forget();
  }

  private void forget() {
    shapes = new ArrayList<>();
    size = 0;
    fromBuffers = 0;
    depth = 0;
    blends = false;
    bitmaps.clear();
    pixels = 0;
    place = RasterOnly.Place.NOWHERE;
  }

  /** Notes something that was drawn and has no vector form. */
  public void noteRasterOnly(String what) {
    rasterOnly.add(what);
    rasterOnlyCount++;
    place = RasterOnly.Place.OVER;
  }

  /** Notes something that has no vector form, and may lie anywhere among the shapes. */
  public void noteRasterOnlyAnywhere(String what) {
    rasterOnly.add(what);
    place = RasterOnly.Place.ANYWHERE;
  }

  /** Whether {@link #flatten} must be called before the next shape is added. */
  public boolean wantsPixels() {
    return place == RasterOnly.Place.OVER && rasterOnlyCount >= flattenFrom;
  }

  /** Replaces all shapes so far with one image of the canvas. */
  public void flatten(DrawnShape canvas) {
    forget();
    add(canvas);
  }

  public void add(DrawnShape drawn) {
    blends |= drawn.effects().blend() != Blend.NORMAL;
    add((all, names) -> all.add(drawn), 1);
  }

  /** {@code count} is about how many shapes it comes to. */
  public void add(Entry entry, long count) {
    shapes.add(entry);
    size += count;
    place = place == RasterOnly.Place.OVER ? RasterOnly.Place.BETWEEN : place;
  }

  /** With {@code once}, what the same buffer has drawn in the same place before is dropped. */
  public void add(BufferShapes buffer, boolean once) {
    if (once
        && shapes.stream()
            .anyMatch(entry -> entry instanceof BufferShapes earlier && buffer.repeats(earlier))) {
      List<Entry> kept = new ArrayList<>();
      for (Entry entry : shapes) {
        if (entry instanceof BufferShapes earlier && buffer.repeats(earlier)) {
          size -= earlier.size();
          fromBuffers -= earlier.size();
        } else {
          kept.add(entry);
        }
      }
      shapes = kept;
    }
    fromBuffers += buffer.size();
    add(buffer, buffer.size());
  }

  /**
   * Whether a buffer's shapes can stand for its image. If so, this counts them as nested one
   * deeper. An image fades and blends as a whole, where its shapes would each do so by themselves.
   * A plot has no use for images, and takes the shapes even so.
   *
   * @param tint null for none
   * @param hasEffect whether the image is drawn in a way that shapes cannot be, or holds more than
   *     them
   */
  public boolean takes(DrawingRecorder buffer, Integer tint, boolean hasEffect, boolean plotted) {
    boolean asImage = hasEffect || tint != null && tint >>> 24 < 255 || !buffer.isPlainShapes();
    boolean fits =
        (plotted || !asImage)
            && buffer.depth < MAX_DEPTH
            && (fromBuffers == 0 || fromBuffers + (plotted ? 0 : buffer.size) <= MAX_BUFFER_SHAPES)
            && buffer.fromBuffers <= MAX_BUFFER_SHAPES;
    depth = fits ? Math.max(depth, buffer.depth + 1) : depth;
    return fits;
  }

  /**
   * Adds a buffer's background. One that covers {@code canvas}, which may be null, becomes the
   * canvas's own, and so a plot's paper. Any other goes to {@code asShape}.
   */
  public void addBackground(DrawnShape fill, Rectangle2D canvas, Consumer<DrawnShape> asShape) {
    if (canvas != null && fill.hasOpaqueFill() && fill.covers(canvas)) {
      clearTo(fill.fill());
    } else {
      asShape.accept(fill);
    }
  }

  /** Whether its shapes alone give its picture, also when they are drawn over another. */
  private boolean isPlainShapes() {
    return rasterOnly.isEmpty() && (!blends || background != null && background.getAlpha() == 255);
  }

  /** Null if it is transparent. */
  public Color background() {
    return background;
  }

  public BufferShapes placed(
      AffineTransform where, Rectangle part, Shape clip, Integer tint, String layer) {
    return new BufferShapes(shapes, shapes.size(), size, where, part, clip, tint, layer);
  }

  /** Whether another image would be too many. */
  public boolean isFull() {
    return bitmaps.size() > MAX_IMAGES && pixels > MAX_PIXELS;
  }

  /** Returns one shared instance for all bitmaps with equal pixels. */
  public Bitmap intern(Bitmap bitmap) {
    return bitmaps.computeIfAbsent(
        bitmap,
        first -> {
          pixels += first.picture().pixels().length;
          return first;
        });
  }

  public DrawingRecorder copy() {
    DrawingRecorder copy = new DrawingRecorder(flattenFrom);
    copy.background = background;
    copy.shapes.addAll(shapes);
    copy.rasterOnly.addAll(rasterOnly);
    copy.place = place;
    copy.rasterOnlyCount = rasterOnlyCount;
    return copy;
  }

  public Drawing drawing() {
    List<DrawnShape> all = new ArrayList<>();
    Set<String> names = new TreeSet<>();
    shapes.forEach(entry -> entry.addTo(all, names));
    RasterOnly.Place where = names.isEmpty() ? place : RasterOnly.Place.ANYWHERE;
    names.addAll(rasterOnly);
    return new Drawing(background, List.copyOf(all), new RasterOnly(names, where, rasterOnlyCount));
  }
}
