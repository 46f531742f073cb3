package sketchbook.canvas.opengl;

import com.jogamp.opengl.GL;
import sketchbook.recipe.Size;

/** A copy of a framebuffer, with every sample and depth, kept by the driver. */
final class FramebufferCopy implements AutoCloseable {
  private final GL gl;
  private final int original;
  private final Size size;
  private final int[] copy = new int[1];
  private final int[] stores = new int[2];

  FramebufferCopy(GL gl, int original, Size size, int samples) {
    this.gl = gl;
    this.original = original;
    this.size = size;
    gl.glGenFramebuffers(1, copy, 0);
    gl.glGenRenderbuffers(2, stores, 0);
    gl.glBindFramebuffer(GL.GL_FRAMEBUFFER, copy[0]);
    attach(stores[0], samples, GL.GL_RGBA8, GL.GL_COLOR_ATTACHMENT0);
    attach(
        stores[1],
        samples,
        GL.GL_DEPTH24_STENCIL8,
        GL.GL_DEPTH_ATTACHMENT,
        GL.GL_STENCIL_ATTACHMENT);
    blit(original, copy[0]);
  }

  private void attach(int store, int samples, int format, int... attachments) {
    gl.glBindRenderbuffer(GL.GL_RENDERBUFFER, store);
    gl.glRenderbufferStorageMultisample(
        GL.GL_RENDERBUFFER, samples > 1 ? samples : 0, format, size.width(), size.height());
    for (int attachment : attachments) {
      gl.glFramebufferRenderbuffer(GL.GL_FRAMEBUFFER, attachment, GL.GL_RENDERBUFFER, store);
    }
  }

  void restore() {
    blit(copy[0], original);
  }

  private void blit(int from, int to) {
    boolean clipped = gl.glIsEnabled(GL.GL_SCISSOR_TEST);
    gl.glDisable(GL.GL_SCISSOR_TEST);
    gl.glBindFramebuffer(GL.GL_READ_FRAMEBUFFER, from);
    gl.glBindFramebuffer(GL.GL_DRAW_FRAMEBUFFER, to);
    int wide = size.width();
    int high = size.height();
    gl.getGL2ES3()
        .glBlitFramebuffer(
            0,
            0,
            wide,
            high,
            0,
            0,
            wide,
            high,
            GL.GL_COLOR_BUFFER_BIT | GL.GL_DEPTH_BUFFER_BIT | GL.GL_STENCIL_BUFFER_BIT,
            GL.GL_NEAREST);
    gl.glBindFramebuffer(GL.GL_FRAMEBUFFER, original);
    if (clipped) {
      gl.glEnable(GL.GL_SCISSOR_TEST);
    }
  }

  @Override
  public void close() {
    gl.glDeleteFramebuffers(1, copy, 0);
    gl.glDeleteRenderbuffers(2, stores, 0);
  }
}
