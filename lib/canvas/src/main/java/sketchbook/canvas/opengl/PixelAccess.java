package sketchbook.canvas.opengl;

import java.awt.Rectangle;
import java.util.function.BiConsumer;
import java.util.function.Function;
import processing.core.PImage;
import processing.opengl.PGraphicsOpenGL;
import processing.opengl.PShader;
import processing.opengl.Texture;
import sketchbook.canvas.Renderer;
import sketchbook.canvas.SharpImages;
import sketchbook.canvas.SharpSource;

/**
 * What is done when a P2D or P3D sketch works on pixels. It must see those of its own size, so the
 * run is started again at that size. A {@link LargeCopy} keeps the picture sharp, except with a
 * shader that depends on the grid of pixels: then the picture is enlarged.
 */
final class PixelAccess {
  /**
   * What a sketch gives to textureSampling() for blocks. Processing keeps its own name for it
   * hidden.
   */
  private static final int POINT_SAMPLING = 2;

  /** Whether any buffer or image has a larger texture than the sketch knows of. */
  boolean hasLargeTextures;

  /** Whether a shader is filtering the main canvas. */
  boolean filtering;

  private final OpenGlRenderer renderer;
  private final Renderer.Client client;
  private final SharpImages copies;
  private boolean masking;

  PixelAccess(OpenGlRenderer renderer, Renderer.Client client, SharpImages copies) {
    this.renderer = renderer;
    this.client = client;
    this.copies = copies;
  }

  /** Call before the sketch reads or writes the pixels of a canvas, a buffer or any image. */
  void needSketchSize(PImage image) {
    need(image, null);
  }

  /** Has an image drawn small and enlarged, for a call that cannot be repeated on a large copy. */
  void needEnlarging(PImage image, String call) {
    need(image, call);
    renderer.routing.noteRasterOnly(image, "pixels[] and filters");
  }

  private void need(PImage image, String enlargedBy) {
    if (image instanceof PGraphicsOpenGL graphics) {
      OffscreenGl gl = OffscreenGl.of(graphics);
      boolean needed = gl.enlargement() != 1 || enlargedBy != null && gl.large != null;
      if (gl instanceof MainCanvasGl && (needed || renderer.hasMargin())) {
        client.needSketchSize(enlargedBy);
      } else if (needed) {
        client.needSketchSizeBuffers(enlargedBy);
      }
    }
  }

  /** Adds the large copy's detail to what get() has taken from a box. */
  PImage withDetail(PGraphicsOpenGL from, PImage taken, Rectangle box) {
    OffscreenGl gl = OffscreenGl.of(from);
    Rectangle inside = box.intersection(new Rectangle(from.pixelWidth, from.pixelHeight));
    if (gl.large == null || inside.isEmpty()) {
      return taken;
    } else if (gl.drawing) {
      gl.large.update();
    }
    Rectangle place =
        new Rectangle(inside.x - box.x, inside.y - box.y, inside.width, inside.height);
    return copies.withDetail(taken, place, gl.large.read(from.pixels, inside), gl.large.factor());
  }

  /** Runs Processing's drawing of a box of pixels[], and carries them over to the large copy. */
  void write(PGraphicsOpenGL to, Rectangle box, Runnable drawing) {
    OffscreenGl gl = OffscreenGl.of(to);
    carryOver(to, box, gl.drawing);
    renderer.routing.sendTo(new Outputs(true, false, false), drawing);
  }

  private void carryOver(PGraphicsOpenGL to, Rectangle box, boolean isDrawing) {
    renderer.routing.noteRasterOnly(to, "pixels[] and filters");
    LargeCopy large = OffscreenGl.of(to).large;
    if (large != null && !box.isEmpty()) {
      large.write(to.pixels, box, isDrawing);
    }
  }

