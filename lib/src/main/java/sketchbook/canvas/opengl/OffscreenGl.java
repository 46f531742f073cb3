package sketchbook.canvas.opengl;

import java.nio.IntBuffer;
import processing.opengl.PGraphicsOpenGL;
import processing.opengl.PJOGL;

/**
 * Processing's OpenGL binding, without a window. Each createGraphics() buffer has one, and the
 * sketch's canvas has a {@link MainCanvasGl}.
 */
class OffscreenGl extends PJOGL {
  OpenGlRenderer renderer;

  OffscreenGl(PGraphicsOpenGL graphics, OpenGlRenderer renderer) {
    super(graphics);
    this.renderer = renderer;
  }

  @Override
  protected float getPixelScale() {
    return graphics.pixelDensity;
  }

  /** The ratio of real pixels to the pixels that the sketch asked for. */
  final float enlargement() {
    return getPixelScale() / graphics.pixelDensity;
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

  /** Processing sets the viewport whenever it turns to another canvas or buffer. */
  @Override
  public void viewport(int x, int y, int width, int height) {
    renderer.shaders.enlargement = enlargement();
    super.viewport(x, y, width, height);
  }

  @Override
  public void useProgram(int program) {
    super.useProgram(program);
    renderer.shaders.program = program;
  }

  @Override
  public void drawArraysImpl(int mode, int first, int count) {
    renderer.shaders.beforeDrawing(this);
    super.drawArraysImpl(mode, first, count);
  }

  @Override
  public void drawElementsImpl(int mode, int count, int type, int offset) {
    renderer.shaders.beforeDrawing(this);
    super.drawElementsImpl(mode, count, type, offset);
  }
}
