package sketchbook.canvas.opengl;

import com.jogamp.opengl.GLContext;
import com.jogamp.opengl.GLOffscreenAutoDrawable;
import java.awt.Rectangle;
import java.util.Optional;
import java.util.function.Consumer;
import processing.core.PConstants;
import processing.core.PGraphics;
import processing.core.PImage;
import processing.core.PMatrix3D;
import processing.opengl.PGraphicsOpenGL;
import sketchbook.BadInputException;
import sketchbook.canvas.Renderer;
import sketchbook.canvas.SharpImages;
import sketchbook.picture.Drawing;
import sketchbook.picture.Page;
import sketchbook.picture.Picture;
import sketchbook.picture.Resampling;
import sketchbook.recipe.Size;

/** The stage's renderer for P2D and P3D. Closing it frees its context and all made in it. */
public final class OpenGlRenderer implements Renderer {
  final Shaders shaders;
  final LargeCopies largeCopies;
  final PixelAccess pixelAccess;
  final Routing routing;

  private final Client client;
  private final GLOffscreenAutoDrawable drawable;
  private final PGraphicsOpenGL canvas;
  private final MainCanvasGl gl;

  private final SharpImages copies;

  /** The page that Processing draws on. */
  private Page page;

  /** The page that the stage gets. It is the larger if the sketch works on the canvas's pixels. */
  private Page delivered;

  private OpenGlRenderer(Client client, SharpImages copies, GLOffscreenAutoDrawable drawable) {
    this.client = client;
    this.drawable = drawable;
    this.copies = copies;
    shaders = new Shaders(client.sketch(), this::isEnlarged);
    largeCopies = new LargeCopies(copies, shaders);
    pixelAccess = new PixelAccess(this, client, copies);
    routing = new Routing(client, largeCopies, () -> isDiscarding() || pixelAccess.filtering);
    boolean flat = client.sketch().sketchRenderer().equals(PConstants.P2D);
    canvas = flat ? new Canvas2D() : new Canvas3D();
    gl = new MainCanvasGl(canvas, this);
    gl.transparent = client.options().transparent();
    canvas.pgl = gl;
    canvas.setParent(client.sketch());
    canvas.setPrimary(true);
    routing.recordIfWanted(canvas);
  }

