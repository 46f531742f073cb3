package sketchbook.picture;

import java.awt.Rectangle;
import sketchbook.recipe.Size;

/**
 * Changes a picture's size. Each new pixel is the mean of the area that it covers, so an enlarged
 * pixel stays a crisp square, and a reduced picture does not shimmer.
 */
public final class Resampling {
  private Resampling() {}

  /** The old pixels under one new one, along one axis, and the weight of each. */
  private record SourcePixels(int first, float[] weights) {
    static SourcePixels[] of(int from, int to) {
      SourcePixels[] sources = new SourcePixels[to];
      for (int i = 0; i < to; i++) {
        // In these units a new pixel is `from` long, and an old one `to`.
        long start = (long) i * from;
        long end = start + from;
        int first = (int) (start / to);
        float[] weights = new float[(int) ((end - 1) / to) - first + 1];
        for (int k = 0; k < weights.length; k++) {
          long old = (long) (first + k) * to;
          weights[k] = (Math.min(end, old + to) - Math.max(start, old)) / (float) from;
        }
        sources[i] = new SourcePixels(first, weights);
      }
      return sources;
    }

    int mean(int[] pixels, int offset, int stride) {
      if (weights.length == 1) {
        return pixels[offset + first * stride];
      }
      float alpha = 0;
      float red = 0;
      float green = 0;
      float blue = 0;
      for (int k = 0; k < weights.length; k++) {
        int pixel = pixels[offset + (first + k) * stride];
        // A tiny minimum weight: some sketches leave alpha at 0 on an opaque canvas, and their
        // colours must still count.
        float weight = weights[k] * ((pixel >>> 24) + 1e-3f);
        alpha += weight;
        red += weight * (pixel >> 16 & 255);
        green += weight * (pixel >> 8 & 255);
        blue += weight * (pixel & 255);
      }
      return Math.round(alpha) << 24
          | Math.round(red / alpha) << 16
          | Math.round(green / alpha) << 8
          | Math.round(blue / alpha);
    }
  }

  public static Picture resized(Picture picture, Size size) {
    if (picture.size().equals(size)) {
      return picture;
    }
    Picture resized = new Picture(size);
    draw(picture, resized, resized.bounds());
    return resized;
  }

  /** Draws all of one picture into a box on another. */
  public static void draw(Picture from, Picture to, Rectangle box) {
    draw(from, to, box, box);
  }

  /** Draws all of one picture into a box on another, as far as that lies within a clip. */
  public static void draw(Picture from, Picture to, Rectangle box, Rectangle clip) {
    Rectangle seen = box.intersection(clip).intersection(to.bounds());
    Rectangle part = new Rectangle(seen.x - box.x, seen.y - box.y, seen.width, seen.height);
    if (box.getSize().equals(from.bounds().getSize())) {
      to.paste(from, part, seen.x, seen.y);
      return;
    }
    int fromWidth = from.size().width();
    int toWidth = to.size().width();
    SourcePixels[] columns = SourcePixels.of(fromWidth, box.width);
    SourcePixels[] rows = SourcePixels.of(from.size().height(), box.height);
    int[] source = from.pixels();
    int[] target = to.pixels();
    int[] row = new int[fromWidth];
    for (int y = part.y; y < part.y + part.height; y++) {
      int at = (box.y + y) * toWidth + seen.x;
      if (y > part.y && rows[y].first == rows[y - 1].first && rows[y].weights.length == 1) {
        System.arraycopy(target, at - toWidth, target, at, part.width);
        continue;
      }
      for (int x = 0; x < fromWidth; x++) {
        row[x] = rows[y].mean(source, x, fromWidth);
      }
      for (int x = 0; x < part.width; x++) {
        target[at + x] = columns[part.x + x].mean(row, 0, 1);
      }
    }
    to.touch(seen);
  }
}
