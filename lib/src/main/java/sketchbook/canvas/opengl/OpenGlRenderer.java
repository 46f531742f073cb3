package sketchbook.canvas.opengl;

import com.jogamp.opengl.GLContext;
import com.jogamp.opengl.GLOffscreenAutoDrawable;
import java.awt.Color;
import java.awt.Rectangle;
import java.util.Optional;
import processing.core.PConstants;
import processing.core.PGraphics;
import processing.core.PImage;
import processing.opengl.PGraphicsOpenGL;
import processing.opengl.PShader;
import sketchbook.BadInputException;
import sketchbook.canvas.Renderer;
import sketchbook.canvas.SharpSource;
import sketchbook.canvas.java2d.Java2DBuffer;
import sketchbook.canvas.java2d.SharpCopies;
import sketchbook.picture.Drawing;
import sketchbook.picture.Page;
import sketchbook.picture.Picture;
import sketchbook.recipe.Size;

/** The stage's renderer for P2D and P3D. Closing it frees its context and all made in it. */
public final class OpenGlRenderer implements Renderer {
  /** From this enlargement on, letters are drawn as shapes, since their textures would blur. */
  private static final float OUTLINE_TEXT_FROM = 1.2f;

  /** A buffer has two textures, and several samples of colour and depth. */
  private static final int BYTES_A_PIXEL = 32;

  /**
   * What a sketch gives to textureSampling() for blocks. Processing keeps its own name for it
   * hidden.
   */
  private static final int POINT_SAMPLING = 2;

  final Shaders shaders;

  private final Client client;
  private final GLOffscreenAutoDrawable drawable;
  private final PGraphicsOpenGL canvas;
  private final MainCanvasGl gl;

  /** Null unless vectors are wanted. */
  private final SceneRecorder recorder;

  private final SharpCopies copies;
  private Page page;

  /**
   * Whether any buffer, or the sharp copy of an image, has a larger texture than the sketch knows
   * of.
   */
  private boolean hasLargeTextures;

  private boolean copying;
  private boolean masking;
  private boolean filtering;

  private OpenGlRenderer(Client client, GLOffscreenAutoDrawable drawable) {
    this.client = client;
    this.drawable = drawable;
    copies = new SharpCopies(client.options());
    shaders = new Shaders(client.sketch(), this::isEnlarged);
    boolean flat = client.sketch().sketchRenderer().equals(PConstants.P2D);
    canvas = flat ? new Canvas2D() : new Canvas3D();
    gl = new MainCanvasGl(canvas, this);
    gl.transparent = client.options().transparent();
    canvas.pgl = gl;
    canvas.setParent(client.sketch());
    canvas.setPrimary(true);
    recorder =
        client.options().traced()
            ? new SceneRecorder(canvas, this::isRecording, !client.isPlot())
            : null;
    if (recorder != null) {
      canvas.beginRaw(recorder);
    }
  }

  /** Fails with advice if the machine has no OpenGL. */
  public static Renderer open(Client client) {
    OpenGlRenderer renderer = new OpenGlRenderer(client, OpenGlDriver.open());
    renderer.perform(() -> renderer.gl.start(renderer.drawable));
    return renderer;
  }

  @Override
  public void perform(Runnable work) {
    GLContext context = drawable.getContext();
    if (context.isCurrent()) {
      work.run();
      return;
    }
    OpenGlLock.run(
        () -> {
          context.makeCurrent();
          try {
            if (gl.context != null) {
              gl.resume();
            }
            work.run();
          } finally {
            context.release();
          }
        });
  }

  @Override
  public PGraphics graphics() {
    return canvas;
  }

  @Override
  public void layOut(Page next) {
    boolean resizing = page != null;
    boolean drawing = gl.drawing;
    if (drawing) {
      canvas.endDraw();
    }
    page = next;
    Size units = next.units();
    Rectangle box = box();
    gl.scale =
        (float) Math.max((double) box.width / units.width(), (double) box.height / units.height());
    while ((int) (gl.scale * units.width()) < box.width
        || (int) (gl.scale * units.height()) < box.height) {
      gl.scale = Math.nextUp(gl.scale);
    }
    checkSize();
    copies.layOut(client.hasOwnSizeBuffers() ? Page.scaled(units, 1) : next, gl.largestSide());
    canvas.setSize(units.width(), units.height());
    if (resizing) {
      gl.resetFBOLayer();
    }
    if (drawing) {
      canvas.beginDraw();
    }
  }

