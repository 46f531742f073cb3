package sketchbook.canvas.opengl;

import com.jogamp.opengl.GL;
import java.awt.Rectangle;
import java.nio.IntBuffer;
import java.util.Arrays;
import processing.core.PImage;
import processing.opengl.PGL;
import sketchbook.canvas.SharpImages;
import sketchbook.picture.Picture;
import sketchbook.picture.Resampling;
import sketchbook.recipe.Size;

/**
 * The copy, at the output's scale, of a P2D or P3D canvas or buffer whose pixels the sketch works
 * on. Processing draws the small one as it always does, and each of its OpenGL calls that draws is
 * made again here. Boxes are given in the small one's pixels, from the top left.
 */
final class LargeCopy implements AutoCloseable {
  /** The name of Processing's framebuffer for the small one. */
  final int original;

  final Size size;

  /** What is drawn on. */
  final Framebuffer drawn;

  private final int samples;
  private final PGL pgl;
  private final GL gl;
  private final Size small;
  private final SharpImages copies;

  /** The large picture and the small one, both as they were at the last {@link #update}. */
  private final Framebuffer shown;

  private final Framebuffer shownSmall;
  private boolean isOutOfDate = true;

  /**
   * Copies the framebuffer that is being drawn on, which has only just been cleared.
   *
   * @param pgl the main canvas's. A buffer's own would keep that buffer from being collected.
   */
  LargeCopy(OffscreenGl pgl, Size small, Size size, SharpImages copies) {
    this.pgl = pgl;
    this.small = small;
    this.size = size;
    this.copies = copies;
    gl = pgl.gl;
    original = Framebuffer.integer(gl, GL.GL_DRAW_FRAMEBUFFER_BINDING);
    samples = Framebuffer.integer(gl, GL.GL_SAMPLES);
    drawn = Framebuffer.withSamples(gl, size, samples);
    shown = Framebuffer.withTexture(gl, size);
    shownSmall = Framebuffer.withTexture(gl, small);
    repeat(() -> gl.glClear(Framebuffer.ALL));
  }

  /** Whether Processing is drawing on the small one now. */
  boolean isCurrent() {
    return Framebuffer.integer(gl, GL.GL_DRAW_FRAMEBUFFER_BINDING) == original;
  }

  /** Large pixels to a small one, along a side. */
  float factor() {
    return (float) size.width() / small.width();
  }

  /** Runs a call that draws, on this copy and within the enlarged viewport and clip. */
  void repeat(Runnable drawing) {
    Rectangle viewport = box(GL.GL_VIEWPORT);
    Rectangle clip = box(GL.GL_SCISSOR_BOX);
    limitTo(enlarged(viewport), enlarged(clip));
    drawn.use(drawing);
    limitTo(viewport, clip);
    isOutOfDate = true;
  }

  private Rectangle box(int setting) {
    IntBuffer box = IntBuffer.allocate(4);
    gl.glGetIntegerv(setting, box);
    return new Rectangle(box.get(0), box.get(1), box.get(2), box.get(3));
  }

  private void limitTo(Rectangle viewport, Rectangle clip) {
    gl.glViewport(viewport.x, viewport.y, viewport.width, viewport.height);
    gl.glScissor(clip.x, clip.y, clip.width, clip.height);
  }

  private Rectangle enlarged(Rectangle box) {
    double across = (double) size.width() / small.width();
    double up = (double) size.height() / small.height();
    int x = (int) Math.round(box.x * across);
    int y = (int) Math.round(box.y * up);
    return new Rectangle(
        x,
        y,
        (int) Math.round(box.getMaxX() * across) - x,
        (int) Math.round(box.getMaxY() * up) - y);
  }

  /** Brings the texture up to date with what has been drawn, as Processing does with its own. */
  Framebuffer update() {
    if (isOutOfDate) {
      shown.copyFrom(drawn.name(), Framebuffer.COLOUR);
      shownSmall.copyFrom(original, Framebuffer.COLOUR);
      isOutOfDate = false;
    }
    return shown;
  }

  /** Call when {@link #drawn} has been changed other than through {@link #repeat}. */
  void markChanged() {
    isOutOfDate = true;
  }

  /** The name of its texture. */
  int texture(boolean repeats) {
    shown.setRepeating(repeats);
    return shown.texture();
  }

  /** The large pixels for a box of the sketch's pixels[], with what it has written there. */
  Picture read(int[] pixels, Rectangle box) {
    Picture large = shown.read(enlarged(fromBottom(box)));
    Picture before = shownSmall.read(fromBottom(box));
    Picture after = Picture.of(pixels, small.width(), box);
    if (!Arrays.equals(before.pixels(), after.pixels())) {
      copies.carryOver(before, after, large, small);
    }
    return large;
  }

  /**
   * Takes over a box of the sketch's pixels[]. Outside beginDraw() and endDraw(), Processing puts
   * them only in a smoothed buffer's texture, and so does this.
   */
  void write(int[] pixels, Rectangle box, boolean isDrawing) {
    if (isDrawing) {
      update();
    }
    Rectangle large = enlarged(fromBottom(box));
    shown.write(large, read(pixels, box));
    shownSmall.write(fromBottom(box), Picture.of(pixels, small.width(), box));
    if (isDrawing || samples <= 1) {
      boolean blends = gl.glIsEnabled(GL.GL_BLEND);
      gl.glDisable(GL.GL_BLEND);
      repeat(() -> drawTexture(large.x, large.y, large.x + large.width, large.y + large.height));
      if (blends) {
        gl.glEnable(GL.GL_BLEND);
      }
    }
    isOutOfDate = true;
  }

  /** Gives the large form of pixels that are about to be written. */
  void expect(PImage pixels, PImage large) {
    Picture picture = Resampling.resized(pictureOf(large), size);
    shown.write(picture.bounds(), picture);
    shownSmall.write(new Rectangle(small.width(), small.height()), pictureOf(pixels));
  }

  static Picture pictureOf(PImage image) {
    return Picture.of(
        image.pixels, image.pixelWidth, new Rectangle(image.pixelWidth, image.pixelHeight));
  }

  private void drawTexture(int left, int bottom, int right, int top) {
    pgl.drawTexture(
        GL.GL_TEXTURE_2D, shown.texture(), size.width(), size.height(), left, bottom, right, top);
  }

  private Rectangle fromBottom(Rectangle box) {
    return new Rectangle(box.x, small.height() - box.y - box.height, box.width, box.height);
  }

  @Override
  public void close() {
    drawn.close();
    shown.close();
    shownSmall.close();
  }
}
