package sketchbook.canvas.opengl;

import java.awt.Color;
import java.nio.IntBuffer;
import processing.opengl.PGraphicsOpenGL;
import processing.opengl.PJOGL;
import sketchbook.recipe.Size;

/**
 * Processing's OpenGL binding, without a window. Each createGraphics() buffer has one, and the
 * sketch's canvas has a {@link MainCanvasGl}.
 */
class OffscreenGl extends PJOGL {
  /** A buffer has two textures, and several samples of colour and depth. */
  static final int BYTES_A_PIXEL = 32;

  OpenGlRenderer renderer;

  /** Null unless it is drawn at its own size and shown at a larger one. */
  LargeCopy large;

  /** The pixels that it had when it was last given a large copy, or found to need none. */
  Size copiedAt;

  /** Whether Processing is between beginDraw() and endDraw(). */
  boolean drawing;

  boolean normalBlendMode = true;
  boolean writesDepth = true;

  /** Null unless vectors are wanted. */
  SceneRecorder recorder;

  /** Real pixels to one of the sketch's units, or 0 for a buffer that has not been drawn on yet. */
  float scale;

  private boolean realSize;

  OffscreenGl(PGraphicsOpenGL graphics, OpenGlRenderer renderer) {
    super(graphics);
    this.renderer = renderer;
  }

  static OffscreenGl of(PGraphicsOpenGL graphics) {
    return (OffscreenGl) graphics.pgl;
  }

  void afterEndDraw() {
    drawing = false;
    if (large != null) {
      large.update();
    }
  }

  @Override
  protected float getPixelScale() {
    if (scale == 0 && graphics.width > 0) {
      scale = renderer.scaleOf(graphics);
    }
    return Math.max(scale, graphics.pixelDensity);
  }

  /** The ratio of real pixels to the pixels that the sketch asked for. */
  final float enlargement() {
    return getPixelScale() / graphics.pixelDensity;
  }

  /** Processing only prints a complaint, and then draws nothing. It can do without samples. */
  @Override
  public int checkFramebufferStatus(int target) {
    int status = super.checkFramebufferStatus(target);
    if (status != FRAMEBUFFER_INCOMPLETE_MULTISAMPLE) {
      Framebuffer.check(status);
    }
    return status;
  }

  @Override
  protected int getDepthBits() {
    return REQUESTED_DEPTH_BITS;
  }

  @Override
  protected int getStencilBits() {
    return REQUESTED_STENCIL_BITS;
  }

  @Override
  protected String[] loadVertexShader(String file) {
    return renderer.shaders.load(
        file, lines -> preprocessVertexSource(lines, getGLSLVersion(), getGLSLVersionSuffix()));
  }

  @Override
  protected String[] loadFragmentShader(String file) {
    return renderer.shaders.load(
        file, lines -> preprocessFragmentSource(lines, getGLSLVersion(), getGLSLVersionSuffix()));
  }

  @Override
  public void shaderSource(int shader, String source) {
    super.shaderSource(shader, renderer.shaders.adapted(shader, source));
  }

  @Override
  public void compileShader(int shader) {
    super.compileShader(shader);
    IntBuffer compiled = IntBuffer.allocate(1);
    getShaderiv(shader, COMPILE_STATUS, compiled);
    if (compiled.get(0) == 0) {
      throw renderer.shaders.failure(shader, getShaderInfoLog(shader));
    }
  }

  // Processing truncates the scale to an integer in each of the next three methods.

  /** Processing sets the viewport whenever it turns to another canvas or buffer. */
  @Override
  public void viewport(int x, int y, int width, int height) {
    renderer.shaders.enlargement = enlargement();
    viewportImpl(px(x), px(y), px(x + width) - px(x), px(y + height) - px(y));
  }

  @Override
  public void scissor(int x, int y, int width, int height) {
    gl.glScissor(px(x), px(y), px(x + width) - px(x), px(y + height) - px(y));
  }

  @Override
  public void drawTexture(
      int target,
      int id,
      int texW,
      int texH,
      int viewX,
      int viewY,
      int viewW,
      int viewH,
      int texX0,
      int texY0,
      int texX1,
      int texY1,
      int x0,
      int y0,
      int x1,
      int y1) {
    drawTexture(
        target, id, texW, texH, px(viewX), px(viewY), px(viewW), px(viewH), 1, texX0, texY0, texX1,
        texY1, px(x0), px(y0), px(x1), px(y1));
  }

  private int px(int units) {
    return (int) (getPixelScale() * units);
  }

  /** Makes a buffer's texture at its real size. At all other times the sketch sees its own. */
  void withRealSize(Runnable work) {
    realSize = true;
    work.run();
    realSize = false;
    hideSize();
  }

  void hideSize() {
    if (!realSize && !(this instanceof MainCanvasGl)) {
      graphics.pixelWidth = graphics.width * graphics.pixelDensity;
      graphics.pixelHeight = graphics.height * graphics.pixelDensity;
    }
  }

  @Override
  public void useProgram(int program) {
    super.useProgram(program);
    renderer.shaders.program = program;
  }

  @Override
  protected void activeTextureImpl(int texture) {
    renderer.largeCopies.lastUnit = Math.max(renderer.largeCopies.lastUnit, texture - TEXTURE0);
    super.activeTextureImpl(texture);
  }

  @Override
  public void blendFuncSeparate(int source, int target, int sourceAlpha, int targetAlpha) {
    normalBlendMode = source == SRC_ALPHA && target == ONE_MINUS_SRC_ALPHA;
    super.blendFuncSeparate(source, target, sourceAlpha, targetAlpha);
  }

  @Override
  public void blendFunc(int source, int target) {
    normalBlendMode = source == SRC_ALPHA && target == ONE_MINUS_SRC_ALPHA;
    super.blendFunc(source, target);
  }

  @Override
  public void depthMask(boolean writes) {
    writesDepth = writes;
    super.depthMask(writes);
  }

  @Override
  protected void clearBackground(
      float r, float g, float b, float a, boolean depth, boolean stencil) {
    super.clearBackground(r, g, b, a, depth, stencil);
    if (recorder != null) {
      recorder.scene.clearTo(background());
    }
  }

  /** The colour that background() has left, or null if it is transparent. */
  Color background() {
    return graphics.backgroundColor >>> 24 == 0 ? null : new Color(graphics.backgroundColor, true);
  }

  @Override
  public void clear(int what) {
    renderer.routing.draw(this, () -> super.clear(what));
  }

  @Override
  public void drawArraysImpl(int mode, int first, int count) {
    renderer.routing.draw(this, () -> super.drawArraysImpl(mode, first, count));
  }

  @Override
  public void drawElementsImpl(int mode, int count, int type, int offset) {
    renderer.routing.draw(this, () -> super.drawElementsImpl(mode, count, type, offset));
  }
}