  /** The pixels inside the margin. */
  private Rectangle box() {
    int margin = (int) Math.round(page.margin());
    Size pixels = page.pixels();
    return new Rectangle(
        margin,
        margin,
        Math.max(1, pixels.width() - 2 * margin),
        Math.max(1, pixels.height() - 2 * margin));
  }

  private void checkSize() {
    Size units = page.units();
    double most = (double) gl.largestSide() / Math.max(units.width(), units.height());
    if (gl.scale > most) {
      Size pixels = page.pixels();
      Size largest =
          new Size(
              (int) (pixels.width() * most / gl.scale), (int) (pixels.height() * most / gl.scale));
      throw new BadInputException(
          "This OpenGL driver cannot draw %s. The largest of that shape is %s."
                  .formatted(pixels, largest)
              + " Lower --size or --dpi, or write an SVG or a PDF.");
    }
  }

  @Override
  public Optional<PGraphics> buffer(String name) {
    if (name.equals(PConstants.JAVA2D)) {
      return Optional.of(new Java2DBuffer(client, copies));
    } else if (!name.equals(PConstants.P2D) && !name.equals(PConstants.P3D)) {
      return Optional.empty();
    }
    PGraphicsOpenGL buffer = name.equals(PConstants.P2D) ? new Canvas2D() : new Canvas3D();
    buffer.pgl = new OffscreenGl(buffer, this);
    return Optional.of(buffer);
  }

  /** The real pixels to one of a new buffer's units. */
  float scaleOf(PGraphics buffer) {
    Size size = new Size(buffer.width, Math.max(1, buffer.height));
    float scale =
        client.hasOwnSizeBuffers()
            ? 1
            : (float) copies.reserve(buffer, size, gl.scale, BYTES_A_PIXEL);
    hasLargeTextures |= scale > buffer.pixelDensity;
    return Math.max(scale, buffer.pixelDensity);
  }

  @Override
  public PImage adopt(PImage image) {
    return copies.adopt(image);
  }

  @Override
  public void layer(String name) {
    if (recorder != null) {
      canvas.flush();
      recorder.layer = name;
    }
  }

  @Override
  public void discardDrawing(boolean discarding) {
    canvas.flush();
    gl.discarding = discarding;
  }

  @Override
  public Runnable paint(Picture target, Runnable moving) {
    Rectangle box = box();
    perform(
        () -> {
          if (moving == null) {
            gl.read(target, box);
          } else {
            drawOverlay(moving, () -> gl.read(target, box));
          }
        });
    int around = gl.transparent ? 0 : canvas.backgroundColor | 0xFF000000;
    return new Readback(target, box, around, gl.transparent)::finish;
  }

  private void drawOverlay(Runnable moving, Runnable read) {
    gl.drawOverlay(
        () -> {
          moving.run();
          canvas.flush();
          read.run();
        },
        !client.repaints());
  }

  @Override
  public Picture lastPicture(Runnable moving) {
    Picture picture = new Picture(page.pixels());
    paint(picture, moving).run();
    return picture;
  }

  @Override
  public Drawing trace(Runnable moving) {
    Scene saved = recorder.scene;
    String layer = recorder.layer;
    Scene seen = saved.copy();
    if (moving != null) {
      recorder.scene = seen;
      perform(() -> drawOverlay(moving, () -> {}));
      recorder.scene = saved;
      recorder.layer = layer;
    }
    return seen.drawing(page);
  }

  @Override
  public void close() {
    OpenGlLock.run(
        () -> {
          drawable.destroy();
          gl.releaseSketch();
        });
  }

  private boolean isEnlarged() {
    return gl.enlargement() != 1;
  }

  void afterBackground() {
    if (recorder != null) {
      recorder.scene.clearTo(gl.transparent ? null : new Color(canvas.backgroundColor));
    }
  }

