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
  /** Beyond both limits, as with video frames, images are flattened into one. */
  private static final int MAX_IMAGES = 32;

  private static final long MAX_PIXELS = 16_000_000;

  private final List<DrawnShape> shapes = new ArrayList<>();
  private final Set<String> rasterOnly = new TreeSet<>();
  private final Map<Bitmap, Bitmap> bitmaps = new HashMap<>();
  private final long flattenFrom;
  private long pixels;
  private Color background;
  private RasterOnly.Place place = RasterOnly.Place.NOWHERE;
  private long rasterOnlyCount;

  /** Once {@code flattenFrom} raster-only operations are counted, it asks for the pixels. */
  DrawingRecorder(long flattenFrom) {
    this.flattenFrom = flattenFrom;
  }

  void clearTo(Color colour) {
    background = colour;
    clearShapes();
  }

  /** Keeps only the background, as when an opaque image is about to cover the canvas. */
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

  /** Whether {@link #flatten} must be called before the next shape is added. */
  boolean wantsPixels() {
    return place == RasterOnly.Place.OVER && rasterOnlyCount >= flattenFrom;
  }

  /** Replaces all shapes so far with one image of the canvas. */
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
    return bitmaps.size() > MAX_IMAGES && pixels > MAX_PIXELS;
  }

  /** Returns one shared instance for all bitmaps with equal pixels. */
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
