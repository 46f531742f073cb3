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
  private final Set<String> gaps = new TreeSet<>();
  private final Map<Bitmap, Bitmap> bitmaps = new HashMap<>();
  private final long lastGap;
  private long pixels;
  private Color background;
  private RasterOnly.Place place = RasterOnly.Place.NOWHERE;
  private long gapCount;

  /** {@code lastGap} is the number of the gap after which it wants the canvas's pixels. */
  DrawingRecorder(long lastGap) {
    this.lastGap = lastGap;
  }

  void wipe(Color colour) {
    background = colour;
    cover();
  }

  /** Forgets all but the background, since an image is about to hide it. */
  void cover() {
    gaps.clear();
    forget();
  }

  private void forget() {
    shapes.clear();
    bitmaps.clear();
    pixels = 0;
    place = RasterOnly.Place.NOWHERE;
  }

  /** Notes something that was drawn and has no vector form. */
  void gap(String what) {
    gaps.add(what);
    gapCount++;
    place = RasterOnly.Place.OVER;
  }

  /** The same for something that may lie anywhere among the shapes. */
  void gapAnywhere(String what) {
    gaps.add(what);
    place = RasterOnly.Place.ANYWHERE;
  }

  /** Whether it must be given the canvas's pixels before the next shape. */
  boolean wantsPixels() {
    return place == RasterOnly.Place.OVER && gapCount >= lastGap;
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
  Bitmap kept(Bitmap bitmap) {
    return bitmaps.computeIfAbsent(
        bitmap,
        first -> {
          pixels += first.picture().pixels().length;
          return first;
        });
  }

  DrawingRecorder copy() {
    DrawingRecorder copy = new DrawingRecorder(lastGap);
    copy.background = background;
    copy.shapes.addAll(shapes);
    copy.gaps.addAll(gaps);
    copy.place = place;
    copy.gapCount = gapCount;
    return copy;
  }

  Drawing drawing() {
    return new Drawing(
        background, List.copyOf(shapes), new RasterOnly(new TreeSet<>(gaps), place, gapCount));
  }
}
