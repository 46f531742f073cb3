package sketchbook.canvas.opengl;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL2ES2;
import com.jogamp.opengl.GL2ES3;
import com.jogamp.opengl.GLOffscreenAutoDrawable;
import java.awt.Color;
import java.awt.Rectangle;
import java.nio.Buffer;
import java.nio.IntBuffer;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import processing.opengl.PGraphicsOpenGL;
import processing.opengl.Texture;
import sketchbook.picture.Picture;
import sketchbook.recipe.Size;

/** The binding for a sketch's main canvas, which may be scaled and transparent. */
final class MainCanvasGl extends OffscreenGl {

  boolean transparent;
  boolean discarding;
  private boolean keepsSamples;

  /** Deletions that wait until this context is current again. */
  private final Queue<Runnable> garbage = new ConcurrentLinkedQueue<>();

  MainCanvasGl(PGraphicsOpenGL graphics, OpenGlRenderer renderer) {
    super(graphics, renderer);
    scale = 1;
  }

  void start(GLOffscreenAutoDrawable drawable) {
    getGL(drawable);
    init(drawable);
    reqNumSamples = smoothToSamples(graphics.smooth);
    enableFBOLayer();
  }

  /** Call after making the context current on this thread. */
  void resume() {
    setThread(Thread.currentThread());
    while (!garbage.isEmpty()) {
      garbage.remove().run();
    }
  }

  /** Processing keeps this object in a static list, and through it would keep the whole sketch. */
  void releaseSketch() {
    graphics = null;
    sketch = null;
    renderer = null;
    garbage.clear();
  }

  int largestSide() {
    return Math.min(
        Framebuffer.integer(gl, MAX_TEXTURE_SIZE),
        Framebuffer.integer(gl, GL.GL_MAX_RENDERBUFFER_SIZE));
  }

  @Override
  protected float getPixelScale() {
    return scale;
  }

  @Override
  protected void initFBOLayer() {
    // There is no window to copy from.
  }

  @Override
  protected void beginRender() {
    if (!fboLayerCreated
        && PGraphicsOpenGL.OPENGL_RENDERER.matches("(?i).*(llvmpipe|softpipe).*")) {
      // Mesa's software renderer takes minutes to filter a texture that is seen edge on.
      PGraphicsOpenGL.anisoSamplingSupported = false;
    }
    // Without multisampling, the last frame must be copied in even if background() was called.
    clearColor &= isMultisampled();
    if (transparent) {
      disable(BLEND);
    }
    if (large != null) {
      renderer.largeCopies.pair(glColorTex.get(frontTex), large.texture(false));
    }
    super.beginRender();
    enable(BLEND);
    hideScale();
  }

  @Override
  protected void syncBackTexture() {
    // A clip() that is still in force would keep the rest of the frame from being seen.
    boolean clipped = isEnabled(SCISSOR_TEST);
    disable(SCISSOR_TEST);
    super.syncBackTexture();
    if (clipped) {
      enable(SCISSOR_TEST);
    }
    hideScale();
  }

  /** Resets the sketch's pixelWidth and pixelHeight, which Processing set to the real size. */
  private void hideScale() {
    sketch.setSize(sketch.width, sketch.height);
  }

  @Override
  protected Texture wrapBackTexture(Texture texture) {
    return resized(texture, super.wrapBackTexture(texture));
  }

  @Override
  protected Texture wrapFrontTexture(Texture texture) {
    return resized(texture, super.wrapFrontTexture(texture));
  }

  /** Processing gives a new wrapper the size in units, so a filter would see only a corner. */
  private Texture resized(Texture old, Texture wrapped) {
    if (old == null) {
      wrapped.init(
          fboWidth,
          fboHeight,
          wrapped.glName,
          TEXTURE_2D,
          RGBA,
          fboWidth,
          fboHeight,
          NEAREST,
          NEAREST,
          CLAMP_TO_EDGE,
          CLAMP_TO_EDGE);
      wrapped.invertedY(true);
    }
    return wrapped;
  }

  @Override
  protected void readPixelsImpl(
      int x, int y, int width, int height, int format, int type, Buffer buffer) {
    renderer.pixelAccess.needSketchSize(graphics);
    super.readPixelsImpl(x, y, width, height, format, type, buffer);
  }

  /** A shader reads the last frame's pixels. */
  @Override
  protected void bindFrontTexture() {
    renderer.pixelAccess.needEnlarging(graphics, "a shader's ppixels");
    super.bindFrontTexture();
  }

  @Override
  protected void clearBackground(
      float r, float g, float b, float a, boolean depth, boolean stencil) {
    if (!discarding) {
      super.clearBackground(r, g, b, a, depth, stencil);
    }
  }

  @Override
  Color background() {
    return transparent ? null : new Color(graphics.backgroundColor);
  }

  @Override
  public void clearColor(float r, float g, float b, float a) {
    float kept = transparent ? 0 : 1;
    super.clearColor(r * kept, g * kept, b * kept, a * kept);
  }

  /** Processing sums alphas when blending, which is wrong on a transparent canvas. */
  @Override
  public void blendFuncSeparate(int source, int target, int sourceAlpha, int targetAlpha) {
    super.blendFuncSeparate(
        source, target, sourceAlpha, transparent ? ONE_MINUS_SRC_ALPHA : targetAlpha);
  }