  /** Notes something that has no vector form. */
  void noteRasterOnly(PGraphics on, String what) {
    if (on == canvas && recorder != null && isRecording()) {
      recorder.scene.noteRasterOnly(what);
    }
  }

  /** Call before the canvas's pixels are accessed, which needs the sketch's own size. */
  void needPixels(String call) {
    if (isEnlarged() || page.margin() > 0) {
      client.needOwnSize(call);
    }
    noteRasterOnly(canvas, "pixels[] and filters");
  }

  /** The same for the canvas or a buffer. */
  void beforePixels(PImage image, String call) {
    if (image == canvas) {
      needPixels(call);
    } else if (image instanceof PGraphicsOpenGL buffer
        && ((OffscreenGl) buffer.pgl).enlargement() != 1) {
      client.needOwnSizeBuffers(call);
    }
  }

  /** Processing's copy() counts in the pixels of both textures. */
  void copy(PGraphics to, PImage from, Runnable copy) {
    beforePixels(from, "copy()");
    if (to != canvas) {
      beforePixels(to, "copy()");
    }
    copying = true;
    copy.run();
    copying = false;
  }

  void mask(Runnable mask) {
    masking = true;
    mask.run();
    masking = false;
  }

  /** The image whose texture is used for another: its sharp copy, unless its blocks are meant. */
  PImage textureFor(PGraphicsOpenGL on, PImage picture, int sampling, boolean inShader) {
    if (inShader && !masking && on != canvas && picture != canvas) {
      // Simulations pass their cells from buffer to buffer this way, one to a pixel.
      beforePixels(picture, "a shader that draws one buffer into another");
    }
    boolean smooth = sampling != POINT_SAMPLING;
    if (picture == canvas) {
      needPixels("an image of the canvas");
    } else if (on == canvas && !filtering) {
      noteRasterOnly(canvas, "images and textures");
    }
    if (!smooth && picture != on && !filtering) {
      beforePixels(picture == canvas ? null : picture, "textureSampling()");
    }
    PImage sharp =
        smooth && !copying && picture instanceof SharpSource source
            ? source.sharpImage().orElse(picture)
            : picture;
    hasLargeTextures |= sharp != picture;
    return sharp;
  }

  /** A shader that uses texOffset reads neighbouring pixels, so it depends on the resolution. */
  void beforeShader(PGraphics on, PShader shader) {
    noteRasterOnly(on, "shaders");
    shader.init();
    if (hasLargeTextures && gl.getUniformLocation(shader.glProgram, "texOffset") >= 0) {
      client.needOwnSizeBuffers("a shader's texOffset");
    }
  }

  void filter(PGraphics graphics, PShader shader, Runnable filter) {
    if (graphics == canvas) {
      noteRasterOnly(canvas, "pixels[] and filters");
      shader.init();

      if (gl.getUniformLocation(shader.glProgram, "texOffset") >= 0) {
        needPixels("a filter's texOffset");
      }
      canvas.flush();
      filtering = true;
    }
    filter.run();
    filtering = false;
  }

  /** Whether what is drawn on the canvas now belongs in its vector form. */
  private boolean isRecording() {
    return !gl.discarding && !filtering;
  }

  boolean outlinesText(PGraphics graphics) {
    float enlargement = ((OffscreenGl) ((PGraphicsOpenGL) graphics).pgl).enlargement();
    return (graphics == canvas && recorder != null || enlargement >= OUTLINE_TEXT_FROM)
        && graphics.textFont.getNative() != null;
  }

  void save(PGraphics graphics, String file) {
    if (graphics == canvas) {
      client.save(this::snapshot, true, gl.transparent, file);
    } else {
      client.save(() -> copyOf(graphics), false, true, file);
    }
  }

  private static Picture copyOf(PImage image) {
    image.loadPixels();
    return Picture.of(
        image.pixels, image.pixelWidth, new Rectangle(image.pixelWidth, image.pixelHeight));
  }

  private Picture snapshot() {
    canvas.flush();
    return lastPicture(null);
  }
}
