package sketchbook.canvas.opengl;

import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import processing.core.PGraphics;
import processing.core.PImage;
import processing.opengl.PGraphics2D;
import processing.opengl.PShader;
import processing.opengl.Texture;
import sketchbook.canvas.opengl.PixelAccess.TextureUse;
import sketchbook.geometry.Vec;

/** P2D, for a canvas or a buffer. Keep its overrides in step with {@link Canvas3D}'s. */
final class Canvas2D extends PGraphics2D {
  /** Makes is3D() true while tessellating, so that strokes stay lines and not triangles. */
  private boolean keepsLines;

  private OpenGlRenderer renderer() {
    return OffscreenGl.of(this).renderer;
  }

  private PixelAccess pixelAccess() {
    return renderer().pixelAccess;
  }

  @Override
  public boolean save(String file) {
    renderer().save(this, file);
    return true;
  }

  @Override
  public void beginDraw() {
    super.beginDraw();
    if (drawing) {
      renderer().afterBeginDraw(this);
    }
  }

  @Override
  public void endDraw() {
    super.endDraw();
    OffscreenGl.of(this).afterEndDraw();
  }

  @Override
  public void background(PImage picture) {
    pixelAccess().needSketchSize(this);
    super.background(picture);
  }

  @Override
  public void mask(PImage alpha) {
    pixelAccess().mask(this, () -> super.mask(alpha));
  }

  @Override
  public void copy(int sx, int sy, int sw, int sh, int dx, int dy, int dw, int dh) {
    pixelAccess().needSketchSize(this);
    super.copy(sx, sy, sw, sh, dx, dy, dw, dh);
  }

  @Override
  public void copy(PImage from, int sx, int sy, int sw, int sh, int dx, int dy, int dw, int dh) {
    pixelAccess().beforeCopy(this, from);
    super.copy(from, sx, sy, sw, sh, dx, dy, dw, dh);
  }

  @Override
  public void blend(
      PImage from, int sx, int sy, int sw, int sh, int dx, int dy, int dw, int dh, int mode) {
    pixelAccess()
        .blend(this, from, (to, source) -> to.blend(source, sx, sy, sw, sh, dx, dy, dw, dh, mode));
    super.blend(from, sx, sy, sw, sh, dx, dy, dw, dh, mode);
  }

  @Override
  protected void allocatePixels() {
    pixelAccess().needSketchSize(this);
    super.allocatePixels();
  }

  @Override
  public PImage get(int x, int y, int w, int h) {
    return pixelAccess().withDetail(this, super.get(x, y, w, h), new Rectangle(x, y, w, h));
  }

  @Override
  protected void drawPixels(int x, int y, int w, int h) {
    pixelAccess().write(this, new Rectangle(x, y, w, h), () -> super.drawPixels(x, y, w, h));
  }

  @Override
  protected void updatePixelSize() {
    super.updatePixelSize();
    OffscreenGl.of(this).hideSize();
  }

  @Override
  protected void loadTextureImpl(int sampling, boolean mipmap) {
    OffscreenGl.of(this).withRealSize(() -> super.loadTextureImpl(sampling, mipmap));
  }

  @Override
  protected void createPTexture() {
    pixelAccess().needEnlarging(this, "a shader's ppixels");
    super.createPTexture();
  }

  @Override
  protected void flushPolys() {
    if (polyShader != null) {
      pixelAccess().beforeShader(this, polyShader);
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
    pixelAccess().filter(this, shader, () -> super.filter(shader));
  }

  @Override
  public Texture getTexture(PImage picture) {
    TextureUse use =
        new TextureUse(this, textureSampling, polyShader != null, picture == filterImage);
    return pixelAccess().texture(picture, use, super::getTexture);
  }

  @Override
  protected void imageImpl(
      PImage image, float x1, float y1, float x2, float y2, int u1, int v1, int u2, int v2) {
    Rectangle part = new Rectangle(u1, v1, u2 - u1, v2 - v1);
    Rectangle2D box = new Rectangle2D.Float(x1, y1, x2 - x1, y2 - y1);
    renderer()
        .routing
        .image(
            new BufferImage(this, image, part, box, polyShader != null),
            () -> super.imageImpl(image, x1, y1, x2, y2, u1, v1, u2, v2));
  }

  @Override
  protected void rectImpl(float x1, float y1, float x2, float y2) {
    renderer().routing.rect(this, x1, y1, x2, y2, polyShader != null);
  }

  @Override
  protected void textLineImpl(char[] text, int start, int stop, float x, float y) {
    renderer()
        .routing
        .text(
            this,
            new String(text, start, stop - start),
            new Vec(x, y),
            polyShader != null,
            () -> super.textLineImpl(text, start, stop, x, y));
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
  public void flush() {
    super.flush();
    SceneRecorder.noteStrokesEnd(this);
  }

  @Override
  protected void tessellate(int[] indices) {
    SceneRecorder.noteShape(this);
    super.tessellate(indices);
  }

  @Override
  protected void tessellate(int mode) {
    if (!(raw instanceof SceneRecorder) || !stroke) {
      SceneRecorder.noteShape(this);
      super.tessellate(mode);
      return;
    }
    Runnable dropAddedEdges = PendingGeometry.keepEdges(this);
    renderer().routing.drawOnly(this, Outputs.PIXELS, () -> super.tessellate(mode));
    dropAddedEdges.run();
    keepsLines = true;
    SceneRecorder.noteShape(this);
    renderer().routing.drawOnly(this, Outputs.VECTORS, () -> super.tessellate(mode));
    keepsLines = false;
  }
}