  /** Has a fill take its alpha's share off what is under it. */
  void wipe(Runnable filling) {
    int colour = graphics.fillColor;
    boolean stroke = graphics.stroke;
    blendColor(0, 0, 0, (colour >>> 24) / 255f);
    blendEquation(FUNC_REVERSE_SUBTRACT);
    blendFunc(ONE, GL2ES2.GL_ONE_MINUS_CONSTANT_ALPHA);
    // Rounding would leave a faint trail for ever, so every fourth frame takes 1 more.
    graphics.fillColor = sketch.frameCount % 4 == 0 ? 0x01010101 : 0;
    graphics.stroke = false;
    filling.run();
    graphics.flush();
    graphics.fillColor = colour;
    graphics.stroke = stroke;
    blendEquation(FUNC_ADD);
    blendFuncSeparate(SRC_ALPHA, ONE_MINUS_SRC_ALPHA, ONE, ONE);
  }

  @Override
  public void drawArraysImpl(int mode, int first, int count) {
    if (!keepsSamples) {
      super.drawArraysImpl(mode, first, count);
    }
  }

  @Override
  public void drawElementsImpl(int mode, int count, int type, int offset) {
    if (!discarding) {
      super.drawElementsImpl(mode, count, type, offset);
    }
  }

  /** Puts the top left of the canvas into a box on a picture, as RGBA and upside down. */
  void read(Picture target, Rectangle box) {
    if (drawing) {
      syncBackTexture();
    }
    bindFramebufferImpl(FRAMEBUFFER, large != null ? large.update().name() : getReadFramebuffer());
    // Java cannot collect garbage while the driver holds the array, so the wait comes first.
    finish();
    int stride = target.size().width();
    pixelStorei(GL2ES3.GL_PACK_ROW_LENGTH, stride);
    gl.glReadPixels(
        0,
        (large != null ? large.size.height() : fboHeight) - box.height,
        box.width,
        box.height,
        RGBA,
        UNSIGNED_BYTE,
        IntBuffer.wrap(target.pixels()).position(box.y * stride + box.x));
    pixelStorei(GL2ES3.GL_PACK_ROW_LENGTH, 0);
    bindFramebufferImpl(FRAMEBUFFER, drawing ? getDrawFramebuffer() : 0);
  }

  /** Draws more on the last frame. What that frame cleared decides how the next one starts. */
  void resumeFrame(Runnable work) {
    boolean[] cleared = {clearColor, clearDepth, clearStencil};
    // The samples still hold that frame. Copying its pixels over them would move their edges.
    keepsSamples = isMultisampled();
    graphics.beginDraw();
    keepsSamples = false;
    work.run();
    clearColor |= cleared[0];
    clearDepth |= cleared[1];
    clearStencil |= cleared[2];
    graphics.endDraw();
  }

  /** Draws between two frames. With {@code restore}, colour and depth are then put back. */
  void drawOverlay(Runnable work, boolean restore) {
    if (!restore) {
      resumeFrame(work);
      return;
    }
    resumeFrame(
        () -> {
          Size size = new Size(fboWidth, fboHeight);
          if (large == null) {
            undoing(getDrawFramebuffer(), size, work);
          } else {
            undoing(
                getDrawFramebuffer(), size, () -> undoing(large.drawn.name(), large.size, work));
            large.markChanged();
          }
          clearColor = false;
          clearDepth = false;
          clearStencil = false;
        });
  }

  private void undoing(int framebuffer, Size size, Runnable work) {
    try (Framebuffer saved = Framebuffer.withSamples(gl, size, numSamples)) {
      saved.copyFrom(framebuffer, Framebuffer.ALL);
      work.run();
      saved.copyTo(framebuffer, Framebuffer.ALL);
    }
  }

  // Processing frees garbage-collected objects in whichever sketch's context is current, so those
  // of this context may have to wait.
  private void whenCurrent(Runnable deletion) {
    if (context.isCurrent()) {
      deletion.run();
    } else if (graphics != null) {
      garbage.add(deletion);
    }
  }

  private void whenCurrent(int count, IntBuffer names, BiConsumer<Integer, IntBuffer> deletion) {
    IntBuffer copy = IntBuffer.allocate(count).put(0, names, names.position(), count);
    whenCurrent(() -> deletion.accept(count, copy));
  }

  @Override
  public void deleteTextures(int count, IntBuffer names) {
    whenCurrent(count, names, super::deleteTextures);
  }

  @Override
  public void deleteBuffers(int count, IntBuffer names) {
    whenCurrent(count, names, super::deleteBuffers);
  }

  @Override
  public void deleteFramebuffers(int count, IntBuffer names) {
    whenCurrent(count, names, super::deleteFramebuffers);
  }

  @Override
  public void deleteRenderbuffers(int count, IntBuffer names) {
    whenCurrent(count, names, super::deleteRenderbuffers);
  }

  @Override
  public void deleteProgram(int program) {
    whenCurrent(() -> super.deleteProgram(program));
  }

  @Override
  public void deleteShader(int shader) {
    whenCurrent(() -> super.deleteShader(shader));
  }
}
