package sketchbook.canvas.opengl;

import com.jogamp.opengl.GL;
import java.awt.Rectangle;
import java.nio.IntBuffer;
import java.util.stream.IntStream;
import sketchbook.BadInputException;
import sketchbook.picture.Picture;
import sketchbook.recipe.Size;

/**
 * A framebuffer of our own, which Processing does not know of. Boxes count from the bottom left, as
 * in OpenGL. Every method leaves the driver's bindings as it found them.
 */
final class Framebuffer implements AutoCloseable {
  static final int COLOUR = GL.GL_COLOR_BUFFER_BIT;
  static final int ALL = COLOUR | GL.GL_DEPTH_BUFFER_BIT | GL.GL_STENCIL_BUFFER_BIT;

  final Size size;

  private final GL gl;
  private final int[] name = new int[1];
  private final int[] stores = new int[2];
  private final int[] texture = new int[1];

  private Framebuffer(GL gl, Size size) {
    this.gl = gl;
    this.size = size;
    gl.glGenFramebuffers(1, name, 0);
  }

  /** One to draw on, with colour and depth. */
  static Framebuffer withSamples(GL gl, Size size, int samples) {
    Framebuffer made = new Framebuffer(gl, size);
    gl.glGenRenderbuffers(2, made.stores, 0);
    made.use(
        () -> {
          made.attach(made.stores[0], samples, GL.GL_RGBA8, GL.GL_COLOR_ATTACHMENT0);
          made.attach(
              made.stores[1],
              samples,
              GL.GL_DEPTH24_STENCIL8,
              GL.GL_DEPTH_ATTACHMENT,
              GL.GL_STENCIL_ATTACHMENT);
        });
    return made.checked();
  }

  private void attach(int store, int samples, int format, int... attachments) {
    gl.glBindRenderbuffer(GL.GL_RENDERBUFFER, store);
    gl.glRenderbufferStorageMultisample(
        GL.GL_RENDERBUFFER, samples > 1 ? samples : 0, format, size.width(), size.height());
    for (int attachment : attachments) {
      gl.glFramebufferRenderbuffer(GL.GL_FRAMEBUFFER, attachment, GL.GL_RENDERBUFFER, store);
    }
  }

  /** One whose pixels can be read, written and used as a texture. */
  static Framebuffer withTexture(GL gl, Size size) {
    Framebuffer made = new Framebuffer(gl, size);
    gl.glGenTextures(1, made.texture, 0);
    made.useTexture(
        () ->
            gl.glTexImage2D(
                GL.GL_TEXTURE_2D,
                0,
                GL.GL_RGBA8,
                size.width(),
                size.height(),
                0,
                GL.GL_RGBA,
                GL.GL_UNSIGNED_BYTE,
                null));
    made.setRepeating(false);
    made.use(
        () ->
            gl.glFramebufferTexture2D(
                GL.GL_FRAMEBUFFER, GL.GL_COLOR_ATTACHMENT0, GL.GL_TEXTURE_2D, made.texture(), 0));
    return made.checked();
  }

  private Framebuffer checked() {
    use(() -> check(gl.glCheckFramebufferStatus(GL.GL_FRAMEBUFFER)));
    return this;
  }

  static void check(int status) {
    if (status != GL.GL_FRAMEBUFFER_COMPLETE) {
      throw new BadInputException(
          "OpenGL could not make a canvas of that size (framebuffer status 0x"
              + Integer.toHexString(status)
              + "). Lower --size, --dpi or smooth(), or write an SVG or a PDF.");
    }
  }

  int name() {
    return name[0];
  }

  int texture() {
    return texture[0];
  }

  void setRepeating(boolean repeats) {
    int wrap = repeats ? GL.GL_REPEAT : GL.GL_CLAMP_TO_EDGE;
    useTexture(
        () -> {
          gl.glTexParameteri(GL.GL_TEXTURE_2D, GL.GL_TEXTURE_MIN_FILTER, GL.GL_LINEAR);
          gl.glTexParameteri(GL.GL_TEXTURE_2D, GL.GL_TEXTURE_WRAP_S, wrap);
          gl.glTexParameteri(GL.GL_TEXTURE_2D, GL.GL_TEXTURE_WRAP_T, wrap);
        });
  }

