package sketchbook.canvas.java2d;

import processing.awt.PGraphicsJava2D;
import processing.core.PImage;
import sketchbook.canvas.Renderer;
import sketchbook.picture.Picture;
import sketchbook.recipe.Size;

/** What createGraphics() makes on the stage: Processing's own, but saved by the stage. */
public final class Java2DBuffer extends PGraphicsJava2D {
  private final Renderer.Client client;

  public Java2DBuffer(Renderer.Client client) {
    this.client = client;
  }

  @Override
  public boolean save(String file) {
    client.save(this::picture, false, format != RGB, file);
    return true;
  }

  private Picture picture() {
    Picture picture = new Picture(new Size(pixelWidth, pixelHeight));
    if (image != null) {
      getRaster().getDataElements(0, 0, pixelWidth, pixelHeight, picture.pixels());
    }
    return picture;
  }

  @Override
  public void copy(PImage from, int sx, int sy, int sw, int sh, int dx, int dy, int dw, int dh) {
    if (from instanceof Java2DCanvas canvas) {
      // Processing reads the canvas's image directly, so deferred drawing must be painted first.
      canvas.getRaster();
    }
    super.copy(from, sx, sy, sw, sh, dx, dy, dw, dh);
  }

  // Processing's own get and set share one static array between all threads.

  @Override
  public int get(int x, int y) {
    boolean inside = x >= 0 && y >= 0 && x < width && y < height;
    return inside ? ((int[]) getRaster().getDataElements(x, y, null))[0] : 0;
  }

  @Override
  public void set(int x, int y, int colour) {
    if (x >= 0 && y >= 0 && x < pixelWidth && y < pixelHeight) {
      getRaster().setDataElements(x, y, new int[] {colour});
    }
  }
}
