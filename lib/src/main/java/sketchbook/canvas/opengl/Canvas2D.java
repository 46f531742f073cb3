package sketchbook.canvas.opengl;

import processing.core.PGraphics;
import processing.core.PImage;
import processing.opengl.PGraphics2D;
import processing.opengl.PShader;
import processing.opengl.Texture;

/** P2D, for a canvas or a buffer. Keep its overrides in step with {@link Canvas3D}'s. */
final class Canvas2D extends PGraphics2D {
  /** Makes is3D() true while tessellating, so that strokes stay lines and not triangles. */
  private boolean keepsLines;

  private OpenGlRenderer renderer() {
    return ((OffscreenGl) pgl).renderer;
  }

  @Override
  public boolean save(String file) {
    renderer().save(this, file);
    return true;
  }

  @Override
  public void background(PImage picture) {
    renderer().beforePixels(this, "background() of an image");
    super.background(picture);
  }

  @Override
  public void mask(PImage alpha) {
    if (primaryGraphics) {
      renderer().needPixels("mask()");
    }
    renderer().mask(() -> super.mask(alpha));
  }

  @Override
  public void copy(int sx, int sy, int sw, int sh, int dx, int dy, int dw, int dh) {
    renderer().beforePixels(this, "copy()");
    super.copy(sx, sy, sw, sh, dx, dy, dw, dh);
  }

  @Override
  public void copy(PImage from, int sx, int sy, int sw, int sh, int dx, int dy, int dw, int dh) {
    renderer().copy(this, from, () -> super.copy(from, sx, sy, sw, sh, dx, dy, dw, dh));
  }

  @Override
  protected void allocatePixels() {
    renderer().beforePixels(this, "pixels[], get(), set() or filter()");
    super.allocatePixels();
  }

  @Override
  protected void updatePixelSize() {
    super.updatePixelSize();
    ((OffscreenGl) pgl).hideSize();
  }

  @Override
  protected void loadTextureImpl(int sampling, boolean mipmap) {
    ((OffscreenGl) pgl).withRealSize(() -> super.loadTextureImpl(sampling, mipmap));
  }

  @Override
  protected void createPTexture() {
    renderer().beforePixels(this, "a shader's ppixels");
    super.createPTexture();
  }

  @Override
  protected void flushPolys() {
    if (polyShader != null) {
      renderer().beforeShader(this, polyShader);
    }
    super.flushPolys();
  }

  @Override
  public PShader loadShader(String file) {
    // Reports a missing file by name. Processing would only say that something is null.
    renderer().shaders.lines(file);
    return super.loadShader(file);
  }

  @Override
  public void filter(PShader shader) {
    renderer().filter(this, shader, () -> super.filter(shader));
  }

  @Override
  public Texture getTexture(PImage picture) {
    return super.getTexture(
        renderer().textureFor(this, picture, textureSampling, polyShader != null));
  }

  @Override
  protected void textLineImpl(char[] text, int start, int stop, float x, float y) {
    int mode = textMode;
    textMode = polyShader == null && renderer().outlinesText(this) ? SHAPE : mode;
    super.textLineImpl(text, start, stop, x, y);
    textMode = mode;
  }

  @Override
  public void beginRaw(PGraphics target) {
    if (raw instanceof SceneRecorder recorder) {
      recorder.beginCopy(target);
    } else {
      super.beginRaw(target);
    }
  }

  @Override
  public void endRaw() {
    if (raw instanceof SceneRecorder recorder) {
      recorder.endCopy();
    } else {
      super.endRaw();
    }
  }

  @Override
  public boolean is3D() {
    return keepsLines;
  }

  @Override
  protected void tessellate(int mode) {
    keepsLines = raw instanceof SceneRecorder && stroke;
    super.tessellate(mode);
    if (keepsLines) {
      // Processing draws a batch's lines after all its fills, so flush each shape to keep the
      // order.
      flush();
    }
    keepsLines = false;
  }
}