  /** Does a blend() for the large copy, which shows it when Processing draws pixels[]. */
  void blend(PGraphicsOpenGL to, PImage from, BiConsumer<PImage, PImage> blend) {
    LargeCopy large = OffscreenGl.of(to).large;
    if (large != null) {
      PImage all = to.get();
      blend.accept(all, from == to ? all : from instanceof PGraphicsOpenGL ? from.get() : from);
      if (all instanceof SharpSource source) {
        source.sharpImage().ifPresent(sharp -> large.expect(all, sharp));
      }
    }
  }

  /** Processing's copy() counts in the pixels of both textures. */
  void beforeCopy(PGraphicsOpenGL to, PImage from) {
    needSketchSize(from);
    if (!(to.pgl instanceof MainCanvasGl)) {
      needSketchSize(to);
    }
  }

  void mask(PGraphicsOpenGL graphics, Runnable mask) {
    if (graphics.pgl instanceof MainCanvasGl) {
      needSketchSize(graphics);
    }
    masking = true;
    mask.run();
    masking = false;
  }

  /**
   * How an image is about to be used.
   *
   * @param isFromCanvas whether it is what filter() or copy() has just taken from the canvas itself
   */
  record TextureUse(PGraphicsOpenGL on, int sampling, boolean inShader, boolean isFromCanvas) {}

  /** Loads an image's texture, and pairs it with its large form if it has one. */
  Texture texture(PImage picture, TextureUse use, Function<PImage, Texture> loading) {
    check(picture, use);
    if (picture instanceof PGraphicsOpenGL buffer && buffer.isModified() && buffer.pixels != null) {
      Rectangle box = new Rectangle(buffer.getModifiedX1(), buffer.getModifiedY1(), 0, 0);
      box.add(buffer.getModifiedX2(), buffer.getModifiedY2());
      carryOver(buffer, box, false);
    }
    Texture texture = loading.apply(picture);
    if (texture == null) {
      return null;
    }
    int large = texture.glName;
    if (use.isFromCanvas && OffscreenGl.of(use.on).large != null) {
      large = OffscreenGl.of(use.on).large.update().texture();
    } else if (picture instanceof PGraphicsOpenGL buffer && OffscreenGl.of(buffer).large != null) {
      large = OffscreenGl.of(buffer).large.texture(texture.usingRepeat());
    } else if (use.sampling != POINT_SAMPLING && picture instanceof SharpSource source) {
      large = source.sharpImage().map(loading).orElse(texture).glName;
      hasLargeTextures |= large != texture.glName;
    }
    renderer.largeCopies.pair(texture.glName, large);
    return texture;
  }

  private void check(PImage picture, TextureUse use) {
    if (picture == renderer.graphics()) {
      needEnlarging(picture, "an image of the canvas");
      return;
    } else if (use.inShader && !masking && use.on != renderer.graphics()) {
      // Simulations pass their cells from buffer to buffer this way, one to a pixel.
      need(picture, "a shader that draws one buffer into another");
    }
    if (!filtering) {
      renderer.routing.noteRasterOnly(use.on, "images and textures");
      if (use.sampling == POINT_SAMPLING && picture != use.on) {
        need(picture, "textureSampling()");
      }
    }
  }

  void beforeShader(PGraphicsOpenGL on, PShader shader) {
    renderer.routing.noteRasterOnly(on, "shaders");
    if (hasLargeTextures && readsNeighbours(on, shader)) {
      client.needSketchSizeBuffers("a shader's texOffset");
    }
  }

  /** A shader that uses texOffset depends on the resolution. */
  private static boolean readsNeighbours(PGraphicsOpenGL on, PShader shader) {
    shader.init();
    return on.pgl.getUniformLocation(shader.glProgram, "texOffset") >= 0;
  }

  void filter(PGraphicsOpenGL graphics, PShader shader, Runnable filter) {
    renderer.routing.noteRasterOnly(graphics, "pixels[] and filters");
    if (graphics == renderer.graphics()) {
      if (readsNeighbours(graphics, shader)) {
        needEnlarging(graphics, "a filter's texOffset");
      }
      graphics.flush();
      filtering = true;
    }
    filter.run();
    filtering = false;
  }
}
