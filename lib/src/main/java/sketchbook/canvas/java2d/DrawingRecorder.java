package sketchbook.canvas.java2d;

import java.awt.Color;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import sketchbook.picture.Bitmap;
import sketchbook.picture.Drawing;
import sketchbook.picture.DrawnShape;
import sketchbook.picture.RasterOnly;

/** Keeps the shapes that are visible on a canvas, for vector output. */
final class DrawingRecorder {
  /** Past both of these, images are a film and not a collage, and only their sum is kept. */
  private static final int MOST_IMAGES = 32;

  private static final long MOST_PIXELS = 16_000_000;

  private final List<DrawnShape> shapes = new ArrayList<>();
  private final Set<String> rasterOnly = new TreeSet<>();
  private final Map<Bitmap, Bitmap> bitmaps = new HashMap<>();
  private final long flattenFrom;
  private long pixels;
  private Color background;
  private RasterOnly.Place place = RasterOnly.Place.NOWHERE;
  private long rasterOnlyCount;

  /** {@code flattenFrom} is the number of the gap after which it wants the canvas's pixels. */
  DrawingRecorder(long flattenFrom) {
    this.flattenFrom = flattenFrom;
  }

  void clearTo(Color colour) {
    background = colour;
    clearShapes();
  }

  /** Forgets all but the background, since an image is about to hide it. */
  void clearShapes() {
    rasterOnly.clear();
    forget();
  }

  private void forget() {
    shapes.clear();
    bitmaps.clear();
    pixels = 0;
    place = RasterOnly.Place.NOWHERE;
  }

  /** Notes something that was drawn and has no vector form. */
  void noteRasterOnly(String what) {
    rasterOnly.add(what);
    rasterOnlyCount++;
    place = RasterOnly.Place.OVER;
  }

  /** The same for something that may lie anywhere among the shapes. */
  void noteRasterOnlyAnywhere(String what) {
    rasterOnly.add(what);
    place = RasterOnly.Place.ANYWHERE;
  }

  /** Whether it must be given the canvas's pixels before the next shape. */
  boolean wantsPixels() {
    return place == RasterOnly.Place.OVER && rasterOnlyCount >= flattenFrom;
  }

  /** Puts an image of the canvas in the place of all so far. */
  void flatten(DrawnShape canvas) {
    forget();
    shapes.add(canvas);
  }

  void add(DrawnShape drawn) {
    shapes.add(drawn);
    place = place == RasterOnly.Place.OVER ? RasterOnly.Place.BETWEEN : place;
  }

  /** Whether another image would be too many. */
  boolean isFull() {
    return bitmaps.size() > MOST_IMAGES && pixels > MOST_PIXELS;
  }

  /** The one that it keeps of all the images that look alike. */
  Bitmap intern(Bitmap bitmap) {
    return bitmaps.computeIfAbsent(
        bitmap,
        first -> {
          pixels += first.picture().pixels().length;
          return first;
        });
  }

  DrawingRecorder copy() {
    DrawingRecorder copy = new DrawingRecorder(flattenFrom);
    copy.background = background;
    copy.shapes.addAll(shapes);
    copy.rasterOnly.addAll(rasterOnly);
    copy.place = place;
    copy.rasterOnlyCount = rasterOnlyCount;
    return copy;
  }

  Drawing drawing() {
    return new Drawing(
        background,
        List.copyOf(shapes),
        new RasterOnly(new TreeSet<>(rasterOnly), place, rasterOnlyCount));
  }
}