  /** Fails with advice if the machine has no OpenGL. */
  public static Renderer open(Client client, SharpImages copies) {
    OpenGlRenderer renderer = new OpenGlRenderer(client, copies, OpenGlDriver.open());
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
  public Consumer<Runnable> keepForHandlers() {
    PMatrix3D matrix = canvas.modelview.get();
    PMatrix3D inverse = canvas.modelviewInv.get();
    int lights = canvas.lightCount;
    return handlers ->
        gl.resumeFrame(
            () -> {
              // setMatrix() would also reset the camera, for all later frames.
              canvas.modelview.set(matrix);
              canvas.modelviewInv.set(inverse);
              canvas.updateProjmodelview();
              canvas.lightCount = lights;
              canvas.lights = lights > 0;
              handlers.run();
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
    Size units = next.units();
    delivered = next;
    page = client.isAtSketchSize() ? Page.scaled(units, client.sketch().pixelDensity) : next;
    largeCopies.drop(gl);
    gl.copiedAt = null;
    Rectangle box = box();
    gl.scale =
        (float) Math.max((double) box.width / units.width(), (double) box.height / units.height());
    while ((int) (gl.scale * units.width()) < box.width
        || (int) (gl.scale * units.height()) < box.height) {
      gl.scale = Math.nextUp(gl.scale);
    }
    checkSize();
    copies.layOut(client.isEnlarged() ? Page.scaled(units, 1) : next, gl.largestSide());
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
      return Optional.of(copies.buffer(client));
    } else if (!name.equals(PConstants.P2D) && !name.equals(PConstants.P3D)) {
      return Optional.empty();
    }
    PGraphicsOpenGL buffer = name.equals(PConstants.P2D) ? new Canvas2D() : new Canvas3D();
    buffer.pgl = new OffscreenGl(buffer, this);
    routing.recordIfWanted(buffer);
    return Optional.of(buffer);
  }

  /** The real pixels to one of a new buffer's units. */
  float scaleOf(PGraphics buffer) {
    Size size = new Size(buffer.width, Math.max(1, buffer.height));
    float scale =
        hasSketchSizeBuffers()
            ? 1
            : (float) copies.reserve(buffer, size, gl.scale, OffscreenGl.BYTES_A_PIXEL);
    pixelAccess.hasLargeTextures |= scale > buffer.pixelDensity;
    return Math.max(scale, buffer.pixelDensity);
  }

  /** What is drawn on a canvas that the sketch reads must be at its own size too. */
  private boolean hasSketchSizeBuffers() {
    return client.hasSketchSizeBuffers() || !page.equals(delivered);
  }

  /** Makes the large copy of a canvas or a buffer, once Processing has made its framebuffer. */
  void afterBeginDraw(PGraphicsOpenGL graphics) {
    OffscreenGl binding = OffscreenGl.of(graphics);
    if (binding.drawing) {
      return;
    }
    binding.drawing = true;
    Size pixels = new Size(Math.max(1, graphics.pixelWidth), Math.max(1, graphics.pixelHeight));
    if (pixels.equals(binding.copiedAt) && (binding.large == null || binding.large.isCurrent())) {
      return;
    }
    binding.copiedAt = pixels;
    if (graphics == canvas && !page.equals(delivered)) {
      largeCopies.make(graphics, delivered.pixels());
    } else if (graphics != canvas && hasSketchSizeBuffers() && !client.isEnlarged()) {
      largeCopies.make(
          graphics, Page.scaled(pixels, delivered.scale() / graphics.pixelDensity).pixels());
      pixelAccess.hasLargeTextures |= binding.large != null;
    }
  }

  @Override
  public PImage adopt(PImage image) {
    return copies.adopt(image);
  }

  @Override
  public void layer(String name) {
    if (gl.recorder != null) {
      routing.drawOnly(canvas, Outputs.ALL, () -> {});
      gl.recorder.layer = name;
    }
  }

  @Override
  public void discardDrawing(boolean discarding) {
    canvas.flush();
    gl.discarding = discarding;
  }

  @Override
  public Runnable paint(Picture target, Runnable moving) {
    if (page.equals(delivered)) {
      return paint(target, box(), moving);
    }
    Size size = gl.large != null ? gl.large.size : page.pixels();
    if (size.equals(target.size())) {
      return paint(target, target.bounds(), moving);
    }
    Picture drawn = new Picture(size);
    Runnable rest = paint(drawn, drawn.bounds(), moving);
    return () -> {
      rest.run();
      Resampling.draw(drawn, target, target.bounds());
      target.touch();
    };
  }

  private Runnable paint(Picture target, Rectangle box, Runnable moving) {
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
    Picture picture = new Picture(delivered.pixels());
    paint(picture, moving).run();
    return picture;
  }

  @Override
  public Drawing trace(Runnable moving) {
    SceneRecorder recorder = gl.recorder;
    Scene saved = recorder.scene;
    String layer = recorder.layer;
    Scene seen = saved.copy();
    if (moving != null) {
      recorder.scene = seen;
      perform(() -> drawOverlay(moving, () -> {}));
      recorder.scene = saved;
      recorder.layer = layer;
    }
    return seen.closed().drawing().placed(delivered.transform());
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
    return gl.enlargement() != 1 || !page.equals(delivered);
  }

  private boolean isDiscarding() {
    return gl.discarding;
  }

  boolean hasMargin() {
    return page.margin() > 0;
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
    return LargeCopy.pictureOf(image);
  }

  private Picture snapshot() {
    canvas.flush();
    return lastPicture(null);
  }
}