  static int integer(GL gl, int setting) {
    int[] value = new int[4];
    gl.glGetIntegerv(setting, value, 0);
    return value[0];
  }

  /** Runs work that draws on this one or reads from it. */
  void use(Runnable work) {
    bound(name(), name(), work);
  }

  private void bound(int read, int draw, Runnable work) {
    int oldRead = integer(gl, GL.GL_READ_FRAMEBUFFER_BINDING);
    int oldDraw = integer(gl, GL.GL_DRAW_FRAMEBUFFER_BINDING);
    gl.glBindFramebuffer(GL.GL_READ_FRAMEBUFFER, read);
    gl.glBindFramebuffer(GL.GL_DRAW_FRAMEBUFFER, draw);
    work.run();
    gl.glBindFramebuffer(GL.GL_READ_FRAMEBUFFER, oldRead);
    gl.glBindFramebuffer(GL.GL_DRAW_FRAMEBUFFER, oldDraw);
  }

  private void useTexture(Runnable work) {
    int old = integer(gl, GL.GL_TEXTURE_BINDING_2D);
    gl.glBindTexture(GL.GL_TEXTURE_2D, texture());
    work.run();
    gl.glBindTexture(GL.GL_TEXTURE_2D, old);
  }

  /** Copies {@link #COLOUR} or {@link #ALL} from a framebuffer of the same size. */
  void copyFrom(int other, int what) {
    blit(other, name(), what);
  }

  void copyTo(int other, int what) {
    blit(name(), other, what);
  }

  private void blit(int from, int to, int what) {
    boolean clipped = gl.glIsEnabled(GL.GL_SCISSOR_TEST);
    gl.glDisable(GL.GL_SCISSOR_TEST);
    int wide = size.width();
    int high = size.height();
    bound(
        from,
        to,
        () ->
            gl.getGL2ES3()
                .glBlitFramebuffer(0, 0, wide, high, 0, 0, wide, high, what, GL.GL_NEAREST));
    if (clipped) {
      gl.glEnable(GL.GL_SCISSOR_TEST);
    }
  }

  /** The pixels of a box, as Processing orders them. */
  Picture read(Rectangle box) {
    Picture picture = new Picture(new Size(box.width, box.height));
    IntBuffer pixels = IntBuffer.wrap(picture.pixels());
    use(
        () -> {
          // Java cannot collect garbage while the driver holds the array, so the wait comes first.
          gl.glFinish();
          gl.glReadPixels(
              box.x, box.y, box.width, box.height, GL.GL_RGBA, GL.GL_UNSIGNED_BYTE, pixels);
        });
    convert(picture);
    return picture;
  }

  /** The reverse of {@link #read}. It spoils the picture. */
  void write(Rectangle box, Picture picture) {
    convert(picture);
    IntBuffer pixels = IntBuffer.wrap(picture.pixels());
    useTexture(
        () ->
            gl.glTexSubImage2D(
                GL.GL_TEXTURE_2D,
                0,
                box.x,
                box.y,
                box.width,
                box.height,
                GL.GL_RGBA,
                GL.GL_UNSIGNED_BYTE,
                pixels));
  }

  /** From OpenGL's order to Processing's, or back: it swaps top and bottom, and red and blue. */
  private static void convert(Picture picture) {
    int[] pixels = picture.pixels();
    int width = picture.size().width();
    int height = picture.size().height();
    IntStream.range(0, (height + 1) / 2)
        .forEach(
            y -> {
              for (int x = 0, top = y * width, bottom = (height - 1 - y) * width; x < width; x++) {
                int upper = pixels[top + x];
                pixels[top + x] = swapRedAndBlue(pixels[bottom + x]);
                pixels[bottom + x] = swapRedAndBlue(upper);
              }
            });
  }

  private static int swapRedAndBlue(int pixel) {
    return pixel & 0xFF00FF00 | (pixel & 0xFF) << 16 | pixel >> 16 & 0xFF;
  }

  @Override
  public void close() {
    gl.glDeleteFramebuffers(1, name, 0);
    gl.glDeleteRenderbuffers(2, stores, 0);
    gl.glDeleteTextures(1, texture, 0);
  }
}
